#include <pathproof/generators/rapidcheck.hpp>
#include <pathproof/generators/shrink.hpp>
#include <pathproof/oracles/true_distances.hpp>

#include <gtest/gtest.h>

namespace pathproof::detail {
namespace {

// What RapidCheck does with a failure, from the first of 200 seeded values that fails.
template <class Value, class Fails>
std::pair<Value, Value> found_and_shrunk(const rc::Gen<Value>& values, std::uint64_t seed,
                                         const Fails& fails) {
  rc::Random source(seed);
  for (int i = 0; i < 200; ++i) {
    const rc::Shrinkable<Value> tree = values(source.split(), 100);
    if (fails(tree.value())) return {tree.value(), rc::shrinkable::findLocalMin(tree, fails).first};
  }
  throw std::logic_error("no value failed");
}

bool reaches_past_7(const Case& input) {
  return std::ranges::any_of(true_distances(Graph(input.directed_edges()), input.source),
                             [](const auto& distance) { return distance > Exact(7); });
}

TEST(RapidCheck, ShrinksACaseExactlyAsTheAuditsShrinkerDoes) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const auto [found, shrunk] = found_and_shrunk(rc::gen::arbitrary<Case>(), seed, reaches_past_7);
    EXPECT_EQ(rc::toString(shrunk),
              rc::toString(shrink(found, reaches_past_7, [] { return true; })));
    EXPECT_EQ(shrunk.graph.vertex_count, 2U) << rc::toString(shrunk);
  }
}

TEST(RapidCheck, KeepsThePreconditionWhileItShrinks) {
  const auto admits = [](const Case& input) {
    return input.graph.edges.size() >= 3 && input.parameters.k >= 2U;
  };
  const auto cases = arbitrary_case(
      {.graph = {.family = "grid", .most_vertices = 16, .undirected = true},
       .parameters = rc::gen::map(rc::gen::inRange(1U, 9U),
                                  [](std::uint32_t k) { return Parameters{.k = k}; }),
       .precondition = admits});
  const auto fails = [&](const Case& input) {
    EXPECT_TRUE(admits(input) && input.undirected && input.graph.vertex_count <= 16);
    return true;
  };
  const Case shrunk = found_and_shrunk(cases, 1, fails).second;
  EXPECT_EQ(shrunk.graph.edges.size(), 3U);
  EXPECT_LE(shrunk.graph.vertex_count, 3U);
  EXPECT_EQ(shrunk.parameters.k, 2U);
  EXPECT_THROW(
      std::ignore =
          as_rapidcheck(any_case, [](const Case&) { return false; })(rc::Random(1), 0).value(),
      rc::GenerationFailure);
  EXPECT_THROW(std::ignore = arbitrary_graph({.family = "none"}), std::runtime_error);
}

TEST(RapidCheck, ShrinksGraphsAndWeights) {
  const auto graph_fails = [](const EdgeList<Exact>& graph) { return reaches_past_7({graph}); };
  EXPECT_EQ(rc::toString(found_and_shrunk(arbitrary_graph(), 1, graph_fails).second),
            "2 vertices, 1 edge: 0>1:8");
  const auto heavy = [](const Exact& weight) { return weight >= Exact(1000); };
  EXPECT_EQ(rc::toString(found_and_shrunk(rc::gen::arbitrary<Exact>(), 1, heavy).second), "1000");
}

TEST(RapidCheck, AGeneratorOfItsOwnServesASuite) {
  const Generator generate =
      from_rapidcheck(rc::gen::map(arbitrary_graph({.family = "path", .most_vertices = 9}),
                                   [](EdgeList<Exact> graph) { return Case{std::move(graph)}; }));
  const auto drawn = [&](std::uint64_t seed) {
    Random random(seed);
    return rc::toString(generate({random, 100, 0}));
  };
  EXPECT_EQ(drawn(1), drawn(1));
  EXPECT_NE(drawn(1), drawn(2));
}

}  // namespace
}  // namespace pathproof::detail
