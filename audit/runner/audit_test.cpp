// The runner's rules, on made-up claims.
#include <pathproof/audit/runner/audit.hpp>
#include <pathproof/generators/families.hpp>

#include <gtest/gtest.h>

namespace pathproof::detail {
namespace {

constexpr Claim first{"made-up.first", "", ""};
constexpr Claim second{"made-up.second", "", ""};
constexpr Erratum known{9, "a repair"};

Report audit_of(std::function<void(const Case&, Findings&)> check, const Erratum* erratum = nullptr,
                std::optional<Case> graph = {}) {
  const Suite suite{.name = "suite",
                    .subject = "subject",
                    .checks = {{&first, erratum}, {&second}},
                    .cases = {0, 700, 0},
                    .generate = [](const Draw& draw) { return random_case(draw.random, 12); },
                    .check = std::move(check),
                    .on_given_graph = [](const Case& input) { return std::vector{input}; }};
  const std::vector<Paper> papers{{"Made up", {&first, &second}, {suite}}};
  return audit(papers, {{&first, &second}, {}, {}, std::move(graph)});
}

void always_holds(const Case& /*input*/, Findings& findings) { findings.exercise(first); }

TEST(Audit, AClaimThatIsNeverExercisedIsInconclusive) {
  const Report report = audit_of(always_holds);
  EXPECT_EQ(report.results[0].verdict, Verdict::held);
  EXPECT_EQ(report.results[1].verdict, Verdict::inconclusive);
  EXPECT_FALSE(report.results[1].expected);
}

TEST(Audit, AnErratumMustBeFoundAnewButNotOnAGivenGraph) {
  EXPECT_EQ(audit_of(always_holds, &known).results[0].verdict, Verdict::inconclusive);
  EXPECT_EQ(audit_of(always_holds, &known, Case{{1, {}}}).results[0].verdict, Verdict::held);
}

TEST(Audit, AnExceptionIsNeverACounterexample) {
  const Report report = audit_of([](const Case& input, Findings& findings) {
    findings.exercise(first);
    if (input.graph.edges.size() > 20) throw std::runtime_error("our own bug");
  });
  EXPECT_EQ(report.results[0].verdict, Verdict::inconclusive);
  EXPECT_FALSE(report.results[0].witness);
  EXPECT_EQ(report.results[0].error, "internal error: our own bug");
}

TEST(Audit, ARefutedClaimIsShrunkAndLeavesTheOthersTheirCases) {
  const Report report = audit_of([](const Case& input, Findings& findings) {
    findings.require(first, input.graph.edges.size() < 3,
                     [] { return at_step("a step", "a fault"); });
    findings.exercise(second);
  });
  EXPECT_EQ(report.results[0].verdict, Verdict::refuted);
  EXPECT_FALSE(report.results[0].expected);
  EXPECT_EQ(report.results[0].witness->input.graph.edges.size(), 3U);
  EXPECT_EQ(report.results[0].witness->explanation.lines.back().text, "a fault");
  EXPECT_EQ(report.results[1].exercised, 700U);
}

}  // namespace
}  // namespace pathproof::detail
