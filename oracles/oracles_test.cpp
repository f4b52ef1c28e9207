#include <pathproof/generators/families.hpp>
#include <pathproof/oracles/certificate.hpp>
#include <pathproof/oracles/enumeration.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

#include <gtest/gtest.h>

#include <map>

namespace pathproof::detail {
namespace {

using Kind = Rejection<int>::Kind;

TEST(LeastTupleTree, IsTheLeastOfAllWholePaths) {
  Random random(1);
  for (int round = 0; round < 1500; ++round) {
    const Case input = random_case(random, 6);
    const Graph graph(input.graph);
    std::map<Vertex, std::tuple<Exact, std::size_t, std::vector<Vertex>>> least;
    for_each_simple_path(
        graph, input.source, [&](const std::vector<Vertex>& path, const Exact& length) {
          const auto tuple =
              std::tuple(length, path.size(), std::vector(path.rbegin(), path.rend()));
          auto& best = least.emplace(path.back(), tuple).first->second;
          best = std::min(best, tuple);
        });
    const LeastTupleTree<Exact> tree = least_tuple_tree(graph, input.source);
    ASSERT_EQ(tree.distance, enumerated_distances(graph, input.source));
    for (std::size_t rank = 0; rank < tree.order.size(); ++rank) {
      const std::vector<Vertex> path = tree.path_to(tree.order[rank]);
      ASSERT_EQ(std::vector(path.rbegin(), path.rend()), std::get<2>(least.at(path.back())));
      ASSERT_TRUE(rank == 0 || least.at(tree.order[rank - 1]) < least.at(path.back()));
    }
  }
}

TEST(Certificate, IsNotFooledByAZeroCycle) {
  const Graph<int> graph(3, {{0, 1, 2}, {1, 2, 0}, {2, 1, 0}});
  EXPECT_FALSE(check_distances<int>(graph, 0, {0, 2, 2}));
  EXPECT_EQ(check_distances<int>(graph, 0, {0, 1, 1})->kind, Kind::unsupported);
  EXPECT_EQ(check_distances<int>(graph, 0, {0, 3, 3})->edge->from, 0U);
  EXPECT_EQ(check_distances<int>(graph, 0, {1, 3, 3})->kind, Kind::source_label);
  EXPECT_FALSE(check_parents<int>(graph, 0, {{0, 2, 2}, {no_vertex, 0, 1}}));
  EXPECT_EQ(check_parents<int>(graph, 0, {{0, 2, 2}, {no_vertex, 2, 1}})->kind,
            Kind::cycle_of_parents);
  EXPECT_EQ(check_parents<int>(graph, 0, {{0, 2, 2}, {no_vertex, 0, 0}})->kind, Kind::loose_parent);
  EXPECT_EQ(check_parents<int>(graph, 0, {{0, 2, 2}, {1, 0, 1}})->kind, Kind::stray_parent);
}

}  // namespace
}  // namespace pathproof::detail
