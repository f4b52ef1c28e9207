// What the terminal says first, and how much.
#include <pathproof/cli/tests/claims_testing.hpp>

namespace pathproof::detail {
namespace {

using testing::AllOf;

std::size_t occurrences(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (auto at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

TEST_F(Claims, AWholeAuditLeadsWithEachErratumOnceAndHidesNothingUnexpected) {
  Document report = results_of({"audit", "--effort", "quick", "--seed", "1"});
  EXPECT_LE(occurrences(last.out, "\n"), 75U) << last.out;
  for (int number = 1; number <= 12; ++number)
    EXPECT_EQ(occurrences(last.out, "Known erratum " + std::to_string(number) + " refutes"), 1U);
  EXPECT_EQ(occurrences(last.out, "  replay  "), 12U);
  EXPECT_EQ(occurrences(last.out, "  graph   "), 3U);
  EXPECT_THAT(last.out, AllOf(HasSubstr("fb.lower-bound"), HasSubstr("Next: pathproof audit "),
                              Not(HasSubstr("bmssp.recursion-tree"))));

  const std::string verbose =
      run({"merge", path("result.json"), "--verbose", "--out", path("out")}).out;
  for (const Document& result : report.at("results"))
    EXPECT_THAT(verbose, HasSubstr("  " + result.at("claim").get<std::string>() + " ("));

  for (Document& result : report.at("results")) {
    if (result.at("claim") == "bmssp.lemma-3.10" && result.at("verdict") == "refuted") {
      result.erase("erratum");
      result["expected"] = false;
    }
    if (result.at("claim") == "bundle.lemma-5") result["error"] = "our own bug";
  }
  results_of({"merge", file("edited", report.dump())}, "again.json", 1);
  EXPECT_THAT(last.out,
              AllOf(HasSubstr("refuted  bmssp.lemma-3.10 on bmssp-published (not a known"),
                    HasSubstr("In doubt: our own bug\n  bundle.lemma-5 on bundle")));
}

TEST_F(Claims, TheNextCommandRepeatsTheSameCases) {
  const std::string graph = file("my graph", "0 1 2\n1 2 3\n0 2 9\n");
  results_of({"audit", "bmssp.*", "--seed", "90210", "--effort", "quick", "--solver", "bmssp",
              "--graph", graph, "--undirected"});
  const std::string flags =
      " --seed 90210 --effort quick --solver bmssp --graph '" + graph + "' --undirected\n";
  EXPECT_THAT(last.out, HasSubstr(flags));
  EXPECT_THAT(run({"merge", path("result.json"), "--out", path("out")}).out, HasSubstr(flags));
}

TEST_F(Claims, AFewClaimsAreExplainedInWords) {
  const std::string text = renderings_of({"audit", "dijkstra.fibonacci-cost", "dijkstra.operations",
                                          "--effort", "quick", "--seed", "1"})
                               .front();
  EXPECT_THAT(text, AllOf(HasSubstr("A run makes at most n insertions"),
                          HasSubstr("no counterexample in 1,500 runs, of which"),
                          HasSubstr("times the stated bound, where 5 times is allowed")));
}

}  // namespace
}  // namespace pathproof::detail
