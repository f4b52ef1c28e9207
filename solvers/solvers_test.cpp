// What the claims do not cover: other weight types and refusals.
#include <pathproof/generators/families.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/oracles/certificate.hpp>
#include <pathproof/solvers/bmssp/bmssp.hpp>
#include <pathproof/solvers/bmssp_2026/bmssp_2026.hpp>
#include <pathproof/solvers/bundle/bundle.hpp>
#include <pathproof/solvers/classical/bellman_ford.hpp>
#include <pathproof/solvers/classical/dijkstra.hpp>
#include <pathproof/solvers/forward_backward/all_pairs.hpp>
#include <pathproof/solvers/forward_backward/spira.hpp>

#include <gtest/gtest.h>

namespace pathproof::detail {
namespace {

// Zero, + and <, and nothing else.
class Bare {
 public:
  Bare() = default;
  static Bare of(int value) {
    Bare weight;
    weight.value_ = value;
    return weight;
  }
  friend Bare operator+(const Bare& a, const Bare& b) { return of(a.value_ + b.value_); }
  friend bool operator<(const Bare& a, const Bare& b) { return a.value_ < b.value_; }

 private:
  int value_ = 0;
};
static_assert(Weight<Bare> && !std::equality_comparable<Bare> && !DivisibleWeight<Bare>);

template <Weight W>
std::vector<std::function<ShortestPaths<W>(const Graph<W>&, Vertex)>> library_solvers() {
  return {[](const auto& graph, Vertex source) { return dijkstra(graph, source); },
          [](const auto& graph, Vertex source) { return bellman_ford(graph, source); },
          [](const auto& graph, Vertex source) { return bmssp(graph, source); },
          [](const auto& graph, Vertex source) { return bmssp_2026(graph, source); },
          [](const auto& graph, Vertex source) { return bundle_dijkstra(graph, source, {.k = 3}); },
          [](const auto& graph, Vertex source) { return spira(SortedGraph(graph), source); },
          [](const auto& graph, Vertex source) {
            return forward_backward(SortedGraph(graph), source);
          }};
}

template <Weight W>
Graph<W> both_ways(EdgeList<W> list) {
  add_reverse_edges(list);
  return Graph(list);
}

TEST(Solvers, NeedOnlyZeroAdditionAndComparison) {
  const auto graph =
      both_ways<Bare>({4, {{0, 1, Bare::of(5)}, {0, 2, Bare::of(1)}, {2, 1, Bare::of(2)}}});
  for (const auto& solve : library_solvers<Bare>()) {
    const ShortestPaths<Bare> paths = solve(graph, 0);
    EXPECT_TRUE(equal(*paths.distance[1], Bare::of(3)));
    EXPECT_EQ(paths.parent, (std::vector<Vertex>{no_vertex, 2, 0, no_vertex}));
    EXPECT_THROW(solve(graph, 4), std::invalid_argument);
  }
}

TEST(Solvers, AnOverflowIsAnError) {
  constexpr std::int64_t heavy = 5'000'000'000'000'000'000;
  const auto graph = both_ways<std::int64_t>({3, {{0, 1, heavy}, {1, 2, heavy}}});
  for (const auto& solve : library_solvers<std::int64_t>())
    EXPECT_THROW(solve(graph, 0), std::overflow_error);
  EXPECT_THROW(forward_backward_buckets(SortedGraph(graph), 0), std::overflow_error);
}

TEST(Solvers, GiveATreeAndNearDistancesOnDoubles) {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const Case input = random_case(random, 30);
    EdgeList<double> rounded{input.graph.vertex_count, {}};
    for (const auto& [from, to, weight] : input.graph.edges)
      rounded.edges.push_back({from, to, weight.to_double()});
    const Graph graph = both_ways(rounded);
    const auto expected = dijkstra(graph, input.source).distance;
    for (const auto& solve : library_solvers<double>()) {
      const ShortestPaths<double> paths = solve(graph, input.source);
      ASSERT_FALSE(find_cycle_of_parents(paths.parent)) << round;
      for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        ASSERT_NEAR(paths.distance[vertex].value_or(-1), expected[vertex].value_or(-1),
                    1e-12 * expected[vertex].value_or(0))
            << round;
        ASSERT_EQ(paths.parent[vertex] != no_vertex, expected[vertex] && vertex != input.source)
            << round;
      }
    }
  }
}

TEST(Bmssp, LosesNoVertexWhenRoundingHidesAnImprovement) {
  const Graph<double> graph(13, {{0, 7, 3},
                                 {1, 12, 1},
                                 {2, 3, 3},
                                 {2, 10, 1},
                                 {6, 10, 9},
                                 {7, 8, 2},
                                 {8, 6, 1},
                                 {8, 9, 2},
                                 {9, 2, 1},
                                 {9, 11, 3},
                                 {10, 1, 1e17}});
  EXPECT_EQ(bmssp(graph, 0, {2, 1, false}).distance, dijkstra(graph, 0).distance);
  Random random(1);
  for (int round = 0; round < 1500; ++round) {
    EdgeList<double> list{random.between(5U, 40U), {}};
    for (const Edge<Exact>& edge : find_family("shortcuts").make(random, list.vertex_count).edges) {
      list.edges.push_back({edge.from, edge.to, random.one_in(12) ? 1e17 : 0.1 * random.below(12)});
    }
    const BmsspOptions options{random.between(1U, 4U), random.between(1U, 3U), random.one_in(4)};
    ASSERT_EQ(bmssp(Graph(list), 0, options).distance, dijkstra(Graph(list), 0).distance) << round;
    ASSERT_EQ(bmssp_2026(Graph(list), 0, {options.k, options.t, options.transform}).distance,
              dijkstra(Graph(list), 0).distance)
        << round;
  }
}

