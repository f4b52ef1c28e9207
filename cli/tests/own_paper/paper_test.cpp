// A user's paper through the public interface.
#include <pathproof/audit/traces/trace.hpp>
#include <pathproof/cli/claim_tests.hpp>
#include <pathproof/cli/tests/own_paper/testing.hpp>

namespace pathproof::detail {
namespace {

using testing::AllOf;

constexpr Claim few_edges{"made-up.few-edges", "Lemma 1", "There are at most 2 edges."};
constexpr Claim has_source{"made-up.source", "Lemma 2", "V holds the source."};
constexpr Claim stray{"made-up.stray", "", ""};
constexpr Erratum miscount{1, "count again"};

const auto check_graph = [](const auto& graph, const Case& input, Findings& findings) {
  const auto where = [] { return "at the start"; };
  Check edges(few_edges, findings, where);
  edges.exercised_if(true);
  edges.at_most("m", graph.edge_count(), "the limit", 2);
  Check source(has_source, findings, where);
  source.exercised_if(true);
  source.each("{s}", std::array{input.source}, "is in V",
              [&](Vertex v) { return v < graph.vertex_count(); });
};

Paper made_up(const Erratum* erratum = nullptr) {
  const Suite suite{.name = "lemmas",
                    .subject = "graphs",
                    .checks = {{&few_edges, erratum}, {&has_source}},
                    .cases = {100, 1'000, 1'000},
                    .check = [](const Case& input, Findings& findings) {
                      check_graph(input.audited_graph(), input, findings);
                    }};
  return {.title = "Made up",
          .claims = {&few_edges, &has_source},
          .suites = {suite},
          .proofs = {{"graphs", {&few_edges, &has_source}, check_graph}}};
}

TEST_F(OwnPaper, IsAuditedInShardsMergedAndReplayed) {
  for (const std::string shard : {"1", "2"}) {
    EXPECT_EQ(run_on(made_up(), {"audit", "--seed", "1", "--shard", shard + "/2", "--out",
                                 path("out"), "--json", path(shard)})
                  .exit,
              1);
  }
  const CommandOutcome whole = run_on(made_up(), {"merge", path("1"), path("2"), "--out",
                                                  path("out"), "--json", path("result.json")});
  EXPECT_THAT(whole.out,
              AllOf(HasSubstr("m = 3, which is above the limit = 2"), HasSubstr("./mine replay ")));
  const Document results = stored().at("results");
  EXPECT_EQ(results.at(1).at("verdict"), "held");
  EXPECT_EQ(results.at(1).at("cases"), 1000);
  EXPECT_EQ(run_on(made_up(), {"replay", results.at(0).at("witness").at("file")}).exit, 1);
  // Our digest covers only our sources.
  EXPECT_NE(stored().at("build"), this_build().digest);
}

TEST_F(OwnPaper, AnErratumSaysNothingOfDistancesUnlessToldTo) {
  const CommandOutcome proof =
      run_on(made_up(&miscount), {"prove", "--vertices", "3", "--out", path("out")});
  EXPECT_EQ(proof.exit, 0);
  EXPECT_THAT(proof.out,
              AllOf(HasSubstr("Known erratum 1 refutes 1 claim on graphs\n"),
                    HasSubstr("count again"), HasSubstr("proved-bounded made-up.source")));
}

TEST_F(OwnPaper, ItsSolversHaveTheirAnswersAudited) {
  Paper paper = made_up(&miscount);
  const auto only_the_source = [](const Graph<TestWeight>& graph, Vertex source,
                                  const Parameters&) {
    ShortestPaths<TestWeight> paths{Distances<TestWeight>(graph.vertex_count()),
                                    std::vector(graph.vertex_count(), no_vertex)};
    paths.distance[source] = TestWeight{};
    return paths;
  };
  paper.solvers = {{"lazy", "", only_the_source, {"n", [](double n, double) { return n; }}}};
  const CommandOutcome audit = run_on(paper, {"audit", "--effort", "quick", "--out", path("out")});
  EXPECT_EQ(audit.exit, 1);
  EXPECT_THAT(audit.out, HasSubstr("refuted  sssp.distances on lazy"));
}

TEST_F(OwnPaper, IsRefusedIfItsPartsDoNotFit) {
  const auto refusal = [](const std::function<void(Paper&)>& spoil) {
    Paper paper = made_up();
    spoil(paper);
    const CommandOutcome outcome = run_on(paper, {"list", "claims"});
    EXPECT_EQ(outcome.exit, 2);
    return outcome.err;
  };
  EXPECT_EQ(refusal([](Paper& p) { p.claims.push_back(&stray); }),
            "mine: in the paper 'Made up', the claim made-up.stray is in no suite, experiment or "
            "specification\n");
  EXPECT_THAT(refusal([](Paper& p) { p.claims.push_back(&few_edges); }), HasSubstr("listed twice"));
  EXPECT_THAT(refusal([](Paper& p) { p.claims.pop_back(); }), HasSubstr("not among the paper's"));
  EXPECT_THAT(refusal([](Paper& p) { p.suites[0].check = nullptr; }), HasSubstr("needs a subject"));
  EXPECT_THAT(refusal([](Paper& p) { p.proofs[0].subject = "other"; }),
              HasSubstr("no suite of that subject"));
  EXPECT_THAT(refusal([](Paper& p) { p.specifications = {{"x.smt2", "; claim: typo"}}; }),
              HasSubstr("x.smt2 names a claim typo"));
  EXPECT_THAT(refusal([](Paper& p) { p.published = p.repaired = {"graphs"}; }),
              HasSubstr("both published and repaired"));

  TracedPaper trace;
  const auto refusal_of_trace = [&](const std::function<void()>& spoil) {
    trace = {.name = "mine",
             .lines = {{"@take", {"vertex"}, ""}},
             .claims = {{&has_source}},
             .judge = [](TracedRun&) {}};
    spoil();
    return refusal([&](Paper& p) { p.trace = &trace; });
  };
  EXPECT_THAT(refusal_of_trace([&] { trace.judge = nullptr; }), HasSubstr("and a judge"));
  EXPECT_THAT(refusal_of_trace([&] { trace.lines[0].name = "take"; }), HasSubstr("a name is @"));
  EXPECT_THAT(refusal_of_trace([&] { trace.lines[0].fields = {"a b"}; }), HasSubstr("field 'a b'"));
  EXPECT_THAT(refusal_of_trace([&] { trace.claims[0].needs = {"@put"}; }),
              HasSubstr("no line @put"));
  EXPECT_THAT(refusal_of_trace([&] { trace.claims[0].claim = &stray; }), HasSubstr("not among"));
}

TEST_F(OwnPaper, AThrownNonExceptionIsNoFinding) {
  Paper paper = made_up();
  paper.suites[0].check = [](const Case&, Findings&) { throw 7; };
  EXPECT_EQ(run_on(paper, {"audit"}).exit, 3);
}

TEST(ClaimTests, PassOnlyOnTheExpectedVerdict) {
  const auto outcome = [](Paper paper, const Claim& claim) {
    ClaimTests tests(std::move(paper), {.effort = Effort::quick});
    for (const Claim* each : tests.claims()) tests.audit_if(*each, [] { return false; });
    return tests.outcome(claim);
  };
  const ClaimOutcome held = outcome(made_up(), has_source);
  EXPECT_TRUE(held.expected && held.decided) << held.text;
  EXPECT_FALSE(outcome(made_up(), few_edges).expected);
  const ClaimOutcome known = outcome(made_up(&miscount), few_edges);
  EXPECT_TRUE(known.expected && known.decided) << known.text;
  Paper idle = made_up();
  idle.suites[0].check = [](const Case&, Findings&) {};
  EXPECT_FALSE(outcome(idle, has_source).expected);
}

}  // namespace
}  // namespace pathproof::detail
