// Joining shards, and reopening a whole result.
#include <pathproof/cli/reports/outcome.hpp>
#include <pathproof/cli/tests/claims_testing.hpp>

namespace pathproof::detail {
namespace {

using testing::Each;

class Shards : public Claims {
 protected:
  // Runs three shards, and checks that they merge to the results of one run, in the same order.
  void expect_shards_to_merge(const Arguments& command) {
    for (const std::string index : {"1", "2", "3"}) {
      const Document shard = results_of(plus(command, {"--shard", index + "/3"}), index);
      for (const Document& result : shard.at("results"))
        EXPECT_NE(result.at("verdict"), "proved-bounded");
    }
    const auto without_witnesses = [](Document document) {
      for (Document& result : document.at("results")) result.erase("witness");
      return document;
    };
    EXPECT_EQ(without_witnesses(results_of({"merge", path("3"), path("1"), path("2")})),
              without_witnesses(results_of(command)));
  }

  // A copy of a stored result with one value changed.
  std::string edited(const std::string& name, const std::string& pointer, const Document& value) {
    Document document = stored(name);
    document.at(Document::json_pointer(pointer)) = value;
    return file(name + "-edited", document.dump());
  }

  void run_two_shards(const Arguments& command) {
    results_of(plus(command, {"--shard", "1/2"}), "1");
    results_of(plus(command, {"--shard", "2/2"}), "2");
  }
};

const Arguments small_proof{"prove", "sssp.distances", "--solver", "dijkstra", "--vertices", "3"};

TEST_F(Shards, OfAnAuditMerge) {
  expect_shards_to_merge({"audit", "fb.lemma-IV.9", "fb.same-*", "fb.theorem-V.2",
                          "dijkstra.fibonacci-cost", "--effort", "quick", "--seed", "1"});
}

TEST_F(Shards, OfAProofMergeOnlyWhenWhole) {
  expect_shards_to_merge(
      {"prove", "bundle.lemma-5", "dijkstra.invariant", "bmssp.base-case", "--vertices", "3"});
  expect_refusal({"merge", path("1"), path("3")}, "shard 2 of 3 is missing");
  expect_refusal({"merge", path("1"), path("2")}, "shard 3 of 3 is missing");
  expect_refusal({"merge", path("1"), path("2"), path("2"), path("3")}, "are both shard 2 of 3");
  results_of({"prove", "bundle.lemma-5", "bmssp.base-case", "--vertices", "2", "--shard", "3/3"},
             "other");
  expect_refusal({"merge", path("1"), path("2"), path("other")}, "are not shards of one run");
}

TEST_F(Shards, NeedOneBuildButNotThisOne) {
  run_two_shards(small_proof);
  const std::string other = edited("2", "/build", "other");
  expect_refusal({"merge", path("1"), other},
                 other + " are not shards of one run: they differ in the build");
  const Document whole = results_of({"merge", edited("1", "/build", "other"), other});
  EXPECT_EQ(whole.at("build"), "other");
  EXPECT_EQ(whole.at("results").at(0).at("verdict"), "proved-bounded");
}

TEST_F(Shards, ProveNothingUnlessTheirGraphsAddUp) {
  run_two_shards(small_proof);
  results_of({"merge", path("1"), edited("2", "/results/0/graphs", 1)}, "result.json", 3);
  // One shard has the specification, so two copies of the other lack it.
  run_two_shards({"prove", "fb.lemma-III.4", "--vertices", "1", "--edges", "0"});
  const std::string idle = stored("1").at("results").back().at("verdict") == "proved" ? "2" : "1";
  const Document whole = results_of(
      {"merge", path(idle), edited(idle, "/shard/index", idle == "1" ? 2 : 1)}, "result.json", 3);
  EXPECT_EQ(whole.at("results").back().at("subject"), "specification");
  EXPECT_EQ(whole.at("results").back().at("verdict"), "inconclusive");
}

TEST_F(Shards, FailOnlyOnAFindingOrAnUnfinishedSearch) {
  const Document idle = results_of({"audit", "sssp.tree", "--solver", "dijkstra", "--cases", "5",
                                    "--seed", "1", "--shard", "9/9"});
  EXPECT_EQ(idle.at("results").at(0).at("verdict"), "inconclusive");
  results_of({"prove", "sssp.tree", "--solver", "bmssp", "--vertices", "4", "--budget", "0.01",
              "--shard", "1/2"},
             "result.json", 3);

  Report shard{.command = "audit", .options = {.shard = {1, 2}}};
  EXPECT_EQ(exit_for(shard), Exit::ok);
  shard.results = {{.verdict = Verdict::refuted, .expected = true}};
  EXPECT_EQ(exit_for(shard), Exit::ok);
  shard.results.push_back({.verdict = Verdict::refuted});
  EXPECT_EQ(exit_for(shard), Exit::finding);
}

TEST_F(Shards, AWholeResultKeepsItsVerdictsEvenOfAnUnknownClaim) {
  results_of({"audit", "sssp.tree", "--solver", "dijkstra", "--cases", "50", "--seed", "1"},
             "whole");
  // Today's rules would call this inconclusive.
  EXPECT_EQ(results_of({"merge", edited("whole", "/results/0/exercised", 0)})
                .at("results")
                .at(0)
                .at("verdict"),
            "held");
  EXPECT_THAT(renderings_of({"merge", edited("whole", "/results/0/claim", "sssp.retired")}),
              Each(HasSubstr("sssp.retired")));
  EXPECT_EQ(stored(), stored("whole-edited"));
}

TEST_F(Shards, AReplayReopens) {
  renderings_of({"replay", "examples/witnesses/erratum-1.json"}, 1);
  Document replayed = stored();
  Document reopened = results_of({"merge", edited("result.json", "/version", "0.0.1")}, "again", 1);
  replayed["version"] = "0.0.1";
  replayed["results"][0]["witness"]["file"] = reopened["results"][0]["witness"]["file"];
  EXPECT_EQ(reopened, replayed);
  EXPECT_THAT(last.out, testing::StartsWith("refuted  bmssp.lemma-3.10"));
  results_of({"merge", edited("result.json", "/results/0/claim", "bmssp.retired")}, "again", 1);
  expect_refusal({"merge", edited("result.json", "/results", Document::array())},
                 "exactly one result");
}

TEST_F(Shards, AFaultShowsInEveryRendering) {
  renderings_of({"replay", "examples/witnesses/erratum-1.json"}, 1);
  Document spent = stored();
  spent["results"][0].erase("witness");
  spent["results"][0].update(
      {{"verdict", "inconclusive"}, {"expected", false}, {"error", "our own bug"}});
  EXPECT_THAT(renderings_of({"merge", file("spent", spent.dump())}, 3),
              Each(HasSubstr("our own bug")));

  Document erratum = results_of({"audit", "bmssp.lemma-3.10", "--solver", "bmssp-published",
                                 "--effort", "quick", "--seed", "7"});
  ASSERT_EQ(erratum["results"][0]["verdict"], "refuted");
  erratum["results"][0]["error"] = "our own bug";
  EXPECT_THAT(
      renderings_of({"merge", file("faulty", erratum.dump()), "--out", path("out")}, 3).back(),
      Not(HasSubstr("badge known")));
}

}  // namespace
}  // namespace pathproof::detail
