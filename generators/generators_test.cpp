#include <pathproof/generators/complete.hpp>
#include <pathproof/generators/families.hpp>
#include <pathproof/generators/shrink.hpp>
#include <pathproof/model/degrees.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

#include <gtest/gtest.h>

#include <map>

namespace pathproof::detail {
namespace {

TEST(Families, MakeValidGraphsOfEverySize) {
  Random random(1);
  for (const Family& family : families()) {
    for (Vertex n = 1; n < 40; ++n) {
      const EdgeList<Exact> list = family.make(random, n);
      EXPECT_TRUE(list.vertex_count >= 1 && list.vertex_count <= n) << family.name;
      EXPECT_NO_THROW(Graph{list}) << family.name;
    }
  }
  const Degrees degrees = largest_degrees(Graph(find_family("degree-2").make(random, 100)));
  EXPECT_EQ(std::pair(degrees.in, degrees.out), std::pair(2UL, 2UL));
}

TEST(LazyCompleteGraph, HasSortedListsThatAgreeInAnyOrderOfReading) {
  constexpr Vertex n = 40;
  for (const WeightLaw law : {WeightLaw{}, WeightLaw{.uniform = true}, WeightLaw{.power = 2}}) {
    const LazyCompleteGraph first(7, n, law);
    const LazyCompleteGraph second(7, n, law);
    std::map<std::pair<Vertex, Vertex>, Exact> forward;
    std::map<std::pair<Vertex, Vertex>, Exact> backward;
    for (Vertex vertex = 0; vertex < n; ++vertex) {
      for (std::size_t i = 0; const auto arc = first.out(vertex, i); ++i) {
        forward[{vertex, arc->to}] = arc->weight.value();
        ASSERT_TRUE(i == 0 || first.out(vertex, i - 1)->weight <= arc->weight);
      }
      for (std::size_t i = 0; const auto arc = second.in(vertex, i); ++i) {
        backward[{arc->to, vertex}] = arc->weight.value();
        ASSERT_TRUE(i == 0 || second.in(vertex, i - 1)->weight <= arc->weight);
      }
    }
    EXPECT_EQ(forward.size(), n * (n - 1));
    EXPECT_TRUE(forward == backward);
    double mean = 0;
    for (const auto& [ends, weight] : forward) mean += weight.to_double() / (n * (n - 1));
    const double expected = law.uniform ? 0.5 : law.power;  // E[EXP(1)^2] = 2
    EXPECT_NEAR(mean / expected, 1, 0.2);
  }
}

Case large_case() {
  Random random(3);
  Case input{.graph = find_family("sparse").make(random, 200), .parameters = {.k = 5, .t = 4}};
  scramble(input, random);
  return input;
}

const auto unlimited = [] { return true; };

TEST(Shrink, ReachesTheSmallestCaseThatStillFails) {
  const auto is_deep_and_long = [](const Case& input) {
    const LeastTupleTree<Exact> tree = least_tuple_tree(Graph(input.graph), input.source);
    return input.parameters.k >= 2U && std::ranges::max(tree.hops) >= 3 &&
           tree.distance[tree.order.back()] >= Exact(1000);
  };
  const Case small = shrink(large_case(), is_deep_and_long, unlimited);
  EXPECT_EQ(small.graph.vertex_count, 4U);
  ASSERT_EQ(small.graph.edges.size(), 3U);
  EXPECT_EQ(small.graph.edges[0].weight + small.graph.edges[1].weight + small.graph.edges[2].weight,
            Exact(1000));
  EXPECT_EQ(small.parameters.to_string(), "k=2 t=1");
}

TEST(Shrink, KeepsPaddingWhereSizeMatters) {
  const Case small = shrink(
      large_case(), [](const Case& input) { return input.graph.vertex_count >= 77; }, unlimited);
  EXPECT_EQ(small.graph.vertex_count, 77U);
  EXPECT_TRUE(small.graph.edges.empty());
}

TEST(Shrink, KeepsOnlyTheDecimalPlacesThatAFaultNeeds) {
  const auto has_fraction = [](const Case& input) {
    return std::ranges::any_of(input.graph.edges,
                               [](const auto& edge) { return edge.weight != edge.weight.floor(); });
  };
  const Case heavy{.graph = {2, {{0, 1, Exact::parse("1950959998459.9")}}}};
  EXPECT_LT(shrink(heavy, has_fraction, unlimited).graph.edges.at(0).weight, Exact(1));
}

TEST(Shrink, StopsAtItsBudget) {
  int runs = 0;
  std::ignore =
      shrink(large_case(), [&](const Case&) { return ++runs % 3 == 0; }, [&] { return runs < 10; });
  EXPECT_EQ(runs, 10);
}

}  // namespace
}  // namespace pathproof::detail
