// What is kept, and what is left behind, when a run is cut short.
#include <pathproof/cli/tests/claims_testing.hpp>
#include <pathproof/cli/tests/process_testing.hpp>

namespace pathproof::detail {
namespace {

class Interruption : public Claims {
 protected:
  void SetUp() override { std::filesystem::create_directories(path("")); }

  // In the scratch folder. `program` is first on PATH, as cvc5, and may signal the command.
  Execution command_with(const std::string& program, const std::string& command) {
    std::filesystem::permissions(file("bin/cvc5", "#!/bin/sh\n" + program + "\n"),
                                 std::filesystem::perms::owner_all);
    return run_shell(R"(cd "$1"; export PATH=$1/bin:$PATH TMPDIR=$1/bin; exec "$0" )" + command,
                     {path("")});
  }

  // Signals the command once it has used a second of CPU time.
  Execution signalled_when_busy(const std::string& command) {
    return run_shell(R"(cd "$1"
        (until (($(cut -d ' ' -f 14 /proc/$$/stat) > 100)); do sleep 0.05; done; kill $$) &
        exec "$0" )" + command,
                     {path("")});
  }

  void expect_death_by(const Execution& execution, int signal) const {
    EXPECT_EQ(execution.end, Execution::End::signalled) << execution.errors;
    EXPECT_EQ(execution.code, signal);
  }

  bool child_is_gone() const {
    return eventually([&] { return is_gone(content_of(path("child"))); });
  }

  const std::string hangs = "sleep 600 & echo $! > child; ";
};

TEST_F(Interruption, AnAuditSavesItsWitnessesAndDecidesNothingUnfinished) {
  expect_death_by(signalled_when_busy("audit bmssp.lemma-3.9.proof-step fb.lemma-IV.2 --seed 1 "
                                      "--solver bmssp-published --solver forward-backward "
                                      "--cases 10000000 --json result.json"),
                  SIGTERM);
  const Document results = stored().at("results");
  ASSERT_EQ(results.size(), 2U);
  EXPECT_EQ(results[0].at("verdict"), "refuted");
  EXPECT_EQ(run({"replay", path(results[0].at("witness").at("file"))}).exit, 1);
  EXPECT_EQ(results[1].at("verdict"), "inconclusive");
  EXPECT_EQ(results[1].at("error"), interrupted_text);
}

TEST_F(Interruption, AnExperimentThatGoesOnIsLeftBehind) {
  expect_death_by(signalled_when_busy("audit fb.theorem-IV.10 --effort deep --json result.json"),
                  SIGTERM);
  EXPECT_EQ(stored().at("results").at(0).at("verdict"), "inconclusive");
}

TEST_F(Interruption, ACountKeepsTheSizesThatItFinished) {
  expect_death_by(signalled_when_busy("count --max-vertices 1048576 --json result.json"), SIGTERM);
  EXPECT_EQ(stored().at("interrupted"), true);
  EXPECT_THAT(on_one_line(run({"merge", path("result.json")}).out), HasSubstr("dijkstra-binary"));
}

TEST_F(Interruption, AProofKeepsItsFinishedVerdictsAndEndsItsProver) {
  expect_death_by(command_with(hangs + "kill -INT $PPID; wait",
                               "prove fb.lemma-IV.2 --effort quick --jobs 1 --json result.json"),
                  SIGINT);
  const Document results = stored().at("results");
  EXPECT_EQ(results.front().at("verdict"), "proved-bounded");
  EXPECT_EQ(results.back().at("verdict"), "inconclusive");
  EXPECT_EQ(results.back().at("error"), interrupted_text);
  EXPECT_TRUE(child_is_gone());
}

TEST_F(Interruption, ABudgetHoldsThoughTheProverHangs) {
  EXPECT_EQ(command_with(hangs + "wait", "prove dijkstra.terminates --budget 2 --jobs 1").code, 3);
  EXPECT_TRUE(child_is_gone());
}

TEST_F(Interruption, TheGateReportsWhatItHadFoundAndPassesNothing) {
  const std::string counts =
      "echo >> runs; [ $(wc -l < runs) = 40 ] && kill $PPID; exec " + built("gate/faulty") + " $1";
  const std::string gate = "gate --seed 1 --jobs 1 --keep-going --json result.json -- cvc5 ";
  for (const auto& [fault, verdict] :
       {std::pair{"none", "inconclusive"}, {"transposed", "failed"}}) {
    std::filesystem::remove(path("runs"));
    expect_death_by(command_with(counts, gate + fault), SIGTERM);
    EXPECT_EQ(stored().at("verdict"), verdict);
    EXPECT_THAT(on_one_line(run({"merge", path("result.json"), "--out", path("again")}).out),
                HasSubstr("because the run was interrupted"));
  }
}

TEST_F(Interruption, NothingOutlivesAKill) {
  // The shell that runs it stays, or the test's own guard would end what is left.
  const std::string wait_for_both =
      R"(; for i in {1..600}; do [[ -e $(<graph) || -n $(cat /proc/$(<child)/cmdline) ]] || exit 0
         sleep 0.1; done; exit 1)";
  for (const std::string start : {"env -i sleep 600", "setsid sleep 600"}) {
    const std::string program = start + " & echo $! > child; echo $0 > graph; kill -9 $PPID; wait";
    EXPECT_EQ(run_shell(R"(cd "$1"; "$0" gate -- sh -c "$2" {graph})" + wait_for_both,
                        {path(""), program})
                  .code,
              0)
        << start;
  }
}

TEST_F(Interruption, AClosedPipeLosesNoFile) {
  // The reader goes once it has the seed.
  run_shell(R"("$0" audit 'dijkstra.*' --effort quick --verbose --json "$1" | head -1)",
            {path("result.json")});
  EXPECT_FALSE(stored().at("results").empty());
}

TEST_F(Interruption, TheReplayCommandCanBePasted) {
  const std::string paste = R"(cd "$1"; PATH=${0%/*}:$PATH
      line=$(pathproof gate --out=-out --seed 1 -- sh -c $'\n'"exec $2 transposed" | grep '^  replay')
      eval "${line#  replay}")";
  const Execution pasted = run_shell(paste, {path(""), built("gate/faulty")});
  EXPECT_EQ(pasted.code, 1) << pasted.errors;
  EXPECT_THAT(pasted.output, HasSubstr("wrong-distance"));
}

TEST_F(Interruption, OutputsThatCannotWorkAreRefusedForTheirCause) {
  expect_refusal({"audit", "--json", path("f"), "--html", path("./f")}, "two options write to");
  expect_refusal({"solve", file("g", "a b 1"), "--json", path("f"), "--output", path("f")},
                 "two options write to");
  // Root would write there all the same, so it gives up that power.
  const std::string read_only = R"(cd "$1"; mkdir -m 555 locked
      ((EUID)) || drop=(setpriv --bounding-set=-dac_override --inh-caps=-dac_override)
      "${drop[@]}" "$0" audit bmssp.lemma-3.9.proof-step --effort quick --out locked/out)";
  const Execution refused = run_shell(read_only, {path("")});
  if (refused.errors.starts_with("setpriv")) GTEST_SKIP() << refused.errors;
  EXPECT_EQ(refused.code, 2);
  EXPECT_THAT(refused.errors, HasSubstr("Permission denied"));
}

}  // namespace
}  // namespace pathproof::detail
