// The prover's rules, on a made-up claim.
#include <pathproof/proofs/prover/prove.hpp>

#include <gtest/gtest.h>

#include <set>

namespace pathproof::detail {
namespace {

constexpr Claim claim{"made-up.claim", "", ""};

Result result_of(std::function<void(const Graph<Symbolic>&, const Case&, Findings&)> check,
                 std::optional<std::chrono::seconds> limit = {}) {
  const Suite suite{
      .subject = "subject", .checks = {{&claim}}, .check = [](const Case&, Findings&) {}};
  const std::vector<Paper> papers{
      {.claims = {&claim}, .suites = {suite}, .proofs = {{"subject", {&claim}, std::move(check)}}}};
  return prove(papers, {.claims = {&claim}, .vertices = 2, .time_limit = limit}).results.front();
}

void holds(const Graph<Symbolic>& /*graph*/, const Case& /*input*/, Findings& findings) {
  findings.exercise(claim);
}

TEST(Prove, NothingButAFinishedAndExercisedSearchIsAProof) {
  EXPECT_EQ(result_of(holds).verdict, Verdict::proved_bounded);
  EXPECT_EQ(result_of(holds).graphs, (1 + 1 + 1 + 1) + 2 * (1 + 4 + 16 + 64U));
  EXPECT_EQ(result_of(holds, std::chrono::seconds(-1)).verdict, Verdict::inconclusive);
  EXPECT_EQ(result_of([](const auto&, const Case&, Findings&) {}).verdict, Verdict::inconclusive);
  const Result endless = result_of([](const auto& graph, const Case& input, Findings& findings) {
    holds(graph, input, findings);
    while (graph.edge_count() == 2 && !(Symbolic{} < Symbolic::unknown(0))) {
    }
  });
  EXPECT_EQ(endless.verdict, Verdict::inconclusive);
  EXPECT_EQ(endless.error, "the search did not finish: a branch passed its step limit");
}

TEST(Prove, AFailureThatExactWeightsDoNotRepeatIsNoWitness) {
  const Result result = result_of([](const auto&, const Case&, Findings& findings) {
    findings.require(claim, false, [] { return Explanation{}; });
  });
  EXPECT_EQ(result.verdict, Verdict::inconclusive);
  EXPECT_FALSE(result.witness);
}

TEST(Shapes, AreAllTheGraphsOfTheBound) {
  EXPECT_EQ(shapes_within({4, 12}, false).size(), 1 + 4 + 64 + 4096U);
  EXPECT_EQ(shapes_within({4, 4, 3}, false).size(), 1 + 4 + 64 + (1 + 12 + 66 + 220 + 495U));
  EXPECT_EQ(shapes_within({5, 5, 4}, true).size(), 1 + 2 + 8 + 64 + 638U);
}

TEST(Shapes, WithTheListsAreEveryEdgeListFromEverySourceOnce) {
  for (const bool undirected : {false, true}) {
    std::vector<Shape> shapes = shapes_within({3, 3}, undirected);
    std::ranges::copy(lists_within({3, 3}, undirected), std::back_inserter(shapes));
    std::set<std::vector<Vertex>> distinct;
    for (const Shape& shape : shapes) {
      const Case input = shape.to_case(undirected);
      std::vector<Vertex> numbers{input.source};
      for (const auto& [from, to, weight] : input.graph.edges) {
        numbers.insert(numbers.end(), {from, to});
      }
      EXPECT_EQ(numbers.size(), 1 + 2U * shape.edge_count);
      EXPECT_LT(std::ranges::max(numbers), input.graph.vertex_count);
      numbers.push_back(input.graph.vertex_count);
      distinct.insert(numbers);
    }
    EXPECT_EQ(shapes.size(), 4 + 2 * (1 + 4 + 16 + 64) + 3 * (1 + 9 + 81 + 729U));
    EXPECT_EQ(distinct.size(), shapes.size());
  }
}

TEST(Shapes, ShareASearchOnlyIfTheirArcsAgreeInOrder) {
  // The tails are a multiset of m of the n vertices, and the heads any m in order. From the source
  // 0, a graph with no edge, or with one that is no loop, is left to shapes_within.
  const std::vector<Shape> lists = lists_within({2, 3}, false);
  const std::vector<Shape> kept = one_for_each_graph(lists, false);
  EXPECT_EQ(kept.size(), (4 - 1) + 2 * (1 + 2 * 2 + 3 * 4 + 4 * 8) - 3U);
  std::size_t copies = 0;
  for (const Shape& shape : kept) copies += shape.copies;
  EXPECT_EQ(copies, lists.size());

  // 0-1 twice, written three ways. Each gives both vertices two arcs to the other, but in the last,
  // whose edges point opposite ways, their first arcs have different weights.
  const std::vector<Shape> twins{
      {2, 0b0101, 2, 0, true}, {2, 0b1010, 2, 0, true}, {2, 0b0110, 2, 0, true}};
  EXPECT_EQ(one_for_each_graph(twins, true).size(), 2U);
}

TEST(Prove, SeesAFaultThatOnlyALoopAParallelEdgeOrAnotherSourceShows) {
  using Shows = bool (*)(const Case&);
  const Shows loop = [](const Case& c) {
    return c.graph.edges.size() == 1 && c.graph.edges[0].from == c.graph.edges[0].to;
  };
  const Shows parallel = [](const Case& c) {
    const std::vector<Edge<Exact>>& e = c.graph.edges;
    return e.size() == 2 && e[0].from == 0 && e[0].to == 1 && e[1].from == 0 && e[1].to == 1;
  };
  const Shows other_source = [](const Case& c) { return c.source != 0; };
  for (const Shows shows : {loop, parallel, other_source}) {
    const Result result = result_of([=](const auto& graph, const Case& input, Findings& findings) {
      holds(graph, input, findings);
      findings.require(claim, !shows(input), [] { return Explanation{}; });
    });
    EXPECT_GT(result.failures, 0U);
    EXPECT_NE(result.verdict, Verdict::proved_bounded);
  }
}

}  // namespace
}  // namespace pathproof::detail
