// Yen's two-sweep Bellman-Ford (1970), in the random vertex order of Bannister and Eppstein (2012).
#include <pathproof/cli/run_paper.hpp>
#ifdef AS_TESTS
#include <pathproof/cli/paper_tests.hpp>
#endif

#include <numeric>
#include <ranges>

using namespace pathproof;

// The source comes first, and the rest in random order. A pass sweeps up that order along the edges
// that go up, and then down along those that go down. `after_pass` sees each that lowered a label.
template <Weight W, class Observer>
ShortestPaths<W> yen(const Graph<W>& graph, Vertex source, std::uint64_t seed,
                     Observer after_pass) {
  const Vertex n = graph.vertex_count();
  std::vector<Vertex> order(n);
  std::iota(order.begin(), order.end(), 0);
  Random(seed).shuffle(order);
  std::swap(order.front(), *std::ranges::find(order, source));
  std::vector<Vertex> rank(n);
  for (Vertex i = 0; i < n; ++i) rank[order[i]] = i;

  ShortestPaths<W> paths{std::vector<std::optional<W>>(n), std::vector<Vertex>(n, no_vertex)};
  paths.distance[source] = W{};
  for (Vertex pass = 1;; ++pass) {
    bool lowered = false;
    const auto scan = [&](Vertex u, bool up) {
      for (const auto& [v, weight] : graph.out(u)) {
        if (!paths.distance[u] || (rank[u] < rank[v]) != up) continue;
        const W offer = *paths.distance[u] + weight;
        if (paths.distance[v] && !(offer < *paths.distance[v])) continue;
        paths.distance[v] = offer;
        paths.parent[v] = u;
        lowered = true;
      }
    };
    for (const Vertex u : order) scan(u, true);
    for (const Vertex u : order | std::views::reverse) scan(u, false);
    if (!lowered) return paths;
    after_pass(pass, paths.distance);
  }
}

constexpr Claim two_a_pass{
    "yen.invariant", "Yen 1970",
    "After pass i, at least 2i + 1 vertices are complete, or all that can be reached."};
constexpr Claim few_passes{"yen.passes", "Yen 1970", "At most n/2 passes lower a label."};
constexpr Claim one_pass{"yen.one-pass", "Too strong on purpose",
                         "After the first pass, every vertex is complete."};

// One check serves the audit, on exact rationals, and the proof, on all weights at once.
const auto check_run = [](const auto& graph, const Case& input, Findings& findings) {
  const auto truth = true_distances(graph, input.source);
  const auto vertices = std::views::iota(Vertex{0}, graph.vertex_count());
  const auto reachable = std::ranges::count_if(truth, [](const auto& d) { return d.has_value(); });
  yen(graph, input.source, input.parameters.seed.value_or(0), [&](Vertex pass, const auto& label) {
    const auto where = [&] { return "pass " + std::to_string(pass) + " has ended"; };
    const auto complete = [&](Vertex v) {
      return truth[v] && label[v] && !(*truth[v] < *label[v]) && !(*label[v] < *truth[v]);
    };

    Check invariant(two_a_pass, findings, where);
    invariant.exercised_if(reachable > 2);
    invariant.at_most("min(2i + 1, reachable)", std::min<std::uint64_t>(2ULL * pass + 1, reachable),
                      "the complete vertices", std::ranges::count_if(vertices, complete));

    Check passes(few_passes, findings, where);
    passes.exercised_if(pass > 1);
    passes.at_most("the passes", pass, "n/2", graph.vertex_count() / 2);

    Check too_strong(one_pass, findings, where);
    too_strong.exercised_if(reachable > 2);
    too_strong.each("V", vertices, "is complete",
                    [&](Vertex v) { return !truth[v] || complete(v); });
  });
};

constexpr Claim expected_passes{
    "yen.expected-passes", "Bannister and Eppstein 2012",
    "In a random order, at most n/3 passes lower a label, in expectation.", Method::statistical};

// A path is the worst case, since its one shortest path holds every vertex.
void measure_passes(Random& random, Effort effort, Findings& findings) {
  const auto runs = by_effort<std::size_t>(effort, 2'000, 10'000, 100'000);
  for (const Vertex n : {16U, 64U}) {
    const Graph path(family_graph("path", random, n));
    std::vector<double> passes(runs);
    for (double& count : passes)
      yen(path, 0, random.next(), [&](Vertex pass, const auto&) { count = pass; });
    require_at_most(findings,
                    {expected_passes, "passes, by n", 1.0 * n, bounded_mean(passes, n / 2.0)},
                    n / 3.0);
  }
  findings.describe(expected_passes, "Random orders of paths with 16 and 64 vertices.", 2 * runs);
}

Case with_random_order(const Draw& draw) {
  Case input = any_case(draw);
  input.parameters.seed = draw.random.below(1'000'000U);
  return input;
}

Paper yen_paper() {
  const Suite lemmas{.name = "lemmas",
                     .subject = "yen",
                     .checks = {{&two_a_pass}, {&few_passes}, {&one_pass}},
                     .generate = with_random_order,
                     .check = [](const Case& input, Findings& findings) {
                       check_run(input.audited_graph(), input, findings);
                     }};
  const BoundedProof proof{.subject = "yen",
                           .claims = {&two_a_pass, &few_passes, &one_pass},
                           .check = check_run,
                           .settings_text = "the order that the seed 0 gives"};
  const auto solve = [](const Graph<TestWeight>& graph, Vertex source, const Parameters& given) {
    return yen(graph, source, given.seed.value_or(0), [](Vertex, const auto&) {});
  };
  return {.title = "Yen's Bellman-Ford",
          .claims = {&two_a_pass, &few_passes, &expected_passes, &one_pass},
          .suites = {lemmas},
          .experiments = {{"yen", {{&expected_passes}}, measure_passes}},
          .proofs = {proof},
          .solvers = {{"yen",
                       "Bellman-Ford in two sweeps",
                       solve,
                       {"n m", [](double n, double m) { return n * m; }},
                       {"seed"}}},
          .generate = with_random_order};
}

int main(int argc, char** argv) {
#ifdef AS_TESTS
  testing::InitGoogleTest(&argc, argv);
  register_tests(yen_paper());
  return RUN_ALL_TESTS();
#else
  return run_paper(argc, argv, yen_paper());
#endif
}
