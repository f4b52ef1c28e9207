// The commands that decide claims, as a user runs them: audit, prove, replay and merge; and the
// small ones beside them.
#include <pathproof/cli/testing.hpp>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <set>

namespace pathproof::detail {
namespace {

using Json = nlohmann::json;
using Words = std::vector<std::string>;
using testing::HasSubstr;

class Claims : public CommandTest {
 protected:
  // Runs the command with --json NAME, and returns what it wrote.
  Json results_of(Words arguments, const std::string& name = "result.json", int exit = 0) {
    arguments.insert(arguments.end(), {"--out", path("out"), "--json", path(name)});
    last = run(arguments);
    EXPECT_EQ(last.exit, exit) << last.out << last.err;
    return Json::parse(content_of(path(name)));
  }

  static void expect_refusal(const Words& arguments, const std::string& cause) {
    const CommandOutcome outcome = run(arguments);
    EXPECT_EQ(outcome.exit, 2) << cause;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }

  // Runs three shards, and checks that they merge to the verdicts and counts of one run.
  void expect_shards_to_merge(const Words& command) {
    for (const std::string index : {"1", "2", "3"}) {
      Words arguments = command;
      arguments.insert(arguments.end(), {"--shard", index + "/3"});
      const Json shard = results_of(arguments, index);
      for (const Json& result : shard.at("results"))
        EXPECT_NE(result.at("verdict"), "proved-bounded");
    }
    const auto without_witnesses = [](const Json& document) {
      std::set<Json> results;
      for (Json result : document.at("results")) {
        result.erase("witness");
        results.insert(result);
      }
      return results;
    };
    EXPECT_EQ(without_witnesses(results_of({"merge", path("3"), path("1"), path("2")})),
              without_witnesses(results_of(command)));
  }

