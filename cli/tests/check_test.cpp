// pathproof check: testlib's exit codes, and who gets the blame.
#include <pathproof/cli/tests/process_testing.hpp>

#include <gmock/gmock.h>

namespace pathproof::detail {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

class ContestChecker : public CommandTest {
 protected:
  int check(std::string_view output, const std::vector<std::string>& more = {}) {
    std::vector<std::string> arguments{"check", file("input", input), file("output", output),
                                       file("answer", answer)};
    arguments.insert(arguments.end(), more.begin(), more.end());
    const CommandOutcome outcome = run(arguments);
    EXPECT_EQ(outcome.out, "");
    message = outcome.err;
    return outcome.exit;
  }

  // Two shortest paths lead to 2, and none to 3.
  std::string input = "4 3 0\n0 1 2\n1 2 3\n0 2 5\n";
  std::string answer = "0 2 5 -1\n";
  std::string message;
};

TEST_F(ContestChecker, TellsRightFromWrongFromMalformed) {
  EXPECT_EQ(check("\xef\xbb\xbf@settle 0 0\r\n0\r\n2.0\r\n5\r\ninf"), 0);
  EXPECT_EQ(message, "ok 4 distances, exact\n");
  EXPECT_EQ(check("0 2 6 -1"), 1);
  EXPECT_EQ(message,
            "wrong answer the output gives vertex 2 the distance 6, but its true distance is 5 "
            "(0 -> 2)\n");
  for (const char* output :
       {"", "0 2 5", "0 2 5 -1 0", "0 2 five -1", "0 2 1e999999999 -1", "\x01\xff"}) {
    EXPECT_EQ(check(output), 2) << output;
    EXPECT_THAT(message, StartsWith("wrong output format "));
  }
  EXPECT_EQ(run({"check", path("input"), path("absent"), path("answer")}).exit, 2);
}

TEST_F(ContestChecker, IsExactUnlessToldOtherwise) {
  input = "2 1 0\n0 1 9007199254740993\n";
  answer = "";
  EXPECT_EQ(check("0 9007199254740993"), 0);
  EXPECT_EQ(check("0 9007199254740992"), 1);
  EXPECT_EQ(run({"check", path("input"), path("output"), "/dev/null"}).exit, 1);
  EXPECT_EQ(check("0 9007199254740992", {"--tolerance", "1e-9"}), 0);
  EXPECT_EQ(check("0 9.1e15", {"--tolerance", "1e-9"}), 1);
}

TEST_F(ContestChecker, NeverBlamesTheContestantForTheJury) {
  for (const std::vector<std::string>& usage :
       std::vector<std::vector<std::string>>{{"--nonsense"},
                                             {"--protocol", "none"},
                                             {"--tolerance", "1"},
                                             {"-appes"},
                                             {path("input")},
                                             {path("input/report")},
                                             {"--protocol", "library-checker"},
                                             {"--protocol", "dimacs"}}) {
    EXPECT_EQ(check(answer, usage), 3) << usage.back();
  }
  EXPECT_EQ(run({"check", path("input")}).exit, 3);
  EXPECT_EQ(run({"check", path("input"), path("output"), path("absent")}).exit, 3);
  answer = "0 2 6 -1";
  for (const char* output : {"0 2 6 -1", "0 2 5 -1", "nonsense"}) {
    EXPECT_EQ(check(output), 3);
    EXPECT_THAT(message, StartsWith("FAIL the jury's answer"));
  }
  input = "4 2 0\n0 1 2\n1 2 -3\n";
  EXPECT_EQ(check(answer), 3);
  EXPECT_THAT(message, HasSubstr("input, line 3"));
}

TEST_F(ContestChecker, AcceptsAnyShortestTreeInTheInputsOwnNumbers) {
  answer = "0 2 5 -1\n-1 0 0 -1\n";
  EXPECT_EQ(check("0 2 5 -1 -1 0 1 -1", {"--parents"}), 0);
  EXPECT_EQ(check("0 2 5 -1 -1 2 0 -1", {"--parents"}), 1);
  input = "3 2\n2 1 4\n2 3 1\n";
  answer = "5 1 0 2 3 -1";
  EXPECT_EQ(check(answer, {"--parents", "--undirected", "--source", "3"}), 0);
  input = "p sp 2 1\na 1 2 7\n";
  answer = "0 7";
  EXPECT_EQ(check("0 8", {"--protocol", "dimacs"}), 1);
  EXPECT_THAT(message, HasSubstr("is 7 (1 -> 2)"));
}

TEST_F(ContestChecker, AcceptsAnyShortestPath) {
  input = "3 4 0 2\n0 1 9\n0 1 2\n1 2 3\n0 2 5\n";
  answer = "5 1\n0 2\n";
  EXPECT_EQ(check("5 2\n0 1\n1 2\n", {"--protocol", "library-checker"}), 0);
  EXPECT_EQ(check("5 1\n0 1\n", {"--protocol", "library-checker"}), 1);
  EXPECT_THAT(message, HasSubstr("ends its path at 1, but the target is 2"));
  EXPECT_EQ(check("-1\n", {"--protocol", "library-checker"}), 1);
}

TEST_F(ContestChecker, WritesTestlibsReport) {
  EXPECT_EQ(check(answer, {path("report")}), 0);
  EXPECT_EQ(content_of(path("report")), "4 distances, exact");
  EXPECT_EQ(check("0 2 6 -1", {path("report"), "-appes"}), 1);
  EXPECT_THAT(content_of(path("report")),
              HasSubstr("<result outcome = \"wrong-answer\">the output gives vertex 2"));
  EXPECT_THAT(content_of(path("report")), HasSubstr("(0 -&#62; 2)</result>"));
}

TEST_F(ContestChecker, NeverGuessesHowVerticesAreNumbered) {
  input = "3 1 1\n1 2 5\n";
  for (const char* meant : {"0 5 -1", "-1 0 5"}) {
    answer = meant;
    for (const char* output : {"0 5 -1", "-1 0 5"})
      EXPECT_EQ(check(output), answer == output ? 0 : 1) << meant << " " << output;
  }
  answer = "";
  EXPECT_EQ(check("0 5 -1"), 3);
  EXPECT_THAT(message, HasSubstr("give --first-vertex 0 or --first-vertex 1"));
  EXPECT_EQ(check("0 5 -1", {"--first-vertex", "1"}), 0);
  EXPECT_EQ(check("0 5 -1", {"--first-vertex", "0"}), 1);
  input = "3 1 0\n0 1 5\n";
  EXPECT_EQ(check("0 5 -1", {"--first-vertex", "1"}), 3);
}

TEST_F(ContestChecker, TakesTheInfinityThatItAdvises) {
  input = "3 1 0\n0 1 5\n";
  answer = "";
  EXPECT_EQ(check("0 5 1000000000"), 1);
  EXPECT_THAT(message, HasSubstr("--infinity 1000000000"));
  EXPECT_EQ(check("0 5 1000000000", {"--infinity", "1000000000"}), 0);
}

TEST_F(ContestChecker, IsCalledAsTestlibAndOnlineJudgeToolsCallIt) {
  EXPECT_EQ(check(answer, {"--testset", "tests", "--group", "1"}), 0);
  EXPECT_EQ(check(answer, {"--group", ""}), 0);
  EXPECT_EQ(run({"check", path("input"), path("output")}).exit, 0);
  EXPECT_EQ(run({"check", path("input"), file("output", "0 2 6 -1")}).exit, 1);
}

TEST_F(ContestChecker, IsCalledAsKattisAndDomjudgeCallIt) {
  const auto validate = [&](const std::string& output) {
    const std::string call = R"(printf %s "$1" | "$0" check "$2" "$3" "$4/" --kattis)";
    return run_shell(call, {output, file("input", input), file("answer", answer), path("feedback")})
        .code;
  };
  EXPECT_EQ(validate("0 2 5 -1"), 42);
  for (const char* output : {"", "0 2 five -1", "0 2 6 -1"}) EXPECT_EQ(validate(output), 43);
  EXPECT_THAT(content_of(path("feedback/judgemessage.txt")), HasSubstr("its true distance is 5"));
  answer = "0 2 6 -1";
  EXPECT_EQ(validate(answer), 3);
}

}  // namespace
}  // namespace pathproof::detail
