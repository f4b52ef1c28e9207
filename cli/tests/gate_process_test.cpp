// The gate on programs that behave badly as processes.
#include <pathproof/cli/tests/gate_testing.hpp>
#include <pathproof/cli/tests/process_testing.hpp>
#include <pathproof/gate/protocol/protocol.hpp>
#include <pathproof/model/text/text.hpp>

namespace pathproof::detail {
namespace {

using testing::HasSubstr;
using End = Execution::End;

TEST_F(GateTest, AHangOnASmallGraphIsAFailure) {
  const GateReport report = gate({}, {faulty, "asleep"});
  EXPECT_EQ(last.exit, 1);
  EXPECT_EQ(report.failure->kind, FailureKind::timeout);
  EXPECT_EQ(report.failure->input.graph.edges.size(), 1);
  EXPECT_EQ(needs(report), Arguments{"zero-weight"});
}

// These sleep through the default limits, so cmake/gate.cmake runs them beside the other tests.
using GateWaits = GateTest;

TEST_F(GateWaits, DISABLED_AnEndlessLoopThatOnlyALargeTreeReachesIsAFailure) {
  const GateFailure failure = gate({"--batch"}, {faulty, "asleep-on-large-trees"}).failure.value();
  EXPECT_EQ(last.exit, 1);
  EXPECT_EQ(failure.kind, FailureKind::timeout);
  EXPECT_EQ(failure.input.graph.vertex_count, 5'679);
  EXPECT_EQ(failure.explanation.lines.back().lead, "stuck");
  EXPECT_EQ(run({"replay", failure.file, "--", faulty, "none"}).exit, 0);
}

TEST_F(GateWaits, DISABLED_AQuadraticProgramPassesAndItsCostlyCaseIsSaved) {
  const GateReport report = gate({"--batch"}, {faulty, "sleeps-quadratically"});
  expect_pass(report);
  EXPECT_LT(report.cases, report.planned);
  EXPECT_THAT(last.out, HasSubstr("it reached " + with_commas(report.coverage.vertices)));
  EXPECT_EQ(run({"replay", report.gave_up.value().file, "--", faulty, "none"}).exit, 0);
  EXPECT_EQ(gate_again({"--batch", "--max-vertices", "9"}, {faulty, "none"}).saved, 0);
  const GateReport limited =
      gate({"--batch", "--timeout", "0.05"}, {faulty, "sleeps-quadratically"});
  EXPECT_EQ(limited.verdict, GateVerdict::failed);
  EXPECT_THAT(needs(limited), testing::IsSubsetOf({"size"}));
}

TEST_F(GateTest, LimitsTheMemoryOfEveryProcessThatAProgramStarts) {
  EXPECT_EQ(gate({"--memory", "64"}, {faulty, "hoards"}).failure->kind, FailureKind::memory);
  const ChildGuard guard;
  ProcessLimits limits = roomy;
  limits.memory_bytes = 64U << 20U;
  const std::string hoard = "sh -c 'echo $$; exec \"$0\" hoards < \"$1\"' \"$0\" \"$1\"";
  // In our group; in a session of its own; with no mark; and with no parent either.
  for (const std::string& script :
       {hoard + "; :", "setsid " + hoard + "; :", "setsid env -i " + hoard + "; :",
        "(setsid " + hoard + " &); sleep 99"}) {
    const Execution execution =
        ChildProcess({"sh", "-c", script, faulty, file("zero", "2 1 0 0 1 0\n")}, "")
            .converse({}, limits, {});
    EXPECT_EQ(execution.end, End::out_of_memory) << script;
    EXPECT_TRUE(eventually([&] { return is_gone(execution.output); })) << script;
  }
}

TEST_F(GateTest, LabelsAFailureThatDoesNotRepeat) {
  const GateReport report = gate({"--batch"}, {faulty, "flaky"});
  EXPECT_EQ(last.exit, 1);
  EXPECT_TRUE(report.failure->earlier.empty());
  const std::string once = "mkdir \"$1\" 2>/dev/null && exec \"$0\" transposed; exec \"$0\" none";
  EXPECT_TRUE(gate({}, {"sh", "-c", once, faulty, path("once")}).failure->flaky());
  EXPECT_THAT(last.out, HasSubstr("(flaky)"));
}

TEST_F(GateTest, StateThatOutlivesACaseIsShrunkStoredAndReplayed) {
  for (const auto& [name, earlier] :
       {std::pair("keeps-marks", 1), {"keeps-edges", 1}, {"wears-out", 19}}) {
    SCOPED_TRACE(name);
    const GateReport report = gate({"--batch"}, {faulty, name});
    const GateFailure& failure = report.failure.value();
    EXPECT_FALSE(failure.flaky());
    EXPECT_EQ(needs(report), Arguments{"earlier-case"});
    ASSERT_EQ(failure.earlier.size(), earlier);
    EXPECT_LE(failure.earlier.back().graph.edges.size() + failure.input.graph.edges.size(), 3);
    EXPECT_EQ(content_of(failure.input_file), input_text(Protocol::standard, failure.earlier) +
                                                  input_text(Protocol::standard, failure.input));
    EXPECT_EQ(gate_report_json(report), content_of(path("gate.json")));
    EXPECT_EQ(run({"replay", failure.file, "--", faulty, name}).exit, 1);
    EXPECT_EQ(run({"replay", failure.file, "--", faulty, "none"}).exit, 0);
    EXPECT_EQ(gate_again({"--batch"}, {faulty, name}).failure.value().file, failure.file);
  }
  EXPECT_EQ(gate_again({"--max-vertices", "3", "--shard", "1/20"}, {faulty, "wears-out"}).saved, 0);
  EXPECT_THAT(last.err, HasSubstr("it needs --batch"));

  const std::string graph = R"("graph": {"vertices": 2, "edges": [[0, 1, 1]]})";
  const std::string twice =
      R"("protocol": "default", "earlier": [{"source": 0, )" + graph + "}], " + graph;
  EXPECT_EQ(replay_case(twice, {faulty, "none"}), 0);
  EXPECT_EQ(replay_case(twice, {faulty, "keeps-marks"}), 1);
  EXPECT_THAT(last.out, HasSubstr("state between cases"));
}

TEST_F(GateTest, ABudgetThatEndsTooSoonIsNoPass) {
  const GateReport report =
      gate({"--budget", "0.01"}, {"sh", "-c", "sleep 0.02; exec \"$0\" none", faulty});
  EXPECT_EQ(last.exit, 3);
  EXPECT_TRUE(report.out_of_budget);

  GateReport early{
      .cases = 300, .planned = 3'000, .reached = 300, .coverage = {.vertices = 7, .hops = 6}};
  conclude(early);
  EXPECT_EQ(early.verdict, GateVerdict::inconclusive);
  early.coverage.vertices = 128;
  conclude(early);
  EXPECT_EQ(early.verdict, GateVerdict::passed);
  early.gave_up = {.unclear = true};
  conclude(early);
  EXPECT_THAT(early.reason, HasSubstr("cannot tell stuck from slow"));
}

TEST_F(GateTest, NeitherAnUnreadInputNorAFloodOfErrorsBlocks) {
  const ChildGuard guard;
  const Execution execution =
      ChildProcess({"sh", "-c", "head -c 5000000 /dev/zero >&2; echo done"}, std::nullopt)
          .converse(std::string(5'000'000, '1'), roomy, {});
  EXPECT_EQ(execution.end, End::exited);
  EXPECT_EQ(execution.output, "done\n");
  EXPECT_LT(execution.errors.size(), 5'000);
}

TEST_F(GateTest, ATimeoutEndsTheWholeGroupAndCountsItsTime) {
  const ChildGuard guard;
  ProcessLimits limits = roomy;
  limits.seconds = 0.3;
  const Execution execution = ChildProcess({"sh", "-c", "while :; do :; done & echo $!; wait"}, "")
                                  .converse({}, limits, {});
  EXPECT_EQ(execution.end, End::out_of_time);
  EXPECT_TRUE(eventually([&] { return is_gone(execution.output); }));
}

TEST_F(GateTest, AnInterruptEndsTheWholeGroup) {
  const std::string id_file = file("id", "");
  // The program interrupts the gate that started it, as Ctrl-C would.
  const std::string script =
      "sleep 600 & echo $! > \"$0\"; echo \"$1\" > \"$0.graph\"; "
      "kill -INT $PPID; wait";
  const ChildGuard guard;
  const Execution execution =
      ChildProcess({built("pathproof"), "gate", "--", "sh", "-c", script, id_file, "{graph}"}, "")
          .converse({}, roomy, {});
  EXPECT_EQ(execution.end, End::signalled);
  EXPECT_EQ(execution.code, SIGINT);
  EXPECT_TRUE(eventually([&] { return is_gone(content_of(id_file)); }));
  std::string graph = content_of(id_file + ".graph");
  graph.pop_back();
  EXPECT_FALSE(std::filesystem::exists(graph));
}

TEST_F(GateTest, TakesANumberForInfinityOnlyWhenTold) {
  const Arguments program{"/bin/sh", "-c",
                          built("gate/boost_graph") + " | sed 's/-1/1.79769e+308/g'"};
  const GateReport refused = gate({"--max-vertices", "4"}, program);
  EXPECT_EQ(refused.failure.value().kind, FailureKind::wrong_distance);
  EXPECT_THAT(last.out, testing::HasSubstr("--infinity 1.79769e+308"));
  const GateReport told = gate({"--max-vertices", "4", "--infinity", "1.79769E308"}, program);
  EXPECT_EQ(last.exit, 0) << last.out;
  expect_pass(told);
  EXPECT_EQ(told.contract.infinity, "1.79769E308");
}

}  // namespace
}  // namespace pathproof::detail