  CommandOutcome last;
};

const Words erratum_1{"audit", "bmssp.lemma-3.10", "--effort", "quick", "--seed", "7"};

TEST_F(Claims, AnAuditFindsShrinksAndReplaysAnErratum) {
  const Json results = results_of(erratum_1).at("results");
  EXPECT_THAT(last.out, testing::StartsWith("seed 7\n"));
  EXPECT_THAT(last.out, HasSubstr("(known erratum 1; distances are still right)"));
  EXPECT_EQ(results.at(0).at("verdict"), "held");
  EXPECT_EQ(results.at(1).at("verdict"), "refuted");
  EXPECT_LE(results.at(1).at("witness").at("vertices"), 6);

  const std::string witness = results.at(1).at("witness").at("file");
  const CommandOutcome again = run({"replay", witness});
  EXPECT_EQ(again.exit, 1);
  EXPECT_THAT(again.out, HasSubstr("is still in D"));
  Json repaired = Json::parse(content_of(witness));
  repaired["subject"] = "bmssp";
  EXPECT_EQ(run({"replay", file("repaired.json", repaired.dump())}).exit, 0);
}

TEST_F(Claims, TheNumberOfJobsChangesNothing) {
  Words one = erratum_1;
  one.insert(one.end(), {"--jobs", "1"});
  Words three = erratum_1;
  three.insert(three.end(), {"--jobs", "3"});
  EXPECT_EQ(results_of(one), results_of(three));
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
  const Json report =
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
  expect_refusal({"prove", "bmssp.theorem-1.1"}, "none of those claims has a proof");
  expect_refusal({"count", "--solver", "spira", "--param", "k=2"}, "has a parameter 'k'");
  expect_refusal({"solve", "examples/harbour.gr", "--solver", "bundle"},
                 "the edge 2 -> 4 of weight 103 has no reverse");
  expect_refusal({"replay", path("absent")}, "cannot read");
  expect_refusal({"replay", file("cut", "{\n\"format\": 1,")}, "line 2");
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
  const Json results = results_of({"prove", "--effort", "quick"}).at("results");
  EXPECT_GT(results.size(), 70U);
  for (const Json& result : results)
    EXPECT_THAT(result.at("verdict").get<std::string>(), testing::StartsWith("proved")) << result;
}

TEST_F(Claims, AProofOfOneShapeFindsAnErratumAndReplaysIt) {
  const std::string shape = file("shape", "5 6 0\n0 1 1\n1 2 1\n0 3 1\n2 4 1\n3 4 1\n1 3 1\n");
  const Json results = results_of({"prove", "bmssp.lemma-3.10", "--graph", shape}).at("results");
  EXPECT_EQ(results.at(0).at("verdict"), "proved-bounded");
  EXPECT_FALSE(results.at(0).contains("bound"));
  EXPECT_EQ(results.at(1).at("verdict"), "refuted");
  EXPECT_EQ(run({"replay", results.at(1).at("witness").at("file")}).exit, 1);
}

TEST_F(Claims, TheShippedShapesReachTheirBranches) {
  const Json bmssp = results_of({"prove", "bmssp.lemma-3.7", "--solver", "bmssp", "--graph",
                                 "examples/shapes/bmssp-partial-calls.gr"});
  EXPECT_GT(bmssp.at("coverage").at("bmssp").at("partial calls"), 0);
  EXPECT_GT(bmssp.at("coverage").at("bmssp").at("block splits"), 0);
  for (const std::string line : {"12", "17"}) {
    const Json bundle =
        results_of({"prove", "bundle.lemma-7.3", "--solver", "bundle", "--undirected", "--graph",
                    "examples/shapes/bundle-line-" + line + ".gr"});
    EXPECT_GT(bundle.at("coverage").at("bundle").at("labels lowered on line " + line), 0);
  }
}

TEST_F(Claims, ShardsOfAnAuditMerge) {
  expect_shards_to_merge({"audit", "fb.lemma-IV.9", "fb.same-*", "fb.theorem-V.2",
                          "dijkstra.fibonacci-cost", "--effort", "quick", "--seed", "1"});
}

TEST_F(Claims, ShardsOfAProofMergeOnlyWhenWhole) {
  expect_shards_to_merge({"prove", "bundle.lemma-5", "bmssp.base-case", "--vertices", "3"});
  expect_refusal({"merge", path("1"), path("3")}, "shard 2 of 3 is missing");
  expect_refusal({"merge", path("1"), path("2")}, "shard 3 of 3 is missing");
  expect_refusal({"merge", path("1"), path("2"), path("2"), path("3")}, "are both shard 2 of 3");
  results_of({"prove", "bundle.lemma-5", "bmssp.base-case", "--vertices", "2", "--shard", "3/3"},
             "other");
  expect_refusal({"merge", path("1"), path("2"), path("other")}, "are not shards of one run");
}

TEST_F(Claims, CountSweepsParametersAndSplitsPhases) {
  ASSERT_EQ(run({"count", "--solver", "bmssp", "--param", "k=1,2", "--family", "path",
                 "--max-vertices", "512", "--json", path("c")})
                .exit,
            0);
  const Json series = Json::parse(content_of(path("c"))).at("series");
  ASSERT_EQ(series.size(), 4U);
  // On a path, Dijkstra's algorithm adds once for each edge, and has nothing to compare.
  EXPECT_EQ(
      series.at(0).at("sizes").at(1).at("total"),
      Json::parse(
          R"({"additions": 511, "comparisons": 0, "queue_operations": 1024, "edges_scanned": 511})"));
  EXPECT_EQ(series.at(3).at("parameters"), "k=2");
  EXPECT_EQ(series.at(3).at("sizes").at(1).at("phases").at("transform").at("edges_scanned"), 511);
  EXPECT_THAT(series.at(3).at("comparison").get<std::string>(), HasSubstr("no size measured"));
}

TEST_F(Claims, GeneratedGraphsCanBeSolvedAndVerified) {
  const std::string graph = file(
      "graph", run({"generate", "complete-exponential", "--vertices", "60", "--seed", "1"}).out);
  EXPECT_EQ(run({"generate", "complete-exponential", "--vertices", "60", "--seed", "1"}).out,
            content_of(graph));
  const std::string answer = file("answer", run({"solve", graph}).out);
  for (const std::string method : {"forward-only", "forward-backward"}) {
    const CommandOutcome outcome = run({"verify", graph, answer, "--method", method});
    EXPECT_EQ(outcome.exit, 0);
    EXPECT_THAT(outcome.out, testing::ContainsRegex("examined [0-9]{3} of the 3,540 edges"));
    const CommandOutcome wrong = run({"verify", file("small", "3 3 0\n0 1 1\n1 2 1\n0 2 3\n"),
                                      file("tree", "0 0 -\n1 1 0\n2 3 0\n"), "--method", method});
    EXPECT_EQ(wrong.exit, 1);
    EXPECT_THAT(wrong.out, HasSubstr("the edge 1 -> 2 reaches it at 2"));
  }
  expect_refusal({"verify", path("small"), file("list", "0 1 2\n"), "--method", "forward-only"},
                 "has no parents");
  EXPECT_EQ(run({"solve", file("pair", "2 1 0\n1 0 0.5\n"), "--all-pairs"}).out,
            "source\tvertex\tdistance\tparent\n0\t0\t0\t\n0\t1\tinf\t\n1\t0\t0.5\t1\n1\t1\t0\t\n");
}

TEST_F(Claims, EachCommandsHelpHasAnExample) {
  for (const std::string command : {"audit", "prove", "gate", "solve", "verify", "count",
                                    "generate", "replay", "merge", "list"}) {
    EXPECT_THAT(run({command, "--help"}).out, HasSubstr("Example:\n  pathproof " + command));
  }
}

// To bring the page up to date: pathproof list claims --markdown > docs/claims.md
TEST_F(Claims, ThePageOfClaimsMatchesTheRegistry) {
  EXPECT_TRUE(run({"list", "claims", "--markdown"}).out == content_of("docs/claims.md"));
}

}  // namespace
}  // namespace pathproof::detail
