// The gate's protocols that ask many queries of one graph.
#include <pathproof/cli/tests/gate_testing.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

using testing::Contains;
using testing::HasSubstr;

struct QueryFault {
  std::string name;
  std::string protocol;
  // The smallest case that shows it.
  std::size_t vertices;
  std::size_t edges;
  std::size_t queries;
  std::string need;
};

TEST_F(GateTest, CatchesShrinksExplainsAndReplaysEachFaultOfAQuery) {
  const std::vector<QueryFault> faults{
      {"no-empty-path", "pairs", 1, 0, 1, "same-ends"},
      {"stops-early", "pairs", 3, 3, 1},
      {"meets-badly", "pairs", 3, 3, 1},
      {"leaves-labels", "pairs", 3, 2, 2, "earlier-query"},
      {"byte-stamps", "pairs", 2, 1, 257, "earlier-query"},
      {"repeat-hangs", "bounded", 1, 0, 1, "repeated-source"},
      {"first-source-only", "bounded", 2, 0, 1, "several-sources"},
      {"overshoots", "bounded", 2, 1, 1, "bound"},
      {"falls-short", "bounded", 1, 0, 1, "bound"},
  };
  for (const auto& [name, protocol, vertices, edges, queries, need] : faults) {
    SCOPED_TRACE(name);
    const GateReport report =
        gate({"--batch", "--timeout", "0.3", "--protocol", protocol, "--html", path("r.html")},
             {faulty, name, protocol});
    ASSERT_EQ(last.exit, 1);
    const GateFailure& failure = report.failure.value();
    EXPECT_LE(failure.input.graph.vertex_count, vertices + 2);
    EXPECT_LE(failure.input.graph.edges.size(), edges + 2);
    EXPECT_EQ(failure.input.queries.size(), queries);
    if (!need.empty()) {
      EXPECT_THAT(needs(report), Contains(need));
    }
    EXPECT_EQ(gate_report_json(report), content_of(path("gate.json")));
    EXPECT_THAT(content_of(path("r.html")), HasSubstr("last query"));
    EXPECT_EQ(run({"replay", failure.file, "--", faulty, name, protocol}).exit, 1);
    EXPECT_EQ(run({"replay", failure.file, "--", faulty, "none", protocol}).exit, 0);
  }
}

TEST_F(GateTest, QueriesFromBugReportsFailTheFaultyProgramAndPassTheMendedOne) {
  const std::vector<std::array<std::string, 5>> reported{
      {"no-empty-path", "pairs", "[0, 1, 4]", R"({"sources": [1], "target": 1})",
       "query 1 (from 1 to 1)"},
      {"leaves-labels", "pairs", "[0, 1, 4], [0, 2, 5]",
       R"({"sources": [0], "target": 1}, {"sources": [1], "target": 2})", "query 2 (from 1 to 2)"},
      {"repeat-hangs", "bounded", "[0, 1, 4]", R"({"sources": [0, 0]})", "had not finished"},
      {"overshoots", "bounded", "[0, 1, 4], [1, 2, 5]", R"({"sources": [0], "bound": 5})",
       "beyond the bound"}};
  for (const auto& [name, protocol, edges, queries, words] : reported) {
    const std::string fields = fmt::format(
        R"("timeout": 0.3, "protocol": "{}", "graph": {{"vertices": 3, "edges": [{}]}}, "queries": [{}])",
        protocol, edges, queries);
    EXPECT_EQ(replay_case(fields, {faulty, "none", protocol}), 0) << last.err;
    EXPECT_EQ(replay_case(fields, {faulty, name, protocol}), 1);
    EXPECT_THAT(last.out, HasSubstr(words));
  }
}

TEST_F(GateTest, RightAnswersToQueriesPass) {
  const std::vector<std::pair<std::string, Arguments>> programs{
      {"pairs", {faulty, "none", "pairs"}},
      {"pairs", {python, "examples/gate/networkx_pairs.py"}},
      {"bounded", {faulty, "open-bound", "bounded"}},
      {"bounded", {python, "examples/gate/networkx_bounded.py"}},
      {"bounded", {python, "examples/gate/scipy_bounded.py"}}};
  for (const auto& [protocol, program] : programs) {
    const GateReport report = gate({"--batch", "--max-vertices", "40", "--protocol", protocol,
                                    "--weights", program.front() == faulty ? "decimal" : "integer"},
                                   program);
    expect_pass(report);
    for (const NamedTrait& named : named_traits)
      EXPECT_EQ(report.coverage.traits.contains(named.trait),
                report.contract.can_have(named.trait));
  }
}

TEST_F(GateTest, PreconditionsExcuseAFaultOfAQuery) {
  for (const auto& [name, protocol, without] :
       std::vector<std::array<std::string, 3>>{{"no-empty-path", "pairs", "same-ends"},
                                               {"leaves-labels", "pairs", "several-queries"},
                                               {"repeat-hangs", "bounded", "repeated-sources"},
                                               {"first-source-only", "bounded", "several-sources"},
                                               {"overshoots", "bounded", "bounds"}}) {
    expect_pass(
        gate({"--batch", "--max-vertices", "12", "--protocol", protocol, "--without", without},
             {faulty, name, protocol}));
  }
}

TEST_F(GateTest, AGraphOrAWitnessOfAnotherProtocolGetsQueries) {
  gate({"--batch", "--protocol", "pairs"}, {faulty, "stops-early", "pairs"});
  const std::string graph = file("own.gr", "p sp 3 2\na 1 2 7\na 2 3 1\n");
  for (const std::string protocol : {"bounded", "default"}) {
    const GateReport report =
        gate_again({"--batch", "--max-vertices", "5", "--graph", graph, "--protocol", protocol},
                   {faulty, "none", protocol});
    expect_pass(report);
    EXPECT_EQ(report.saved, 1);
    EXPECT_EQ(report.graphs.size(), 1);
  }
}

TEST_F(GateTest, RefusesWhatQueriesHaveNoPlaceFor) {
  const std::vector<std::pair<Arguments, std::string>> refusals{
      {{"pairs", "--parents", "--", faulty}, "no place for --parents"},
      {{"bounded", "--trace", "bmssp", "--", faulty}, "--trace for one whole search"},
      {{"pairs", "--without", "bounds", "--", faulty}, "has no finite bounds"},
      {{"pairs", "--", faulty, "{source}"}, "there is no {source}"},
      {{"pairs", "--", "echo", "0", "4"}, "q lines 's t'"}};
  for (auto [arguments, message] : refusals) {
    arguments.insert(arguments.begin(), {"gate", "--out", path("out"), "--protocol"});
    const CommandOutcome outcome = run(arguments);
    EXPECT_EQ(outcome.exit, 2) << message;
    EXPECT_THAT(outcome.err, HasSubstr(message));
  }
  const std::string graph = R"("protocol": "pairs", "graph": {"vertices": 2, "edges": []})";
  for (const auto& [queries, message] : std::vector<std::pair<std::string, std::string>>{
           {"", "has no query"},
           {R"({"sources": [], "target": 1})", "queries[0]"},
           {R"({"sources": [2], "target": 1})", "queries[0].sources[0]"},
           {R"({"sources": [0]})", "another protocol"}}) {
    EXPECT_EQ(replay_case(graph + ", \"queries\": [" + queries + "]", {faulty}), 2);
    EXPECT_THAT(last.err, HasSubstr(message));
  }
}

}  // namespace
}  // namespace pathproof::detail
