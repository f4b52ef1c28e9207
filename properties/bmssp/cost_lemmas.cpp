// The work that is done: Remark 3.5, the count of insertions, Lemma 3.12 and Theorem 1.1.
#include <pathproof/audit/growth.hpp>
#include <pathproof/properties/bmssp/suites.hpp>
#include <pathproof/properties/bmssp/watch/lemmas.hpp>
#include <pathproof/solvers/bmssp/catalog.hpp>

#include <fmt/core.h>

#include <cmath>

namespace pathproof::detail::bmssp_claims {

constexpr Claim queue_load{
    "bmssp.remark-3.5", "Remark 3.5",
    "For out-degree D, a call puts at most (3D + 4) k 2^(lt) pairs in its structure, and "
    "|K| <= D |U_i|."};

// An iteration adds at most D pairs for each vertex of U_i, and puts back at most |S_i| <= |U_i|.
// The U_i total less than 3k 2^(lt) by Lemma 3.9, and P adds at most 2^(lt).
void remark_3_5(const Call& call, std::size_t size_of_K, Lemma& check) {
  const std::uint64_t D = call.sizes.out_degree;
  // No run makes 2^32 insertions, and the cap keeps the product from overflowing.
  const std::uint64_t quota = std::min<std::uint64_t>(call.quota(), UINT32_MAX);
  check.exercised_if(size_of_K > 0);
  check.at_most("|K|", size_of_K, "D |U_i|", D * call.size_of_U_i);
  check.at_most("the number of pairs put in", call.insertions, "(3D + 4) k 2^(lt)",
                (3 * D + 4) * quota);
}

constexpr Claim insert_once{"bmssp.insert-once", "Section 3.2",
                            "In a whole run, an edge causes at most one direct Insert."};

void one_insert_an_edge(Vertex from, Vertex to, bool inserted_before, Lemma& check) {
  check.exercised_if(true);
  check.that(
      !inserted_before,
      [&] {
        return fmt::format("vertex {} had been inserted by the edge from {} before", to, from);
      },
      to);
}

constexpr Claim call_cost{
    "bmssp.lemma-3.12", "Lemma 3.12",
    "On a graph of degree 2, a call takes at most C((k + 2t/k)(l + 1)|U| + (t + l log k)|N+(U)|) "
    "operations, for one constant C.",
    count};

// For each vertex of U and each level, FindPivots spends at most about 6k operations on each of 3
// members of W, the loop 8 on its edges, and D some 20 on selection. k + 2t/k is at least 2.8.
constexpr GrowthLimit call_limit{&call_cost, "(k + 2t/k)(l + 1)|U| + (t + l log k)|N+(U)|", 24};

void lemma_3_12(const Call& call, const Work& work, Findings& findings) {
  const auto k = static_cast<double>(call.sizes.k);
  const double t = call.sizes.t;
  const double l = call.level;
  const double formula = (k + 2 * t / k) * (l + 1) * static_cast<double>(work.size_of_U) +
                         (t + l * std::log2(k)) * static_cast<double>(work.edges_below_B);
  require_within(call_limit, "calls by level", l, work.operations, formula, findings);
}

constexpr Claim total_cost{"bmssp.theorem-1.1", "Theorem 1.1",
                           "A run takes O(m log^(2/3) n) additions and comparisons.", count};

// The transform makes 3 edges of one. Each is tested about k + 2 times on each of 4 levels, at 3
// operations a time, and D adds about 100: some 250 an edge, where log^(2/3) n is 4 to 7.
constexpr GrowthLimit total_limit{&total_cost, bmssp_bound.text, 64};

Suite total_cost_suite(const Solver<Audited>& solver, std::vector<std::string_view> families) {
  const auto check = [solver](const Case& input, Findings& findings) {
    const Graph<Audited> graph = input.audited_graph();
    const OperationCounter counter;
    solver.run(graph, input.source, {});
    const double n = graph.vertex_count();
    const double m = std::max(n, static_cast<double>(graph.edge_count()));
    require_within(total_limit, "operations", n, counter.counts().total(), bmssp_bound.at(n, m),
                   findings);
  };
  return ladder_suite(std::string(solver.name), total_limit, std::move(families), false, check);
}

}  // namespace pathproof::detail::bmssp_claims
