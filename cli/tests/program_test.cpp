// What holds across the commands.
#include <pathproof/audit/results/build.hpp>
#include <pathproof/cli/tests/claims_testing.hpp>

namespace pathproof::detail {
namespace {

using Program = Claims;

TEST_F(Program, GeneratedGraphsCanBeSolvedAndVerified) {
  const std::string graph = file(
      "graph", run({"generate", "complete-exponential", "--vertices", "60", "--seed", "1"}).out);
  EXPECT_EQ(run({"generate", "complete-exponential", "--vertices", "60", "--seed", "1"}).out,
            content_of(graph));
  const std::string answer = file("answer", run({"solve", graph}).out);
  for (const std::string method : {"forward-only", "forward-backward"}) {
    const CommandOutcome outcome = run({"verify", graph, answer, "--method", method});
    EXPECT_EQ(outcome.exit, 0);
    EXPECT_THAT(outcome.out, testing::ContainsRegex("read [0-9]{3} entries .* of 3,540 edges"));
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

TEST_F(Program, EachCommandsHelpHasAnExample) {
  for (const std::string command : {"audit", "prove", "gate", "solve", "verify", "count",
                                    "generate", "replay", "merge", "list", "init", "check"}) {
    EXPECT_THAT(run({command, "--help"}).out, HasSubstr("Example:\n  pathproof " + command));
  }
}

// To bring the page up to date: pathproof list claims --markdown > docs/claims.md
TEST_F(Program, ThePageOfClaimsMatchesTheRegistry) {
  EXPECT_TRUE(run({"list", "claims", "--markdown"}).out == content_of("docs/claims.md"));
}

TEST_F(Program, EveryResultNamesItsCommandAndBuild) {
  const Build build = this_build();
  EXPECT_THAT(build.digest, testing::MatchesRegex("[0-9a-f]{16}"));
  EXPECT_EQ(run({"--version"}).out, "pathproof " + build.text() + "\n");
  const std::string graph = file("g", "2 1 0\n0 1 1\n");
  for (const Arguments& command : {Arguments{"audit", "sssp.distances", "--graph", graph},
                                   {"prove", "sssp.tree", "--vertices", "1"},
                                   {"replay", "examples/witnesses/erratum-1.json"},
                                   {"count", "--max-vertices", "4"},
                                   {"solve", graph},
                                   {"list", "solvers"}}) {
    run(plus(command, {"--json", path("result.json")}));
    const Document result = stored();
    EXPECT_EQ(result.at("format"), 1);
    EXPECT_EQ(result.at("command"), command.front());
    EXPECT_EQ(result.at("version"), build.version);
    EXPECT_EQ(result.at("build"), build.digest);
  }
}

}  // namespace
}  // namespace pathproof::detail
