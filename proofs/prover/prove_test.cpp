// The prover's rules, on a made-up claim.
#include <pathproof/proofs/prover/prove.hpp>

#include <gtest/gtest.h>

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
  EXPECT_EQ(result_of(holds).graphs, 5U);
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

}  // namespace
}  // namespace pathproof::detail
