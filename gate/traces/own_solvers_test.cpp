#include <pathproof/audit/traces/traced_run.hpp>
#include <pathproof/gate/plan.hpp>
#include <pathproof/properties/papers.hpp>
#include <pathproof/properties/traces/testing.hpp>

#include <gmock/gmock.h>

namespace pathproof::detail {
namespace {

// Returns the numbers of the errata seen.
std::set<int> errata_without_false_alarm(const std::string& solver, Vertex most = 24) {
  const PrintedTrace printed = trace_printed_by(papers(), solver).value();
  const TracedPaper& paper = *printed.paper;
  Contract contract{.max_vertices = most, .trace = &paper};
  add_protocol_rules(contract);
  TraceTally tally;
  for (const PlannedCase& planned : plan_cases(contract, Effort::quick, 1)) {
    Case input = make_case(contract, planned);
    if (!input.parameters.k) input.parameters = swept_parameters(paper, input);
    input.parameters.transform = planned.seed % 8 == 0;
    std::string trace;
    printed.solver->run(input.audited_graph(), input.source, input.parameters,
                        [&](std::string_view line) { trace += line; });
    const std::string thin = without(trace, {"@pivots", "@least", "@queue", "@ball", "@step2",
                                             "@insert-q", "@extract-q", "@request"});
    const std::string thinnest = without(thin, {"@label", "@prepend", "@delete", "@spent"});
    for (const std::string& text :
         {trace, without(trace, {"@delete"}), paper.name.starts_with("bmssp") ? thinnest : thin}) {
      const TraceVerdict found = judge_trace({paper}, input, text);
      EXPECT_FALSE(found.fault) << solver << "\n" << text;
      tally.add(found.tally);
    }
  }
  EXPECT_GT(tally.traced, 0U) << solver;
  std::set<int> errata;
  for (const Result& claim : claim_results(paper, tally)) {
    EXPECT_TRUE(claim.expected || paper.measures(claim.claim)) << claim.claim << " on " << solver;
    if (claim.erratum) errata.insert(*claim.erratum);
  }
  return errata;
}

TEST(Traces, OurSolversRaiseNoAlarmAndExerciseEveryClaim) {
  for (const char* solver : {"bmssp", "dijkstra", "bundle", "bundle-improved", "forward-backward"})
    EXPECT_THAT(errata_without_false_alarm(solver), testing::IsEmpty());
  EXPECT_THAT(errata_without_false_alarm("bmssp-published"), testing::ElementsAre(1, 2));
  EXPECT_THAT(errata_without_false_alarm("bmssp-2026", 50), testing::IsEmpty());
  EXPECT_THAT(errata_without_false_alarm("bmssp-2026-published", 50),
              testing::IsSupersetOf({6, 7}));
}

}  // namespace
}  // namespace pathproof::detail
