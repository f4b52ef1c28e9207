// The commands that decide claims, as a user runs them: audit, prove and replay.
#include <pathproof/audit/results/report_json.hpp>
#include <pathproof/cli/tests/claims_testing.hpp>
#include <pathproof/proofs/prover/prove.hpp>
#include <pathproof/properties/papers.hpp>

namespace pathproof::detail {
namespace {

using testing::AllOf;
using testing::Each;

const Arguments erratum_1{"audit", "bmssp.lemma-3.10", "--effort", "quick", "--seed", "7"};

TEST_F(Claims, AnAuditFindsShrinksAndReplaysAnErratum) {
  const Document results = results_of(erratum_1).at("results");
  EXPECT_THAT(last.out, testing::StartsWith("seed 7\n"));
  EXPECT_THAT(last.out, HasSubstr("(known erratum 1; distances are still right)"));
  EXPECT_EQ(results.at(0).at("verdict"), "held");
  EXPECT_EQ(results.at(1).at("verdict"), "refuted");
  EXPECT_LE(results.at(1).at("witness").at("vertices"), 6);

  const std::string witness = results.at(1).at("witness").at("file");
  const CommandOutcome again = run({"replay", witness});
  EXPECT_EQ(again.exit, 1);
  EXPECT_THAT(again.out, HasSubstr("is still in D"));
  Document repaired = Document::parse(content_of(witness));
  repaired["subject"] = "bmssp";
  EXPECT_EQ(run({"replay", file("repaired.json", repaired.dump())}).exit, 0);
}

TEST_F(Claims, TheNumberOfJobsChangesNothing) {
  EXPECT_EQ(results_of(plus(erratum_1, {"--jobs", "1"})),
            results_of(plus(erratum_1, {"--jobs", "3"})));
}

TEST_F(Claims, StoredWitnessesStillReplay) {
  int replayed = 0;
  for (const auto& entry : std::filesystem::directory_iterator("examples/witnesses")) {
    EXPECT_EQ(run({"replay", entry.path()}).exit, 1) << entry.path();
    ++replayed;
  }
  EXPECT_GE(replayed, 5);
}

TEST_F(Claims, AGivenGraphSaysWhatDoesNotApply) {
  const Document report =
      results_of({"audit", "bmssp.*", "bundle.lemma-7.1", "--graph", "examples/harbour.gr"});
  EXPECT_THAT(report.at("skipped").dump(), HasSubstr("bmssp.theorem-1.1"));
  EXPECT_THAT(last.out, HasSubstr("not symmetric; --undirected"));
  EXPECT_EQ(
      results_of({"audit", "bundle.lemma-7.1", "--graph", "examples/harbour.gr", "--undirected"})
          .at("results")
          .size(),
      3U);
  results_of({"audit", "bmssp.lemma-3.10", "--graph", file("one", "1 0 0\n")}, "result.json", 3);
}

TEST_F(Claims, BadUsageAndBadFilesAreRefused) {
  expect_refusal({"audit", "bmsp.*"}, "no claim matches 'bmsp.*'");
  expect_refusal({"audit", "--source", "1"}, "need --graph");
  expect_refusal({"audit", "--shard", "1/2"}, "needs --seed");
  expect_refusal({"audit", "--shard", "3/2"}, "from 1 to 2");
  expect_refusal({"audit", "fb.*", "--solver", "bmssp"}, "none of those claims");
  expect_refusal({"prove", "bmssp.lemma-3.3.cost"}, "none of those claims has a proof");
  expect_refusal({"replay", path("absent")}, "cannot read");
  expect_refusal({"replay", file("case.in", "1 0 0\n")}, "the .json file beside it");
  expect_refusal({"replay", file("cut", "{\n\"format\": 1,")}, "line 2");
  expect_refusal({"replay", file("deep", std::string(100'000, '['))}, "nested more than 100 deep");
  const std::string steps = R"({"format": 1, "claim": "x", "subject": "y", "steps": )";
  expect_refusal({"replay", file("real", steps + R"([["pull", 1e300]]})")}, "must be an integer");
  expect_refusal({"replay", file("R", steps + R"([["pull"]], "parameters": {"R": [0]}})")},
                 "has no graph");
  expect_refusal({"replay", file("later", R"({"format": 2})")}, "it has format 2");
  expect_refusal(
      {"replay",
       file("empty",
            R"({"format": 1, "claim": "fb.verifiers", "subject": "verifiers", "steps": []})")},
      "'graph' not found");
  expect_refusal(
      {"replay",
       file(
           "sample",
           R"({"format": 1, "claim": "sssp.tree", "subject": "spira", "sample": {"seed": 1, "effort": "quick"}})")},
      "not decided by a sample");
  const std::string head = R"({"format": 1, "claim": "sssp.tree", "source": 0, "subject": )";
  expect_refusal(
      {"replay",
       file("range", head + R"("spira", "graph": {"vertices": 2, "edges": [[0, 2, "1"]]}})")},
      "a vertex must be");
  expect_refusal(
      {"replay",
       file("one-way", head + R"("bundle", "graph": {"vertices": 2, "edges": [[0, 1, "1"]]}})")},
      "undirected");
}

TEST_F(Claims, EveryBoundedClaimIsProvedOnTinyGraphs) {
  // The slow proofs for any size have a test of their own, and one paper's are enough here.
  std::vector<Paper> bounded = papers();
  for (Paper& paper : bounded) {
    if (!paper.title.starts_with("Dijkstra")) paper.specifications.clear();
  }
  const Report report = prove(bounded, {.claims = select_claims({.papers = bounded}),
                                        .options = {.effort = Effort::quick, .jobs = 2}});
  const Document results =
      results_of({"merge", file("proved.json", report_json(report))}).at("results");
  for (const Claim* claim : select_claims({.papers = papers()})) {
    const auto is_its_proof = [&](const Document& result) {
      return result.at("claim") == claim->id && result.contains("bound");
    };
    EXPECT_EQ(std::ranges::any_of(results, is_its_proof), is_bounded(papers(), *claim))
        << claim->id;
  }
  EXPECT_LE(std::ranges::count(last.out, '\n'), 60) << last.out;
  EXPECT_THAT(last.out, HasSubstr("What the bounded proofs cover"));
  for (const Document& result : results) {
    if (result.contains("erratum") && result.at("verdict") == "refuted") continue;
    EXPECT_THAT(result.at("verdict").get<std::string>(), testing::StartsWith("proved")) << result;
  }
}

TEST_F(Claims, AProofOfOneShapeFindsAnErratumAndReplaysIt) {
  const std::string shape = file("shape", "5 6 0\n0 1 1\n1 2 1\n0 3 1\n2 4 1\n3 4 1\n1 3 1\n");
  const Document results =
      results_of({"prove", "bmssp.lemma-3.10", "--graph", shape}).at("results");
  EXPECT_EQ(results.at(0).at("verdict"), "proved-bounded");
  EXPECT_FALSE(results.at(0).contains("bound"));
  EXPECT_EQ(results.at(1).at("verdict"), "refuted");
  EXPECT_EQ(run({"replay", results.at(1).at("witness").at("file")}).exit, 1);
}

TEST_F(Claims, TheShippedShapesReachTheirBranches) {
  const Document bmssp = results_of({"prove", "bmssp.lemma-3.7", "--solver", "bmssp", "--graph",
                                     "examples/shapes/bmssp-partial-calls.gr"});
  EXPECT_GT(bmssp.at("coverage").at("bmssp").at("partial calls"), 0);
  EXPECT_GT(bmssp.at("coverage").at("bmssp").at("block splits"), 0);
  for (const std::string line : {"12", "17"}) {
    const Document bundle =
        results_of({"prove", "bundle.lemma-7.3", "--solver", "bundle", "--undirected", "--graph",
                    "examples/shapes/bundle-line-" + line + ".gr"});
    EXPECT_GT(bundle.at("coverage").at("bundle").at("labels lowered on line " + line), 0);
  }
}

TEST_F(Claims, ANamedClaimNeverVanishes) {
  EXPECT_THAT(renderings_of({"prove", "bmssp.lemma-3.3.cost", "sssp.distances", "--solver",
                             "dijkstra", "--vertices", "2"}),
              Each(HasSubstr("bmssp.lemma-3.3.cost")));
  EXPECT_THAT(last.out, HasSubstr("Not checked: there is no proof"));
  EXPECT_THAT(renderings_of({"audit", "fb.lemma-IV.9", "sssp.tree", "--solver", "dijkstra",
                             "--cases", "20", "--seed", "1"}),
              Each(AllOf(HasSubstr("fb.lemma-IV.9"), HasSubstr("not about dijkstra"))));
}

TEST_F(Claims, AnUnfinishedProofDoesNotClaimItsBound) {
  const Arguments proof{"prove", "sssp.distances", "--solver", "bmssp"};
  const auto unproved = HasSubstr("Aimed at, and not proved: All real weights");
  // The whole bound takes minutes.
  EXPECT_THAT(renderings_of(plus(proof, {"--vertices", "4", "--budget", "0.01"}), 3),
              Each(unproved));
  const Document result = stored().at("results").at(0);
  EXPECT_LT(result.value("graphs", 0), result.at("planned"));
  EXPECT_THAT(renderings_of(plus(proof, {"--vertices", "1", "--shard", "2/2"})),
              Each(AllOf(unproved, HasSubstr("did not cover the whole bound"))));
  EXPECT_THAT(renderings_of(plus(proof, {"--vertices", "2"})), Each(Not(HasSubstr("Aimed at"))));
}

TEST_F(Claims, AnIntervalStatesItsConfidence) {
  EXPECT_THAT(renderings_of({"audit", "fb.theorem-II.1", "--effort", "quick", "--seed", "1"}),
              Each(HasSubstr("at 99.9999999% confidence")));
  EXPECT_EQ(stored().at("results").at(0).at("confidence"), 0.999999999);
}

TEST_F(Claims, ARunOnOneGraphSaysSo) {
  EXPECT_THAT(
      renderings_of({"audit", "sssp.tree", "--solver", "spira", "--graph", "examples/harbour.gr"}),
      Each(HasSubstr("on one given input only")));
}

TEST_F(Claims, AnUndirectedProofKeepsAnEdgeThatHasNoTwin) {
  const Document result = results_of({"prove", "sssp.distances", "--solver", "bundle", "--graph",
                                      file("g", "2 3 0\n0 1 3\n1 0 3\n1 0 7\n")})
                              .at("results")
                              .at(0);
  EXPECT_EQ(result.at("shape").at("edges"), 2);
  EXPECT_THAT(result.at("evidence").dump(), Not(HasSubstr("order of edges")));
}

TEST_F(Claims, EveryRenderingOfASpentWitnessHasItsVerdict) {
  Document witness = Document::parse(content_of("examples/witnesses/erratum-1.json"));
  witness["subject"] = "bmssp";
  EXPECT_THAT(renderings_of({"replay", file("w", witness.dump())}),
              Each(HasSubstr("held: this witness no longer")));
  EXPECT_FALSE(stored().contains("seed") || stored().contains("effort"));
  witness["graph"]["edges"] = Document::array();
  EXPECT_THAT(
      renderings_of({"replay", file("w", witness.dump())}, 3),
      Each(AllOf(HasSubstr("inconclusive: this witness"), HasSubstr("no run met its premises"))));
  EXPECT_THAT(content_of(path("r.xml")), HasSubstr("<error"));
}

// The constants of a growth claim are argued only for large, sparse graphs.
TEST_F(Claims, AGrowthWitnessOutOfRangeDecidesNothing) {
  const auto replay_path = [&](int vertices, int copies) {
    Document witness{
        {"format", 1}, {"claim", "bmssp.theorem-1.1"}, {"subject", "bmssp"}, {"source", 0}};
    witness["graph"]["vertices"] = vertices;
    for (int i = 0; i < (vertices - 1) * copies; ++i)
      witness["graph"]["edges"].push_back({i / copies, i / copies + 1, 1});
    return run({"replay", file("w", witness.dump())}).exit;
  };
  EXPECT_EQ(replay_path(256, 1), 0);
  EXPECT_EQ(replay_path(255, 1), 3);
  EXPECT_EQ(replay_path(256, 9), 3);
}

TEST_F(Claims, AReportNeverReplacesTheInput) {
  const std::string graph = file("g", "1 0 0\n");
  const std::string witness = file("w", content_of("examples/witnesses/erratum-1.json"));
  expect_refusal({"audit", "sssp.tree", "--graph", graph, "--json", graph}, "the input itself");
  expect_refusal({"prove", "sssp.tree", "--graph", graph, "--html", path("./g")},
                 "the input itself");
  expect_refusal({"replay", witness, "--junit", witness}, "the input itself");
  expect_refusal({"merge", witness, "--json", witness}, "the input itself");
  EXPECT_EQ(content_of(graph), "1 0 0\n");
  EXPECT_EQ(content_of(witness), content_of("examples/witnesses/erratum-1.json"));
}

TEST_F(Claims, TheReplayCommandIsQuotedAndOnOneLine) {
  const std::string witness =
      file("a " + std::string(100, 'b'), content_of("examples/witnesses/erratum-1.json"));
  renderings_of({"replay", witness}, 1);
  EXPECT_THAT(last.out, HasSubstr("pathproof replay '" + witness + "'"));
}

}  // namespace
}  // namespace pathproof::detail
