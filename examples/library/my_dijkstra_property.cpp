// Plain RapidCheck properties, on pathproof's generators.
#include <pathproof/generators/rapidcheck.hpp>
#include <pathproof/oracles/true_distances.hpp>

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "my_dijkstra.hpp"

using namespace pathproof;

RC_GTEST_PROP(MyDijkstra, FindsTheDistances, (const Case& input)) {
  const Graph graph(input.directed_edges());
  RC_ASSERT(mine::my_dijkstra(graph, input.source).distance == true_distances(graph, input.source));
}

RC_GTEST_PROP(MyDijkstra, IsSymmetricOnUndirectedGrids, ()) {
  const Graph graph(*arbitrary_graph({.family = "grid", .most_vertices = 64, .undirected = true}));
  const auto other = *rc::gen::inRange<Vertex>(0, graph.vertex_count());
  RC_ASSERT(mine::my_dijkstra(graph, 0).distance[other] ==
            mine::my_dijkstra(graph, other).distance[0]);
}

TEST(CarelessDijkstra, IsShrunkToAtMost4Vertices) {
  Case last_failure;
  EXPECT_FALSE(rc::check([&](const Case& input) {
    const Graph graph(input.directed_edges());
    const bool right = mine::my_dijkstra<true>(graph, input.source).distance ==
                       true_distances(graph, input.source);
    if (!right) last_failure = input;
    RC_ASSERT(right);
  }));
  EXPECT_LE(last_failure.graph.vertex_count, 4U);
}
