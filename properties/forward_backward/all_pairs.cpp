// Section I.D: the answers of the all-pairs algorithm, and a count of its work.
#include <pathproof/generators/families.hpp>
#include <pathproof/properties/forward_backward/costs/complete_runs.hpp>
#include <pathproof/properties/forward_backward/suites.hpp>
#include <pathproof/properties/papers.hpp>
#include <pathproof/properties/sssp/answer.hpp>

namespace pathproof::detail::fb_claims {

constexpr Claim all_distances{"fb.all-pairs", "Section I.D",
                              "A bucket sort and n runs give all distances, on K_n in O(n^2) work.",
                              statistical};

namespace {

void check_all_pairs(const Case& input, Findings& findings) {
  const Graph<TestWeight> graph = input.audited_graph();
  Vertex visited = 0;
  audited_all_pairs(graph, [&](Vertex source, const ShortestPaths<TestWeight>& paths) {
    visited += source == visited ? 1 : 0;
    sssp_claims::check_answer(graph, source, paths, findings, all_distances, all_distances);
  });
  findings.require(all_distances, visited == graph.vertex_count(), [&] {
    return at_step("all pairs were asked for", fmt::format("source {} was left out", visited));
  });
}

}  // namespace

Suite all_pairs_suite() {
  return {.name = "all pairs",
          .subject = "forward-backward-buckets",
          .checks = {{&all_distances}},
          .cases = {200, 2'000, 40'000},
          .generate =
              [](const Draw& draw) {
                return random_case(draw.random, 3 + static_cast<Vertex>(draw.size) / 5);
              },
          .check = check_all_pairs,
          .on_given_graph = nullptr};
}

Experiment all_pairs_experiment(const AllPairs& solve) {
  return {
      "forward-backward-buckets",
      {{&all_distances}},
      [=](Random& random, Effort effort, Findings& findings) {
        const Plan plan{
            by_effort<std::vector<Vertex>>(effort, {32, 64}, {64, 128, 256}, {64, 256, 1024}), 0,
            12};
        for (const Vertex n : plan.sizes) {
          const Estimate comparisons = normal_mean(sample(plan.runs(n), [&] {
            const Graph<TestWeight> graph(complete_graph(random, n, {}));
            const OperationCounter counter;
            solve(graph, [](Vertex, const ShortestPaths<TestWeight>&) {});
            return static_cast<double>(counter.counts().comparisons) / n / n;
          }));
          require_at_most(findings,
                          {all_distances, "comparisons / n^2", static_cast<double>(n), comparisons},
                          32);
        }
        plan.describe(all_distances,
                      "The threshold is Theorem VI.1's 24 a pair, and 4 for each of the two sorts.",
                      findings);
      }};
}

}  // namespace pathproof::detail::fb_claims

pathproof::detail::AllPairsSolver pathproof::detail::all_pairs_solver() {
  return {"forward-backward-buckets", audited_all_pairs};
}
