// The gate under --keep-going: each distinct failure once, in every rendering.
#include <pathproof/cli/tests/gate_testing.hpp>
#include <pathproof/gate/diagnosis/grouping.hpp>
#include <pathproof/properties/papers.hpp>

namespace pathproof::detail {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::UnorderedElementsAre;

class GateKeepsGoing : public GateTest {
 protected:
  static Arguments with(Arguments flags) {
    flags.insert(flags.end(), {"--keep-going", "--batch", "--max-vertices", "40"});
    return flags;
  }

  // Each failure's kind and needs.
  static Arguments sorts(const GateReport& report) {
    Arguments all;
    for (const GateFailure* failure : report.failures()) {
      all.emplace_back(failure_kind_name(failure->kind));
      for (const Need& need : failure->needs) all.back() += " " + need.name;
    }
    return all;
  }

  [[nodiscard]] std::ptrdiff_t saved_files() const {
    return std::distance(std::filesystem::directory_iterator(path("out")), {});
  }
};

TEST_F(GateKeepsGoing, FindsTheFaultsBehindACrashOnTinyGraphs) {
  const GateReport first = gate({"--batch", "--max-vertices", "40"}, {faulty, "four-faults"});
  EXPECT_THAT(sorts(first), ElementsAre("crash few-vertices"));
  const GateReport report =
      gate(with({"--junit", path("r.xml"), "--html", path("r.html")}), {faulty, "four-faults"});
  EXPECT_EQ(last.exit, 1);
  EXPECT_THAT(sorts(report),
              UnorderedElementsAre("crash few-vertices", "crash self-loop",
                                   "wrong-distance zero-weight", "wrong-distance large-weight"));
  EXPECT_EQ(report.failure.value().file, first.failure.value().file);
  EXPECT_EQ(report.cases, report.planned);
  EXPECT_EQ(gate_report_json(report), content_of(path("gate.json")));
  EXPECT_THAT(last.out, HasSubstr("4 distinct failures"));
  for (const std::string& text :
       {last.out, content_of(path("r.xml")), content_of(path("r.html"))}) {
    EXPECT_THAT(text, HasSubstr("crash, needs self-loop"));
    for (const GateFailure* failure : report.failures())
      EXPECT_THAT(text, HasSubstr(failure->file));
  }
  for (const GateFailure* failure : report.failures()) {
    EXPECT_LE(failure->input.graph.vertex_count, 3);
    EXPECT_LE(failure->input.graph.edges.size(), 1);
    EXPECT_EQ(run({"replay", failure->file, "--", faulty, "four-faults"}).exit, 1);
  }
}

TEST_F(GateKeepsGoing, SavesEachFailureOnceAndTriesAllAgain) {
  gate(with({}), {faulty, "four-faults"});
  EXPECT_EQ(saved_files(), 8);
  const GateReport again = gate_again(with({}), {faulty, "four-faults"});
  EXPECT_EQ(again.saved, 4);
  EXPECT_EQ(again.failures().size(), 4);
  EXPECT_EQ(saved_files(), 8);
}

TEST_F(GateKeepsGoing, JobsChangeNothing) {
  const GateReport alone = gate(with({"--jobs", "1"}), {faulty, "four-faults"});
  EXPECT_EQ(alone.failures().size(), 4);
  EXPECT_EQ(gate_report_json(alone),
            gate_report_json(gate(with({"--jobs", "3"}), {faulty, "four-faults"})));
}

TEST_F(GateKeepsGoing, OneBugIsOneFailureAndNoBugIsAPass) {
  EXPECT_THAT(sorts(gate(with({}), {faulty, "transposed"})), ElementsAre("wrong-distance"));
  EXPECT_THAT(sorts(gate(with({}), {faulty, "ties-lose-vertices"})),
              ElementsAre("wrong-distance tie"));
  expect_pass(gate(with({}), {faulty, "none"}));
  EXPECT_THAT(content_of(path("gate.json")), HasSubstr(R"("failures": [])"));
}

TEST_F(GateKeepsGoing, SteersRoundAHangOrEndsTheRun) {
  const GateReport steered = gate(with({"--timeout", "0.2"}), {faulty, "asleep-or-wrong"});
  EXPECT_THAT(sorts(steered),
              UnorderedElementsAre("timeout zero-weight", "wrong-distance large-weight"));
  EXPECT_EQ(steered.cases, steered.planned);

  const GateReport ended =
      gate({"--keep-going", "--timeout", "0.05", "--max-vertices", "1"}, {"sleep", "9"});
  EXPECT_EQ(ended.verdict, GateVerdict::failed);
  EXPECT_EQ(ended.cases, 1);
  EXPECT_THAT(last.out, HasSubstr("could not be kept clear"));
}

TEST_F(GateKeepsGoing, TwoBugsAreTwoReports) {
  const GateReport report = gate(with({}), {faulty, "pushes-once-and-crashes"});
  EXPECT_THAT(sorts(report),
              ElementsAre("crash few-vertices", testing::StartsWith("wrong-distance")));
  EXPECT_EQ(saved_files(), 4);
  // It fails on one vertex, and then on two.
  const GateReport merged = gate(with({}), {faulty, "tiny-graphs"});
  EXPECT_EQ(merged.failures().size(), 1);
  EXPECT_THAT(merged.failure.value().others, ElementsAre("crash, needs few-vertices"));
  EXPECT_THAT(last.out, HasSubstr("merged into this one"));
  EXPECT_EQ(saved_files(), 2);
}

TEST_F(GateKeepsGoing, StateIsFoundBehindAnotherBug) {
  EXPECT_THAT(sorts(gate(with({"--jobs", "1"}), {faulty, "sums-and-wears-out"})),
              UnorderedElementsAre("wrong-distance parallel-edges", "wrong-distance earlier-case"));
}

TEST_F(GateKeepsGoing, TheBudgetCoversShrinking) {
  // Every run takes a tenth of a second, and is counted.
  const Arguments program{"sh", "-c", R"(echo >> "$1"; sleep 0.1; exec "$0" transposed)", faulty,
                          path("runs")};
  const GateReport report = gate({"--keep-going", "--budget", "0.5", "--jobs", "1"}, program);
  EXPECT_TRUE(report.out_of_budget);
  EXPECT_TRUE(report.failure.value().shrinking_cut_short);
  EXPECT_LE(content_of(path("runs")).size(), 8);
}

TEST(GateFailures, StayApartOnlyOnEvidence) {
  const auto needing = [](const Arguments& names, FailureKind kind = FailureKind::wrong_distance) {
    GateFailure failure{.kind = kind};
    for (const std::string& name : names) failure.needs.push_back({name});
    return failure;
  };
  const auto count = [](std::vector<GateFailure> found) {
    return group_failures(std::move(found)).size();
  };
  const GateFailure tie = needing({"tie"});
  const GateFailure loop = needing({"self-loop", "edge-order"});
  EXPECT_EQ(count({tie, loop}), 2);
  EXPECT_EQ(count({tie, needing({"tie", "zero-weight"})}), 1);
  EXPECT_EQ(count({tie, needing({"tie"}, FailureKind::crash)}), 1);
  EXPECT_EQ(count({needing({}), needing({"same-ends"}), needing({"earlier-query"})}), 3);
  EXPECT_EQ(count({needing({}), needing({}, FailureKind::crash)}), 2);
  // One that needs neither shows that the two may be one, unless it was never examined.
  GateFailure plain = needing({"edge-order"});
  EXPECT_EQ(group_failures({tie, loop, plain}).at(0).others.size(), 2);
  plain.shrinking_cut_short = true;
  EXPECT_EQ(count({tie, loop, plain}), 2);
}

TEST(GateFailures, AClaimThatAMergedFailureBrokeHasNotHeld) {
  GateReport report{.contract = {.trace = &find_traced_paper(traced_papers(), "bmssp")}};
  report.set_failures(group_failures({{.claim = "bmssp.lemma-3.7", .details = {.line = 3}},
                                      {.claim = "bmssp.lemma-3.1", .details = {.line = 5}}}));
  EXPECT_TRUE(report.later_failures.empty());
  Arguments failed;
  for (const Result& claim : report.claims()) {
    if (claim.verdict == Verdict::refuted && !claim.expected) failed.push_back(claim.claim);
  }
  EXPECT_THAT(failed, ElementsAre("bmssp.lemma-3.7", "bmssp.lemma-3.1"));
}

TEST(GateFailures, DifferByClaimAndAnUnconfirmedTimeoutDecidesNothing) {
  const std::vector<GateFailure> found = group_failures({{.kind = FailureKind::timeout},
                                                         {.claim = "a"},
                                                         {.claim = "b"},
                                                         {.origin = "elsewhere", .claim = "a"}});
  EXPECT_EQ(found.size(), 3);
  GateReport report;
  report.set_failures(found);
  conclude(report);
  EXPECT_EQ(report.verdict, GateVerdict::failed);
  EXPECT_EQ(report.failure.value().claim, "a");
}

}  // namespace
}  // namespace pathproof::detail
