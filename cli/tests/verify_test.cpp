#include <pathproof/cli/tests/testing.hpp>

#include <gmock/gmock.h>

namespace pathproof::detail {
namespace {

using testing::HasSubstr;

struct Expectation {
  std::string answer;
  std::string said;
};

class Verify : public CommandTest {
 protected:
  // Vertices 2 and 3 form a cycle of length zero, and 4 is unreachable.
  std::string graph = "5 6 0\n0 1 0.5\n1 2 2\n0 2 3\n2 3 0\n3 2 0\n4 1 1\n";

  void expect_exit(int exit, const std::vector<Expectation>& expectations,
                   std::vector<std::string> arguments = {}) const {
    arguments.insert(arguments.begin(), {"verify", file("graph", graph), path("answer")});
    for (const auto& [answer, said] : expectations) {
      write_file(path("answer"), answer);
      const auto outcome = run(arguments);
      EXPECT_EQ(outcome.exit, exit) << answer << outcome.err;
      EXPECT_THAT(outcome.out + outcome.err, HasSubstr(said)) << answer;
    }
  }

  // The right distances, with these parents for the vertices 0 to 4.
  static std::string with_parents(std::string_view parents) {
    const std::array distances = {"0", "0.5", "2.5", "2.5", "inf"};
    std::string table;
    for (std::size_t i = 0; i < distances.size(); ++i) {
      table += std::to_string(i) + " " + distances[i] + " " + parents[i] + "\n";
    }
    return table;
  }
};

TEST_F(Verify, AcceptsEveryFormOfARightAnswer) {
  expect_exit(
      0, {
             {run({"solve", file("graph", graph)}).out, "the parents form a shortest-path tree"},
             {with_parents("-012-"), "with parents"},
             {"3 2.5e0\n0 0.0\n1 1/2\n2 2.50\n4 Infinity", "without parents"},
             {"Results\nDistance;Node\n0;0\n0,5;1\n2,5;2\n2,5;3\n", "1 vertex without a row"},
             {"0,0\n1,.5\n2,2.5\n3,2.5\n4,-1\n", "verified"},
             {"0 0.5 2.5 2.5 -1\n", "a list of 5 distances"},
             {"[0, 0.5, 2.5, 2.5, inf]", "a list"},
             {"0\r\n0,5\r\n2,5\r\n2,5\r\nINF\r\n", "decimal commas"},
         });
}

TEST_F(Verify, ARejectionNamesTheVertexAndItsProof) {
  const std::vector<Expectation> wrong = {
      {"0 0.5 3 3 inf",
       "vertex 2\n  answer  gives vertex 2 the distance 3\n  but     its true distance is 2.5 "
       "(0 -> 1 -> 2)\n  and     1 more distance is wrong\n"},
      {"0 0.5 2 2 inf", "rejected at vertex 2"},
      {"1 1.5 3.5 3.5 inf", "it is the source"},
      {"inf 0 2 2 inf", "may be for --source 1"},
      {"0 0\n1 0.5 0\n2 2.5\n3 2.5\n", "gives vertex 2 no parent"},
      {"0 0.5 2.5 inf inf", "says that vertex 3 is unreachable"},
      {"0 0.5 2.5 2.5 9", "no path leads to it"},
      {"0 0\n1 0.5\n2 2.5\n", "has no row"},
      {with_parents("-002-"), "and so a path of length 3"},
      {with_parents("-011-"), "there is no edge 1 -> 3"},
      {with_parents("-032-"), "the cycle 2 -> 3 -> 2"},
      {with_parents("-01--"), "gives vertex 3 no parent"},
      {with_parents("1012-"), "it is the source"},
      {with_parents("-0121"), "so it has none"},
      {with_parents("-412-"), "no path leads to 4"},
  };
  expect_exit(1, wrong);
  expect_exit(1, wrong, {"--tolerance", "1e-3"});
}

TEST_F(Verify, ALargeNumberIsInfinityOnlyWhenTheUserSaysSo) {
  const std::string largest = "0 0.5 2.5 2.5 1.79769e+308";
  expect_exit(1, {{largest, "gives vertex 4 the distance 1.79769e+308\n"},
                  {largest, "give --infinity 1.79769e+308"},
                  {"0 0.5 2.5 2.5 2147483647", "give --infinity 2147483647"}});
  expect_exit(0, {{largest, "1 distance taken as infinite"}}, {"--infinity", "179769e303"});
  expect_exit(0, {{"0\n0.5\n2.5\n2.5\nNone\n", "verified"}}, {"--infinity", "None"});
  expect_exit(1, {{"0 0.5 99 99 99", "says that vertex 2 is unreachable"}}, {"--infinity", "99"});
  EXPECT_THAT(run({"verify", path("graph"), file("answer", "0 0.5 2.5 2.5 1")}).out,
              testing::Not(HasSubstr("--infinity")));
  // It has a zero, but is not the answer from there.
  EXPECT_THAT(run({"verify", path("graph"), file("answer", "inf 0 7 7 inf")}).out,
              testing::Not(HasSubstr("--source")));
}

TEST_F(Verify, SuggestsAToleranceOnlyForRounding) {
  const std::string rounded = "0 0.5 2.5000000000000004 2.5 inf";
  expect_exit(1, {{rounded, "--tolerance 1e-9 accepts"}});
  expect_exit(0, {{rounded, "within a relative error"}}, {"--tolerance", "1e-9"});
  const auto hinted = [&](const std::string& answer) {
    return run({"verify", file("graph", graph), file("answer", answer)}).out.find("--tolerance") !=
           std::string::npos;
  };
  EXPECT_FALSE(hinted("0 0.5 2.5000000000000004 2.6 inf"));
  graph = "2 1 0\n0 1 5000000\n";
  EXPECT_FALSE(hinted("0\n5000001\n"));
}

TEST_F(Verify, ErrorsDoNotBuildUpAlongAPath) {
  // Each label is within 1% of the one before plus the edge.
  graph = "4 3 0\n0 1 100\n1 2 0\n2 3 0\n";
  expect_exit(1, {{"0 101 102 103", "rejected at vertex 2"}}, {"--tolerance", "0.01"});
  expect_exit(0, {{"0 101 99 101", "verified"}}, {"--tolerance", "0.01"});
  graph = "4 5 0\n0 1 100\n0 2 100\n0 3 100\n1 2 1\n2 3 1\n";
  expect_exit(1, {{"0 0 -\n1 100 0\n2 100 1\n3 100 2\n", "a path of length 102"}},
              {"--tolerance", "0.01"});
}

TEST_F(Verify, AnUnreadableAnswerIsBadInputNotAFinding) {
  expect_exit(2, {
                     {"", "empty"},
                     {"vertex\tdistance\n", "no distances"},
                     {"0\n0.5\n", "the list ends after 2 distances"},
                     {"0 1 2 3 4 5", "more distances"},
                     {"0 0\n1 nan\n", "line 2: the distance 'nan' is not a number"},
                     {"0 0\n1\n", "line 2: the distance is missing"},
                     {"0 0\n0 0\n", "line 2: the vertex '0' is listed twice"},
                     {"0 0\n7 1\n", "line 2: the vertex '7' is not in the graph"},
                     {with_parents("-092-"), "line 3: the parent '9'"},
                 });
  expect_exit(2, {{"0", "from 0 to 0.5, such as 1e-9, not '-1'"}}, {"--tolerance", "-1"});
}

TEST_F(Verify, LdbcAnswers) {
  const std::string data = "../shared/data/";
  if (!std::filesystem::exists(data + "dir-output")) GTEST_SKIP() << "there is no " << data;
  EXPECT_EQ(run({"verify", data + "dir-input.e", data + "dir-output", "--source", "1"}).exit, 0);
  std::vector<std::string> arguments = {"verify",
                                        data + "example-undirected.e",
                                        data + "example-undirected-SSSP",
                                        "--source",
                                        "2",
                                        "--undirected"};
  const auto exact = run(arguments);
  EXPECT_EQ(exact.exit, 1);
  EXPECT_THAT(exact.out, testing::StartsWith("rejected at vertex 4\n"));
  arguments.insert(arguments.end(), {"--tolerance", "1e-9"});
  EXPECT_EQ(run(arguments).exit, 0);
}

}  // namespace
}  // namespace pathproof::detail
