// FindPivots: Lemmas 3.2 and A.1, and Remark 3.3.
#include <pathproof/properties/bmssp_2026/watch/lemmas.hpp>

#include <fmt/format.h>

#include <set>

namespace pathproof::detail::successor_claims {
namespace {

std::vector<Vertex> vertices_of(std::span<const Link> links) {
  std::vector<Vertex> vertices;
  vertices.reserve(links.size());
  for (const Link& link : links) vertices.push_back(link.vertex);
  return vertices;
}

bool has_repeats(std::vector<Vertex> vertices) {
  std::ranges::sort(vertices);
  return std::ranges::adjacent_find(vertices) != vertices.end();
}

// The edges of the searches that grew or joined a tree, without their directions.
std::set<Searches::Pair> edges_of_trees(const Searches& found) {
  std::set<Searches::Pair> edges;
  for (const Searches::Search& search : found.searches) {
    for (const auto& [vertex, above] : search.relaxed) {
      if (search.end != SearchEnd::dry && above != no_vertex)
        edges.insert(std::minmax(vertex, above));
    }
  }
  return edges;
}

// Its links are the latest valid relaxations, so K is part of the tree of predecessors.
bool is_arborescence(const Searches::Search& search, Lemma& check) {
  const auto fields = [](const Link& link) { return std::pair(link.vertex, link.above); };
  const std::span<const Link> inside =
      std::span(search.relaxed).first(search.relaxed.size() - (search.end == SearchEnd::joined));
  return check.that(std::ranges::is_permutation(search.K, inside, {}, fields, fields), [&] {
    return fmt::format("the search from {} kept edges other than its latest valid relaxations",
                       search.relaxed.front().vertex);
  });
}

}  // namespace

constexpr Claim pivot_frontier{
    "bmssp-2026.lemma-3.2", "Lemma 3.2",
    "After FindPivots, <W, P> is a frontier for U~. Each P_j is a part of S with fewer than 3k "
    "members, and |W| <= (k - 1)|Q|. The searches take in at most 3k(p + |Q|) vertices, so the "
    "time "
    "follows from the ledger's line find-pivots."};

void lemma_3_2_frontier(const Call& call, const VertexSet& W, Vertices P, Lemma& check) {
  check.exercised_if(W.size() > 0 && !P.empty());
  check.each("P", P, "is in S", [&](Vertex v) { return call.S.contains(v); });
  Frontier frontier(call.target);
  frontier.add_to_X(W.members());
  frontier.check({"W", "P", "U~"}, W, P, check);
}

void lemma_3_2_sizes(const Call& call, Vertices Q, Vertices W, Lemma& check) {
  check.at_most("|W|", W.size(), "(k - 1)|Q|", (call.sizes.k - 1) * Q.size());
  for (const Call::PivotSet& set : call.sets)
    check.at_most("|P_j|", set.members.size(), "3k - 1", 3 * call.sizes.k - 1);
}

void lemma_3_2_work(const Call& call, const Searches& found, Vertices Q, Lemma& check) {
  std::size_t taken = 0;
  for (const Searches::Search& search : found.searches) taken += search.K.size();
  check.at_most("the vertices of all its searches", taken, "3k(p + |Q|)",
                3 * call.sizes.k * (found.pieces.size() + Q.size()));
}

constexpr Claim pivot_trees{"bmssp-2026.remark-3.3", "Remark 3.3",
                            "The sets P_j and Q split S between them. Each P_j lies in its piece "
                            "F_j, whose vertices are in "
                            "U~. W is a union of arborescences, whose roots are Q."};

void remark_3_3(const Call& call, const Searches& found, Vertices Q, Vertices W, Lemma& check) {
  check.exercised_if(found.pieces.size() > 1 && !Q.empty());
  std::vector<Vertex> placed(Q.begin(), Q.end());
  for (const auto& [F_j, P_j] : found.pieces) {
    const std::vector<Vertex> piece = vertices_of(F_j);
    check.each("F_j", piece, "is in U~", [&](Vertex v) { return call.target.may_hold(v); });
    check.each("P_j", P_j, "is in F_j", [&](Vertex v) { return std::ranges::count(piece, v) > 0; });
    placed.insert(placed.end(), P_j.begin(), P_j.end());
  }
  check.lists("Q with all the P_j", placed, "S",
              {call.S.members().begin(), call.S.members().end()});
  std::vector<Vertex> roots;
  std::vector<Vertex> reached;
  for (const Searches::Search& search : found.searches) {
    if (!is_arborescence(search, check) || search.end != SearchEnd::dry) continue;
    roots.push_back(search.relaxed.front().vertex);
    std::ranges::copy(vertices_of(search.K), std::back_inserter(reached));
  }
  check.same_set("Q", Q, "the roots of the searches that ran dry", roots);
  check.same_set("W", W, "what those searches reached", reached);
}

constexpr Claim pivot_count{
    "bmssp-2026.remark-3.3.count", "Remark 3.3",
    "With the trees cut at s = k, the number p of pieces is at most |S|, and at most |U~|/k."};

void remark_3_3_count(const Call& call, bool repaired, Lemma& check) {
  const std::uint64_t p = repaired ? call.sets.size() : call.pieces;
  const std::uint64_t needed = p * (call.sizes.k - (repaired ? 1 : 0));
  check.exercised_if(p > 1 && needed > 0);
  check.at_most(repaired ? "(k - 1) p" : "k p", needed, "|U~|",
                call.target.T_S.count_below(call.target.B, needed));
  check.at_most("p", p, "|S|", call.S.size());
}

constexpr Claim partition{"bmssp-2026.lemma-A.1", "Lemma A.1",
                          "The trees share no vertex, and each of their edges is in exactly one "
                          "piece. With s = k, a piece "
                          "is a tree of k to 3k - 1 vertices."};

// Among the edges of a forest, v - 1 edges that stay within v vertices are a tree.
void lemma_a_1(const Call& call, const Searches& found, Lemma& check) {
  std::vector<Vertex> in_trees;
  for (const Searches::Search& search : found.searches) {
    if (search.end != SearchEnd::dry)
      std::ranges::copy(vertices_of(search.K), std::back_inserter(in_trees));
    check.exercised_if(search.end == SearchEnd::joined && found.pieces.size() > 1);
  }
  check.holds(!has_repeats(in_trees), "two trees share a vertex");
  std::set<Searches::Pair> unused = edges_of_trees(found);
  for (const Searches::Piece& piece : found.pieces) {
    const std::vector<Vertex> vertices = vertices_of(piece.F_j);
    check.at_least("|F_j|", vertices.size(), "k", call.sizes.k);
    check.at_most("|F_j|", vertices.size(), "3k - 1", 3 * call.sizes.k - 1);
    check.holds(!has_repeats(vertices), "a piece has a vertex twice");
    for (const Link& link : std::span(piece.F_j).first(vertices.size() - 1)) {
      const bool is_new = unused.erase(std::minmax(link.vertex, link.above)) == 1;
      const auto text = [&] {
        return fmt::format("the edge between {} and {} {}", link.vertex, link.above,
                           is_new ? "leaves its piece" : "is in no tree, or in two pieces");
      };
      check.that(is_new && std::ranges::count(vertices, link.above) > 0, text, link.vertex);
    }
  }
  check.holds(unused.empty(), "an edge of a tree is in no piece");
}

}  // namespace pathproof::detail::successor_claims
