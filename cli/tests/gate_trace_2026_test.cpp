// gate --trace bmssp-2026, on the Python example and on copies of it with one slip each.
#include <pathproof/cli/tests/gate_testing.hpp>

namespace pathproof::detail {
namespace {

using testing::HasSubstr;

class SuccessorTraceTest : public GateTest {
 protected:
  GateReport traced(const Edits& edits, Arguments flags = {}) {
    flags.insert(flags.end(), {"--trace", "bmssp-2026", "--batch", "--max-vertices", "150"});
    return gate(flags, traced_example("bmssp_2026.py", edits));
  }

  std::set<int> errata_of(const Edits& edits) {
    std::set<int> errata;
    for (const Result& claim : traced(edits).claims()) {
      if (claim.verdict == Verdict::refuted) errata.insert(claim.erratum.value());
    }
    EXPECT_EQ(last.exit, 0) << last.out;
    return errata;
  }

  const Edits::value_type early_bound{"progress = queue.least()  #", "#"};
  const Edits::value_type stale_keys{"queue.values.pop(u, None)", ""};
  const Edits::value_type low_bound{"if not queue.values:", "if False:"};
};

TEST_F(SuccessorTraceTest, TheExampleExercisesEveryClaim) {
  const GateReport report = traced({}, {"--strict"});
  expect_pass(report);
  EXPECT_FALSE(report.claims().empty());
  for (const Result& claim : report.claims())
    EXPECT_EQ(claim.verdict, Verdict::held) << claim.claim;
}

TEST_F(SuccessorTraceTest, ThreeLinesSuffice) {
  expect_pass(traced({{"trace(\"label\"", "(\"\""},
                      {"trace(\"pivots\"", "(\"\""},
                      {", \"/\", *result[2].values", ""}}));
  EXPECT_THAT(last.out, HasSubstr("@pivots lines would add bmssp-2026.lemma-3.2"));
}

TEST_F(SuccessorTraceTest, ThePrintedPseudocodePassesUnlessStrict) {
  const Edits printed{early_bound, stale_keys, low_bound};
  EXPECT_THAT(errata_of(printed), testing::IsSupersetOf({6, 7}));
  EXPECT_THAT(last.out, HasSubstr("the base case returns the least value left in D"));
  EXPECT_TRUE(traced(printed, {"--strict"}).failure.value().details.erratum);
  EXPECT_THAT(errata_of({low_bound}), testing::ElementsAre(8));
}

// Each in a copy that has the errata too, which must not excuse it.
TEST_F(SuccessorTraceTest, SlipsBreakTheirLemmas) {
  const std::vector<std::pair<Edits::value_type, std::string>> slips{
      {{"<= self.t**3:", "< self.t**3:"}, "base-case"},
      {{"<= self.t**3 * 2", "<= self.t**2 * 2"}, "lemma-3."},
      {{"<= self.t**3 * 2", "<= self.t**4 * 2"}, "section-3.4.item-3"},
      {{"reached.update(tails)", "reached.add(x)"}, "lemma-3.2"},
      {{"if progress <= d[x] < bound:", "if False:"}, "lemma-3.7"}};
  for (const auto& [slip, claim] : slips) {
    Edits edits{slip, early_bound, stale_keys, low_bound};
    if (claim == "lemma-3.2") edits.emplace_back("    while header", "    k = 4\n    while header");
    const GateReport report = traced(edits);
    ASSERT_TRUE(report.failure) << slip.second;
    EXPECT_THAT(report.failure->claim, testing::StartsWith("bmssp-2026." + claim)) << slip.second;
    EXPECT_FALSE(report.failure->details.erratum) << slip.second;
  }
}

}  // namespace
}  // namespace pathproof::detail
