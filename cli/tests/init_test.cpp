// pathproof init: each adapter is built and gated by the very commands that init prints.
#include <pathproof/cli/tests/gate_testing.hpp>

#include <cstdlib>
#include <sstream>

namespace pathproof::detail {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

class Init : public GateTest {
 protected:
  void TearDown() override {
    fs::current_path(home_);
    GateTest::TearDown();
  }

  void enter(const std::string& folder) const {
    fs::create_directories(path(folder));
    fs::current_path(path(folder));
  }

  // Writes and builds the adapter, and returns its command line.
  Arguments prepare(const std::string& language, const std::string& protocol = "default") const {
    enter(protocol == "default" ? language : language + "-" + protocol);
    return built_by(run({"init", language, "--protocol", protocol}));
  }

  static Arguments built_by(const CommandOutcome& outcome) {
    EXPECT_EQ(outcome.exit, 0) << outcome.err;
    std::istringstream lines(outcome.out);
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("  pathproof gate")) {
        std::istringstream words(line.substr(line.find(" -- ") + 4));
        return {std::istream_iterator<std::string>(words), {}};
      }
      if (line.starts_with("  ")) {
        EXPECT_EQ(std::system(line.c_str()), 0) << line;
      }
    }
    return {};
  }

  void expect_pass(Arguments flags, const Arguments& program) {
    flags.insert(flags.end(), {"--max-vertices", "100"});
    EXPECT_EQ(gate(flags, program).verdict, GateVerdict::passed) << program.back() << last.out;
  }

  // The calls take the place of the comment that asks for them.
  void expect_traced(const std::string& language, const std::string& adapter,
                     const std::string& calls) {
    enter(language + "-traced");
    const CommandOutcome outcome = run({"init", language, "--trace", "bmssp"});
    std::string text = content_of(adapter);
    const std::size_t comment =
        text.find_first_of("#/", text.rfind('\n', text.find("Your solver calls")));
    text.replace(comment, text.find('\n', comment) - comment, calls);
    std::ignore = file(language + "-traced/" + adapter, text);
    std::ignore = file(language + "-traced/case", "1 0 0\n");
    std::string command = join(built_by(outcome), " ") + " < case > printed";
    command.replace(command.find("{k}"), 3, "7");
    ASSERT_EQ(std::system(command.c_str()), 0) << command;
    EXPECT_THAT(content_of("printed"),
                testing::MatchesRegex("@params 7 2 ?\n@pivots 1 / 2 ?\n0 ?\n"));
  }

  void expect_ready(const std::string& language) {
    Arguments program = prepare(language);
    expect_pass({"--batch"}, program);
    expect_pass({"--batch", "--trace", "dijkstra"}, program);
    program.emplace_back("--parents");
    expect_pass({"--batch", "--parents", "--weights", "decimal"}, program);
    // A share of the cases, since each starts a process.
    expect_pass({"--parents", "--shard", "1/60"}, program);

    std::ignore = file(language + "/case", "3 1 0\n0 1 5\n");
    const std::string command = join(program, " ") + " < case > printed";
    ASSERT_EQ(std::system(command.c_str()), 0);
    EXPECT_THAT(content_of("printed"),
                testing::MatchesRegex("@settle 0 0 ?\n@settle 1 5 ?\n0 5 inf ?\n-1 0 -1 ?\n"));

    for (const std::string protocol : {"pairs", "bounded"})
      expect_pass({"--batch", "--weights", "decimal", "--protocol", protocol},
                  prepare(language, protocol));
  }

 private:
  fs::path home_ = fs::current_path();
};

TEST_F(Init, TheCheapAdaptersPassTheGate) {
  for (const char* language : {"python", "cpp", "javascript"}) expect_ready(language);
}

TEST_F(Init, TheCheapAdaptersHaveAFunctionForEachLineOfATrace) {
  const std::string calls = "trace_params(parameter(\"K\", 1), parameter(\"X\", 2)); ";
  expect_traced("python", "adapter.py", calls + "trace_pivots([1], {2})");
  expect_traced("cpp", "adapter.cpp", calls + "trace_pivots(std::vector{1}, 2);");
  expect_traced("javascript", "adapter.mjs",
                "lines.traceParams(lines.parameter('K', 1), 2); lines.tracePivots([1], [2]);");
  enter("dijkstra");
  expect_pass({"--batch", "--trace", "dijkstra"},
              built_by(run({"init", "python", "--trace", "dijkstra"})));
}

TEST_F(Init, DISABLED_TheOtherAdaptersHaveThemToo) {
  expect_traced("rust", "adapter.rs",
                "trace_params(parameter(\"K\", 1), 2); trace_pivots(&vec![1], [2]);");
  expect_traced("go", "adapter.go",
                "traceParams(parameter(\"K\", 1), 2); tracePivots([]int{1}, 2)");
  expect_traced("java", "Adapter.java",
                "PathproofTrace.traceParams(PathproofTrace.parameter(\"K\", 1), 2); "
                "PathproofTrace.tracePivots(List.of(1), new int[] {2});");
}

TEST_F(Init, DISABLED_TheOtherAdaptersPassTheGate) {
  for (const char* language : {"rust", "go", "java"}) expect_ready(language);
}

TEST_F(Init, ASlipInTheAdaptersSolverIsCaught) {
  Arguments program = prepare("python");
  std::string text = content_of("adapter.py");
  const std::string right = "parents[head] = tail";
  std::ignore = file("python/adapter.py",
                     text.replace(text.find(right), right.size(), "parents[head] = source"));
  program.emplace_back("--parents");
  EXPECT_EQ(gate({"--batch", "--parents"}, program).failure.value().kind, FailureKind::wrong_path);
}

TEST_F(Init, WritesTheFilesOfTheTreeAsTheyAre) {
  const fs::path sources = fs::absolute("examples/adapters");
  for (const char* language : {"python", "cpp", "rust", "go", "java", "javascript"}) {
    enter(language);
    EXPECT_EQ(run({"init", language}).exit, 0);
    EXPECT_EQ(std::distance(fs::directory_iterator("."), {}), 2);
    for (const fs::path& written : fs::directory_iterator(".")) {
      EXPECT_EQ(content_of(written), content_of(sources / language / written));
    }
  }
}

TEST_F(Init, ReplacesNothingAndLeavesNoHalf) {
  enter("taken");
  const std::string mine = file("taken/pathproof_trace.py", "mine");
  const CommandOutcome refused = run({"init", "python"});
  EXPECT_EQ(refused.exit, 2);
  EXPECT_THAT(refused.err, HasSubstr("pathproof_trace.py is there already"));
  EXPECT_EQ(content_of(mine), "mine");
  EXPECT_FALSE(fs::exists("adapter.py"));

  fs::create_symlink("elsewhere", "adapter.rs");
  EXPECT_EQ(run({"init", "rust"}).exit, 2);
  EXPECT_TRUE(fs::is_symlink("adapter.rs"));
  EXPECT_FALSE(fs::exists("elsewhere"));
  EXPECT_THAT(run({"init", "cobol"}).err, HasSubstr("choose from python, cpp"));
  EXPECT_THAT(run({"init", "go", "--protocol", "dimacs"}).err,
              HasSubstr("no adapter for the dimacs"));
}

}  // namespace
}  // namespace pathproof::detail
