// The gate from the command line, on the programs that cmake/gate.cmake builds.
#include <pathproof/cli/tests/gate_testing.hpp>
#include <pathproof/properties/papers.hpp>

namespace pathproof::detail {
namespace {

using testing::HasSubstr;

struct KnownFault {
  std::string name;
  FailureKind kind;
  // The smallest case that shows it.
  std::size_t vertices;
  std::size_t edges;
  std::string need;
  Arguments flags;
};

TEST_F(GateTest, CatchesShrinksAndExplainsEachFault) {
  using enum FailureKind;
  const Arguments decimal{"--weights", "decimal"};
  const std::vector<KnownFault> faults{
      {"tiny-graphs", crash, 1, 0},
      {"ties-lose-vertices", wrong_distance, 3, 2, "tie"},
      {"sources-not-requeued", wrong_distance, 3, 3, "self-loop"},
      {"isolated-merged", wrong_distance, 2, 0, "unreachable"},
      {"finite-infinity", wrong_distance, 2, 1, "large-weight"},
      {"source-zero", wrong_distance, 2, 0, "source"},
      // A star. Parallel edges would do with fewer vertices, but with no fewer edges.
      {"iteration-cap", wrong_distance, 12, 11, "size"},
      {"wrong-bound", wrong_distance, 7, 7},
      {"rounded-keys", wrong_distance, 2, 2, "", decimal},
      {"shared-scratch", wrong_distance, 772, 2, "size"},
      {"zero-is-no-edge", wrong_distance, 2, 1, "zero-weight"},
      {"small-dropped", wrong_distance, 2, 1, "decimal-weight", decimal},
      {"parallel-summed", wrong_distance, 2, 2, "parallel-edges"},
      {"parallel-first", wrong_distance, 2, 2, "edge-order"},
      {"sum-32", wrong_distance, 2, 1, "large-weight"},
      {"zero-cycle-negative", crash, 2, 2, "zero-weight"},
      {"transposed", wrong_distance, 2, 1},
      {"hops-100", wrong_distance, 102, 101, "size"},
      {"gap-1e-12", wrong_distance, 2, 2, "large-weight"},
      {"exactly-1024", wrong_distance, 1024, 1, "size"},
      {"last-missing", bad_output, 9, 0, "size"},
      {"floods", bad_output, 1, 1, "zero-weight"},
  };
  for (const KnownFault& fault : faults) {
    SCOPED_TRACE(fault.name);
    Arguments flags = fault.flags;
    // A batch is quicker, but there a flood or a short answer costs a wait.
    if (fault.kind != bad_output) flags.emplace_back("--batch");
    const GateReport report = gate(flags, {faulty, fault.name});
    EXPECT_EQ(last.exit, 1);
    ASSERT_TRUE(report.failure);
    EXPECT_EQ(report.failure->kind, fault.kind);
    EXPECT_FALSE(report.failure->flaky());
    EXPECT_LE(report.failure->input.graph.vertex_count, fault.vertices + 2);
    EXPECT_LE(report.failure->input.graph.edges.size(), fault.edges + 2);
    if (!fault.need.empty()) {
      EXPECT_THAT(needs(report), testing::Contains(fault.need));
    }
  }
}

TEST_F(GateTest, PrintsTheInputTheVertexBothValuesAndThePath) {
  const GateReport report = gate({}, {faulty, "zero-is-no-edge"});
  EXPECT_THAT(last.out, testing::StartsWith("seed 1\nfailed  wrong-distance"));
  EXPECT_THAT(last.out, HasSubstr("says that vertex 1 is unreachable (inf)"));
  EXPECT_THAT(last.out, HasSubstr("its true distance is 0 (0 -> 1)"));
  EXPECT_EQ(content_of(report.failure->input_file), "2 1 0\n0 1 0\n");
  EXPECT_EQ(needs(report), Arguments{"zero-weight"});
  EXPECT_EQ(gate_report_json(report), content_of(path("gate.json")));
}

TEST_F(GateTest, APassSaysWhatItCovered) {
  const GateReport report = gate({"--max-vertices", "50"}, {faulty, "none"});
  EXPECT_EQ(last.exit, 0);
  EXPECT_EQ(report.cases, report.planned);
  EXPECT_EQ(report.coverage.vertices, 50);
  EXPECT_EQ(report.coverage.traits.size(), 6);
  EXPECT_THAT(last.out, HasSubstr("evidence about distances only"));
  EXPECT_THAT(last.out, HasSubstr("untested more than 50 vertices"));
  EXPECT_THAT(content_of(path("gate.json")), HasSubstr("many cases in one process (--batch)"));
}

TEST_F(GateTest, CasesThatNeedNoSearchAreNoPass) {
  EXPECT_EQ(gate({"--max-vertices", "1"}, {"sh", "-c", "echo 0"}).verdict,
            GateVerdict::inconclusive);
  EXPECT_EQ(last.exit, 3);
  EXPECT_EQ(gate({"--batch", "--max-vertices", "2"}, {faulty, "none"}).verdict,
            GateVerdict::inconclusive);
  expect_pass(gate({"--batch", "--max-vertices", "3"}, {faulty, "none"}));
}

TEST_F(GateTest, AHintNamesOnlyACauseThatItHasSeen) {
  const Arguments decimal{"--weights", "decimal", "--max-weight", "1"};
  const std::vector<std::tuple<std::string, Arguments, std::string>> hints{
      {"floats", {}, "nearest 32-bit float"},
      {"floats", decimal, "nearest 32-bit float"},
      {"floats", {"--max-weight", "1e6"}, "nearest 32-bit float"},
      {"none", {"--max-weight", "9e18"}, "nearest 64-bit float"},
      {"six-figures", {}, "Digits are lost"},
      {"six-digits", decimal, "Digits are lost"},
      {"sum-32", {}, "an integer overflows"},
      // Near misses, and numbers for unreachable vertices, that have other causes.
      {"capped", {}, ""},
      {"gap-1e-12", {}, ""},
      {"rounded-keys", decimal, ""},
      {"transposed", {}, ""}};
  for (auto [name, flags, words] : hints) {
    SCOPED_TRACE(name);
    flags.emplace_back("--batch");
    const auto last_line = gate(flags, {faulty, name}).failure.value().explanation.lines.back();
    EXPECT_EQ(last_line.lead == "hint", !words.empty()) << last.out;
    EXPECT_THAT(last_line.text, HasSubstr(words));
  }
}

TEST_F(GateTest, PreconditionsExcuseAFaultAndBindTheShrinker) {
  const std::vector<std::pair<std::string, Arguments>> excused{
      {"zero-is-no-edge", {"--without", "zero-weights"}},
      {"ties-lose-vertices", {"--without", "ties"}},
      {"parallel-summed", {"--without", "self-loops,parallel-edges"}},
      // As a failure's needs are spelt.
      {"zero-is-no-edge", {"--without", "zero-weight,tie,self-loop"}},
      {"source-zero", {"--without", "source"}},
      {"isolated-merged", {"--without", "unreachable"}},
      {"transposed", {"--undirected"}},
      {"sum-32", {"--max-weight", "1e6"}}};
  for (auto [name, flags] : excused) {
    flags.insert(flags.end(), {"--batch", "--max-vertices", "40"});
    SCOPED_TRACE(name);
    expect_pass(gate(flags, {faulty, name}));
  }
  const GateReport report = gate({"--batch", "--without", "zero-weights,parallel-edges,self-loops"},
                                 {faulty, "iteration-cap"});
  EXPECT_EQ(report.failure->input.graph.vertex_count, 12);
  EXPECT_FALSE(has_trait(report.failure->input, Trait::zero_weights));
}

TEST_F(GateTest, ToleranceSeparatesRoundingFromError) {
  const Arguments flags{"--batch", "--max-vertices", "40", "--weights", "decimal"};
  expect_pass(gate(flags, {faulty, "none"}));
  EXPECT_EQ(gate(flags, {faulty, "six-digits"}).verdict, GateVerdict::failed);
  EXPECT_EQ(gate({"--weights", "decimal", "--tolerance", "0"}, {faulty, "none"}).verdict,
            GateVerdict::failed);
}

TEST_F(GateTest, SpeaksTheOtherProtocols) {
  const Arguments dimacs{"--protocol", "dimacs", "--max-vertices", "12"};
  expect_pass(gate(dimacs, {faulty, "source-zero", "dimacs"}));
  expect_pass(gate(dimacs, {faulty, "none", "dimacs", "{graph}", "{source}"}));
  EXPECT_TRUE(gate(dimacs, {faulty, "source-zero", "dimacs", "{graph}", "{source}"}).failure);
  EXPECT_EQ(content_of(gate(dimacs, {faulty, "zero-is-no-edge", "dimacs"}).failure->input_file),
            "p sp 2 1\na 1 2 0\n");
  EXPECT_THAT(last.out, HasSubstr("is 0 (1 -> 2)"));

  const Arguments paths{"--protocol", "library-checker", "--max-vertices", "40", "--batch"};
  expect_pass(gate(paths, {faulty, "none", "library-checker"}));
  const GateReport report = gate(paths, {faulty, "parent-cycle", "library-checker"});
  EXPECT_EQ(report.failure->kind, FailureKind::wrong_path);
  EXPECT_LE(report.failure->input.graph.edges.size(), 4);
}

TEST_F(GateTest, MinVerticesBindsTheCasesTheShrinkerAndTheReplay) {
  expect_pass(
      gate({"--batch", "--min-vertices", "3", "--max-vertices", "40"}, {faulty, "tiny-graphs"}));
  EXPECT_THAT(last.out, HasSubstr("--min-vertices 3"));
  const GateFailure failure =
      gate({"--batch", "--min-vertices", "9"}, {faulty, "zero-is-no-edge"}).failure.value();
  EXPECT_EQ(failure.input.graph.vertex_count, 9);
  EXPECT_EQ(failure.input.graph.edges.size(), 1);
  EXPECT_EQ(report_of({"replay", failure.file, "--json", path("gate.json"), "--", faulty,
                       "zero-is-no-edge"})
                .contract.min_vertices,
            9);
}

TEST_F(GateTest, ParentsShowAWrongTreeBehindRightDistances) {
  for (Arguments flags :
       {Arguments{"--batch"}, Arguments{"--batch", "--weights", "decimal"}, Arguments{}}) {
    flags.insert(flags.end(), {"--parents", "--max-vertices", "20"});
    expect_pass(gate(flags, {faulty, "none", "parents"}));
  }
  EXPECT_THAT(last.out, HasSubstr("distances and paths"));
  expect_pass(gate({"--batch", "--max-vertices", "20"}, {faulty, "parent-cycle"}));
  const GateFailure failure =
      gate({"--batch", "--parents", "--protocol", "dimacs", "--without", "self-loops"},
           {faulty, "parent-cycle", "dimacs-parents"})
          .failure.value();
  EXPECT_EQ(failure.kind, FailureKind::wrong_path);
  EXPECT_THAT(last.out, HasSubstr("the output gives vertex 1 the parent 2"));
  EXPECT_EQ(run({"replay", failure.file, "--", faulty, "parent-cycle", "dimacs-parents"}).exit, 1);
  EXPECT_EQ(run({"replay", failure.file, "--", faulty, "none", "dimacs-parents"}).exit, 0);
}

TEST_F(GateTest, TraceLinesArePassedOverAndAreNoFlood) {
  for (const Arguments& flags :
       {Arguments{"--batch", "--max-vertices", "20"}, Arguments{"--max-vertices", "5"}}) {
    expect_pass(gate(flags, {faulty, "traces"}));
  }
  EXPECT_EQ(
      gate({"--timeout", "0.05", "--max-vertices", "1"}, {"yes", "@call"}).failure.value().kind,
      FailureKind::timeout);
}

TEST_F(GateTest, AddsTheUsersGraphs) {
  const std::string graph = file("own.gr", "p sp 3 2\na 1 2 1061109566\na 2 3 1\n");
  EXPECT_THAT(gate({"--graph", graph}, {faulty, "landmark"}).failure->origin, HasSubstr("own.gr"));
  const CommandOutcome refused = run({"gate", "--graph", graph, "--max-weight", "9", "--", faulty});
  EXPECT_EQ(refused.exit, 2);
  EXPECT_THAT(refused.err, HasSubstr("has a weight above 9"));
}

TEST_F(GateTest, SavedFailuresComeFirstAndReplay) {
  const std::string witness = gate({}, {faulty, "parallel-summed"}).failure->file;
  std::ignore = file("out/other.json", R"({"format": 1, "claim": "sssp.distances"})");
  std::ignore = file("out/damaged.json", "{");
  const GateReport again = gate_again({}, {faulty, "parallel-summed"});
  EXPECT_EQ(again.cases, 1);
  EXPECT_EQ(again.failure->file, witness);
  EXPECT_THAT(last.err, HasSubstr("damaged.json"));
  EXPECT_EQ(gate_again({"--max-vertices", "4", "--batch"}, {faulty, "none"}).saved, 1);

  EXPECT_EQ(run({"replay", witness, "--", faulty, "parallel-summed"}).exit, 1);
  EXPECT_EQ(run({"replay", witness, "--", faulty, "none"}).exit, 0);
  EXPECT_EQ(run({"replay", witness}).exit, 2);
  EXPECT_THAT(content_of(witness), testing::Not(HasSubstr(faulty)));
}

TEST_F(GateTest, AReplayIsNotStoredAsARunOfTheGate) {
  const std::string witness = gate({}, {faulty, "parallel-summed"}).failure->file;
  EXPECT_EQ(run({"replay", witness, "--json", path("replay.json"), "--", faulty, "none"}).exit, 0);
  const std::string stored = content_of(path("replay.json"));
  EXPECT_THAT(stored, HasSubstr(R"("command": "replay")"));
  EXPECT_THAT(stored, testing::Not(HasSubstr(R"("seed")")));
  const CommandOutcome reopened = run({"merge", path("replay.json"), "--json", path("again.json")});
  EXPECT_THAT(reopened.out, testing::StartsWith("passed  1 case"));
  EXPECT_EQ(content_of(path("again.json")), stored);
}

TEST_F(GateTest, AReportCannotReplaceAGraphOrTheProgram) {
  const std::string content = "2 1 0\n0 1 1\n";
  const std::string input = file("own.in", content);
  for (const Arguments& arguments :
       {Arguments{"gate", "--graph", input, "--json", input, "--", faulty, "none"},
        Arguments{"gate", "--html", input, "--", "sh", input}}) {
    EXPECT_THAT(run(arguments).err, HasSubstr("is the input itself"));
    EXPECT_EQ(content_of(input), content);
  }
}

TEST_F(GateTest, AFolderThatCannotBeWrittenDoesNotLoseTheFinding) {
  const auto outcome = run({"gate", "--out", file("plain", ""), "--", faulty, "transposed"});
  EXPECT_EQ(outcome.exit, 1);
  EXPECT_THAT(outcome.err, HasSubstr("cannot write"));
}

TEST_F(GateTest, RefusesBadUsage) {
  const std::vector<std::pair<Arguments, std::string>> refusals{
      {{}, "name the program"},
      {{"--", path("absent")}, "cannot run"},
      {{"--", file("solver.cpp", "")}, "compile it"},
      {{"--", "echo", "[a,b]"}, "'[a,b]', which is no distance"},
      {{"--", "cat"}, "expected  0 4 9"},
      {{"--", "false"}, "exited with status 1"},
      {{"--protocol", "library-checker", "--", "echo", "0", "4", "9"}, "sent      3 2 0"},
      {{"--batch", "--", "echo", "0", "4", "9"}, "ends after one case"},
      {{"--batch", "--", "cat", "{graph}"}, "cannot vary"},
      {{"--weights", "decimal", "--tolerance", "0.5", "--", faulty}, "from 0 to 0.01"},
      {{"--tolerance", "1e-9", "--", faulty}, "needs --weights decimal"},
      {{"--without", "cycles", "--", faulty}, "choose from zero-weights"},
      {{"--min-vertices", "5", "--max-vertices", "4", "--", faulty}, "is above --max-vertices 4"},
      {{"--parents", "--protocol", "library-checker", "--", faulty}, "no place for --parents"},
      {{"--parents", "--", faulty, "none"}, "then n parents"},
      {{"--timeout", "0", "--", faulty}, "seconds"},
  };
  for (auto [arguments, message] : refusals) {
    arguments.insert(arguments.begin(), {"gate", "--out", path("out")});
    const CommandOutcome outcome = run(arguments);
    EXPECT_EQ(outcome.exit, 2) << message;
    EXPECT_THAT(outcome.err, HasSubstr(message));
  }
}

TEST_F(GateTest, ExamplesPassAndTheMistakeIsCaught) {
  const Arguments flags{"--batch", "--max-vertices", "200"};
  for (const Arguments& program :
       std::vector<Arguments>{{built("gate/boost_graph")},
                              {built("gate/lemon")},
                              {python, "examples/gate/networkx_adapter.py"},
                              {python, "examples/gate/scipy_adapter.py"}}) {
    expect_pass(gate(flags, program));
  }
  for (const auto* solver : solvers_of(papers())) {
    Arguments own{"--batch", "--max-vertices", "24"};
    if (solver->needs_symmetric_graph) own.emplace_back("--undirected");
    SCOPED_TRACE(solver->name);
    expect_pass(gate(own, {built("gate/own_solver"), std::string(solver->name)}));
  }
  const GateReport report = gate({"--batch"}, {python, "examples/gate/scipy_mistake.py"});
  EXPECT_THAT(needs(report), testing::Contains("parallel-edges"));
}

}  // namespace
}  // namespace pathproof::detail