// The claims watch a stored graph, and a run that nobody watches searches a view of it.
template <class Observer, class Solve>
void expect_the_same_unwatched(const Graph<Counted<int>>& graph, Solve solve) {
  const auto outcome = [&](auto&... observer) {
    const OperationCounter counter;
    const auto paths = solve(graph, observer...);
    std::vector<int> distances;
    distances.reserve(paths.distance.size());
    for (const auto& distance : paths.distance)
      distances.push_back(distance ? distance->value() : -1);
    return std::tuple(distances, paths.parent, counter.counts().total());
  };
  Observer observer;
  EXPECT_EQ(outcome(), outcome(observer));
}

TEST(Solvers, DoTheSameWorkWithAndWithoutAnObserver) {
  using W = Counted<int>;
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    // Loops, parallel edges and lone vertices are all common at this size.
    EdgeList<W> list{random.between(1U, 25U), {}};
    for (int edges = random.below(50); edges > 0; --edges) {
      list.edges.push_back(
          {random.below(list.vertex_count), random.below(list.vertex_count), W(random.below(6))});
    }
    expect_the_same_unwatched<BmsspObserver<W>>(
        Graph(list),
        [](const auto& graph, auto&... observer) { return bmssp(graph, 0, {}, observer...); });
    expect_the_same_unwatched<successor::Observer<W>>(
        Graph(list), [](const auto& graph, auto&... observer) {
          if constexpr (sizeof...(observer) == 0) {
            return bmssp_2026(graph, 0);
          } else {
            return successor::solve(graph, 0, {}, observer...);
          }
        });
    const BundleOptions options{random.one_in(2) ? BundleVariant::simple : BundleVariant::improved,
                                3};
    expect_the_same_unwatched<BundleObserver<W>>(
        both_ways(list), [&](const auto& graph, auto&... observer) {
          return bundle_dijkstra(graph, 0, options, observer...);
        });
  }
}

// Only on a graph this large do the solvers read ahead.
TEST(Solvers, AgreeOnAGraphThatExceedsTheCache) {
  Random random(1);
  EdgeList<std::int64_t> list{33'000, {}};
  for (int edges = 0; edges < 40'000; ++edges) {
    list.edges.push_back(
        {random.below(list.vertex_count), random.below(list.vertex_count), random.below(100)});
  }
  const Graph graph = both_ways(list);
  ASSERT_TRUE(exceeds_cache(graph));
  const Vertex source = list.edges.front().from;
  const auto expected = dijkstra(graph, source).distance;
  ASSERT_LT(std::count(expected.begin(), expected.end(), std::nullopt), 10'000);
  for (const bool transform : {false, true}) {
    EXPECT_EQ(bmssp(graph, source, {.transform = transform}).distance, expected);
    EXPECT_EQ(bmssp_2026(graph, source, {.transform = transform}).distance, expected);
    EXPECT_EQ(bundle_dijkstra(graph, source, {.transform = transform}).distance, expected);
  }
}

TEST(Bmssp, HasThePapersParameters) {
  EXPECT_EQ(floor_log_thirds(255, 1), 1U);
  EXPECT_EQ(floor_log_thirds(256, 1), 2U);
  EXPECT_EQ(floor_log_thirds(256, 2), 4U);
  EXPECT_EQ(floor_log_thirds((1U << 27U) - 1, 1), 2U);
  EXPECT_EQ(floor_log_thirds(1U << 27U, 2), 9U);
  EXPECT_EQ(top_level(257, 4), 3U);
  EXPECT_THROW(bmssp(Graph<double>(1, {}), 0, {.t = 0}), std::invalid_argument);
}

TEST(Bmssp2026, HasThePapersParameters) {
  EXPECT_EQ(successor::papers_t(2, 3), 2U);
  // 16 * 4 / 3 lies between 4^2 and 5^2.
  EXPECT_EQ(successor::papers_t(1U << 16U, 3), 5U);
  EXPECT_EQ(successor::papers_k(4), 2U);
  EXPECT_EQ(successor::papers_k(5), 3U);
  EXPECT_THROW(bmssp_2026(Graph<double>(1, {}), 0, {.t = 0}), std::invalid_argument);
  EXPECT_THROW(bmssp_2026(Graph<double>(1, {}), 0, {.delta = 2}), std::invalid_argument);
}

TEST(Bundle, RefusesBadInputAndSamplesTheSameEverywhere) {
  EXPECT_THROW(bundle_dijkstra(Graph<double>(2, {{0, 1, 1}}), 0), std::invalid_argument);
  EXPECT_THROW(bundle_dijkstra(Graph<double>(2, {}), 0, {.sample = {{2}}}), std::invalid_argument);
  EXPECT_THROW(bundle_dijkstra(Graph<double>(2, {}), 0, {.k = 0.5}), std::invalid_argument);
  EXPECT_EQ(sparse_k(1U << 16U), 2);
  // SplitMix64 from 0 gives the fractions 0.88, 0.43, 0.03, 0.97 and 0.11.
  EXPECT_EQ(draw_sample(5, 0, 3, 0), (std::vector<bool>{true, false, true, false, true}));
}

}  // namespace
}  // namespace pathproof::detail
