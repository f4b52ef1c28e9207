// The words in which the lemmas are written. They hold no weights, so the lemmas are compiled once,
// and serve exact runs, symbolic runs and traces alike.
#pragma once

#include <pathproof/properties/bmssp_2026/claims.hpp>
#include <pathproof/properties/bmssp_2026/watch/frontier.hpp>
#include <pathproof/solvers/bmssp_2026/observer.hpp>

namespace pathproof::detail::successor_claims {

using successor::Link;
using successor::Scan;
using successor::SearchEnd;

// Worked out apart from the solver's.
struct Sizes {
  Vertex n = 0;
  std::uint64_t k = 0;
  std::uint64_t t = 0;
  std::uint64_t out_degree = 0;
  // Another's program may start a level higher, and cut its trees in any way that Lemma A.1 allows.
  bool is_traced = false;

  [[nodiscard]] bool paper_allows() const {
    return successor::Sizes{static_cast<std::uint32_t>(k), static_cast<std::uint32_t>(t)}
        .paper_allows();
  }
  // factor 2^(lt), or something above every n.
  [[nodiscard]] std::uint64_t times_width(std::uint64_t factor, std::uint32_t level) const {
    return std::min<std::uint64_t>(factor, no_vertex) << std::min<std::uint64_t>(level * t, 32);
  }
  [[nodiscard]] std::uint32_t top_level() const {
    std::uint32_t level = 0;
    while (times_width(1, level) < n) ++level;
    return level + (is_traced ? 1 : 0);
  }
  [[nodiscard]] std::uint64_t quota(std::uint32_t level) const {
    return times_width(t * t * t, level);
  }
  // Algorithm 5 makes pieces of at most max(2, 3k - 4) vertices, and at the paper's k that is at
  // most t. Otherwise only Lemma A.1's 3k is known.
  [[nodiscard]] bool has_small_pieces() const { return paper_allows() && !is_traced; }
};

// A call that is under way.
struct Call {
  const Sizes& sizes;
  const TrueTree& truth;
  std::size_t depth;
  std::uint32_t level;
  Target target;
  VertexSet& S;
  VertexSet& union_of_U_i;
  // The U of each earlier call at this depth.
  VertexSet& returned_at_depth;
  // It got what Lemma 3.7 needs. The other lemmas promise nothing if it did not.
  bool premises_met = false;

  // The pieces F_j, and those P_j that were not empty, each with its present p_j.
  std::size_t pieces = 0;
  struct PivotSet {
    std::vector<Vertex> members;
    Vertex pivot = no_vertex;
  };
  std::vector<PivotSet> sets = {};
  // <U, D and P> for U~(B, P)
  Frontier under_P = {};

  std::uint32_t i = 0;
  Limit progress = {};  // B'_(i-1)
  // The least bound above every U_i so far.
  Limit beyond_U_i = {};
  // W', if it was reported.
  std::optional<Vertices> adopted = {};

  [[nodiscard]] std::uint64_t quota() const { return sizes.quota(level); }
  [[nodiscard]] bool is_member(Vertex v) const { return !union_of_U_i.contains(v); }
};

// What a call returned.
struct Returned {
  Limit bound;  // B'
  std::weak_ordering against_B;
  const VertexSet& U;
  // The keys of D, unless a trace leaves them out.
  const VertexSet* D = nullptr;
  // R(B, U), as far as it is known.
  Vertices R = {};
  // B' may be below B in a way that its length does not show.
  bool may_hide_a_tie = false;

  [[nodiscard]] bool is_full() const { return std::is_eq(against_B); }
  [[nodiscard]] bool is_partial() const { return std::is_lt(against_B); }
};

// What one FindPivots did, as it reported it.
struct Searches {
  using Pair = std::pair<Vertex, Vertex>;
  struct Search {
    SearchEnd end = SearchEnd::dry;
    // Each with the tail of its latest valid relaxation in this search, or no_vertex for the root.
    std::vector<Link> relaxed;
    std::vector<Link> K;
  };
  struct Piece {
    std::vector<Link> F_j;
    std::vector<Vertex> P_j;
  };
  std::vector<Search> searches;
  std::vector<Piece> pieces;
};

// Whether one vertex's label is below another's.
using IsLess = std::function<bool(Vertex, Vertex)>;

// As a call begins.
bool lemma_3_1_premises(const Call& call, Lemma& check);
void lemma_3_6(const Call& call, const Call& caller, Lemma& check);
void section_3_4_item_2(const Call& call, Lemma& check);
void section_3_4_item_3(const Call& caller, Lemma& check);
// After FindPivots.
void lemma_3_2_frontier(const Call& call, const VertexSet& W, Vertices P, Lemma& check);
void lemma_3_2_sizes(const Call& call, Vertices Q, Vertices W, Lemma& check);
void lemma_3_2_work(const Call& call, const Searches& found, Vertices Q, Lemma& check);
void remark_3_3(const Call& call, const Searches& found, Vertices Q, Vertices W, Lemma& check);
void remark_3_3_count(const Call& call, bool repaired, Lemma& check);
void lemma_a_1(const Call& call, const Searches& found, Lemma& check);
// Before an iteration, and after the last.
void lemma_3_7_proposition_1(Call& call, Vertices D, Lemma& check);
void lemma_3_7_proposition_2(const Call& call, Vertices D, Lemma& check);
void lemma_3_7_proposition_3(const Call& call, Vertices D, const IsLess& is_less, Lemma& check);
void lemma_3_4_premise(const Call& call, Vertices D, Lemma& check);
// Within one. `overlooked` has the keys that Pull left, though their labels are below B_i.
void lemma_3_7_gathering(const Call& call, Vertices overlooked, Vertices S_i, Lemma& check);
void lemma_3_8_disjoint(const Call& call, const Returned& child, Lemma& check);
void section_3_4_item_5_children(const Call& call, const Returned& child, Lemma& check);
void inserts_once(Vertex from, Vertex to, bool inserted_before, Lemma& check);
// As a call returns. The first two hold even of the algorithm as printed.
void algorithm_4(const Call& call, const Returned& result, Lemma& check);
void lemma_3_7_frontier(const Call& call, const Returned& result, Lemma& check);
void lemma_3_7_result(const Call& call, const Returned& result, Lemma& check);
void lemma_3_1(const Call& call, const Returned& result, Lemma& check);
void lemma_3_8_sizes(const Call& call, const Returned& result, Lemma& check);
void section_3_4_item_1(const Call& call, const Returned& result, Lemma& check);
void section_3_4_item_4(const Call& call, const Returned& result, bool repaired, Lemma& check);
void section_3_4_item_5(const Call& call, const Returned& result, Lemma& check);

// Parts of several of those.
bool has_few_sources(const Call& call, Lemma& check);
bool is_all_of_target(const Call& call, const Returned& result, Lemma& check);

}  // namespace pathproof::detail::successor_claims
