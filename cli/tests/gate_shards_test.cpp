// The gate in shards, and what merge makes of them.
#include <pathproof/cli/tests/gate_testing.hpp>

namespace pathproof::detail {
namespace {

using testing::HasSubstr;

class GateShards : public GateTest {
 protected:
  // Runs each shard in turn, in one folder of saved failures.
  Arguments run_shards(int count, Arguments flags, const Arguments& program) {
    Arguments files;
    flags.insert(flags.end(), {"--shard", ""});
    for (int index = 1; index <= count; ++index) {
      flags.back() = std::to_string(index) + "/" + std::to_string(count);
      files.push_back(stored(gate_again(flags, program)));
    }
    return files;
  }

  std::string stored(const GateReport& report) {
    return file("shard-" + std::to_string(++files_) + ".json", gate_report_json(report));
  }

  GateReport merge(Arguments files) {
    files.insert(files.begin(), {"merge", "--out", path("out"), "--json", path("gate.json")});
    return report_of(files);
  }

  static void expect_refusal(Arguments files, const std::string& cause) {
    files.insert(files.begin(), "merge");
    const CommandOutcome outcome = run(files);
    EXPECT_EQ(outcome.exit, 2);
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }

  const Arguments small{"--batch", "--max-vertices", "30"};

 private:
  int files_ = 0;
};

TEST_F(GateShards, JobsAndShardsChangeNothing) {
  for (const char* fault : {"wrong-bound", "none"}) {
    const auto with_jobs = [&](const char* jobs) {
      return gate({"--batch", "--max-vertices", "30", "--jobs", jobs}, {faulty, fault});
    };
    const GateReport whole = with_jobs("1");
    EXPECT_GT(whole.cases, 0);
    EXPECT_EQ(gate_report_json(with_jobs("3")), gate_report_json(whole));
    std::filesystem::remove_all(path("out"));
    const Arguments shards = run_shards(3, small, {faulty, fault});
    const GateReport merged = merge({shards[2], shards[0], shards[1]});
    EXPECT_THAT(last.out, testing::StartsWith("seed 1\n"));
    EXPECT_EQ(merged.verdict, whole.verdict);
    EXPECT_EQ(merged.cases, whole.cases);
    EXPECT_EQ(merged.failure.value_or(GateFailure{}).file,
              whole.failure.value_or(GateFailure{}).file);

    expect_refusal({shards[0], shards[2]}, "2 of 3 is missing");
    expect_refusal({shards[0], shards[1], shards[2], shards[2]}, "are both shard 3 of 3");
    const GateReport other =
        gate({"--batch", "--max-vertices", "29", "--shard", "2/3"}, {faulty, fault});
    expect_refusal({shards[0], stored(other), shards[2]}, "preconditions");
    GateReport rebuilt = other;
    rebuilt.build.digest = "another";
    expect_refusal({shards[0], stored(rebuilt), shards[2]}, "the build of pathproof");
  }
}

TEST_F(GateShards, QueriesAreSharedOutToo) {
  for (const auto& [protocol, fault] :
       {std::pair("pairs", "meets-badly"), {"bounded", "overshoots"}}) {
    const Arguments flags{"--batch", "--max-vertices", "30", "--protocol", protocol};
    const GateReport whole = gate(flags, {faulty, fault, protocol});
    std::filesystem::remove_all(path("out"));
    const GateReport merged = merge(run_shards(2, flags, {faulty, fault, protocol}));
    EXPECT_EQ(merged.cases, whole.cases);
    EXPECT_EQ(merged.failure.value().file, whole.failure.value().file);
    expect_pass(merge(run_shards(2, flags, {faulty, "none", protocol})));
  }
}

TEST_F(GateShards, TheFailureThatTheSameSeedSavedIsTriedAgain) {
  const std::string witness = gate(small, {faulty, "wrong-bound"}).failure->file;
  const GateReport merged = merge(run_shards(2, small, {faulty, "wrong-bound"}));
  EXPECT_THAT(merged.failure->origin, HasSubstr(witness));
  EXPECT_EQ(merge(run_shards(2, small, {faulty, "none"})).saved, 1);
}

TEST_F(GateShards, ShardsOfAProgramThatWasEditedAreRefused) {
  const Arguments program{"sh", file("solver.sh", "exec \"$1\" zero-is-no-edge"), faulty};
  const Arguments before = run_shards(2, small, program);
  std::ignore = file("solver.sh", "exec \"$1\" none");
  const Arguments after = run_shards(2, small, program);
  expect_pass(merge(after));
  expect_refusal({before[0], after[1]}, "solver.sh");
  // A program that the PATH supplies counts too.
  EXPECT_TRUE(merge(after).checksums.contains("sh"));
}

TEST_F(GateShards, NothingPastTheFirstStopIsClaimed) {
  // Shard 1 gave up at case 101 of 200, and shard 2 got further.
  GateReport first{.options = {.shard = {1, 2}},
                   .cases = 50,
                   .planned = 200,
                   .reached = 100,
                   .coverage = {.vertices = 1'900},
                   .gave_up = CostlyCase{}};
  GateReport second = first;
  second.options.shard.index = 2;
  second.gave_up.reset();
  second.out_of_budget = true;
  for (const auto& [cases, vertices] : {std::pair(50, 4'100), {51, 1'900}}) {
    second.cases = cases;
    second.reached = 2 * cases + 1;
    second.coverage.vertices = 4'100;
    conclude(first);
    conclude(second);
    const GateReport merged = merge({stored(first), stored(second)});
    EXPECT_EQ(merged.cases, 100);
    EXPECT_EQ(merged.coverage.vertices, vertices);
    EXPECT_FALSE(merged.out_of_budget);
  }
}

TEST_F(GateShards, AShardIsJudgedByItsOwnCasesAndGivesNoVerdict) {
  GateReport cut_short{.options = {.shard = {1, 40}}, .cases = 1, .planned = 365, .reached = 40};
  conclude(cut_short);
  EXPECT_EQ(cut_short.verdict, GateVerdict::inconclusive);

  gate({"--batch", "--max-vertices", "30", "--shard", "2/3", "--junit", path("r.xml")},
       {faulty, "none"});
  EXPECT_EQ(last.exit, 0);
  EXPECT_THAT(last.out, HasSubstr("only merge gives the verdict"));
  EXPECT_THAT(content_of(path("r.xml")), HasSubstr("skipped='1'"));
}

TEST_F(GateShards, MergeSavesTheWitnessAgain) {
  const Arguments shards = run_shards(2, small, {faulty, "zero-is-no-edge"});
  std::filesystem::remove_all(path("out"));
  const GateFailure failure = merge(shards).failure.value();
  EXPECT_EQ(content_of(failure.input_file), "2 1 0\n0 1 0\n");
  EXPECT_EQ(run({"replay", failure.file, "--", faulty, "zero-is-no-edge"}).exit, 1);

  const CommandOutcome unsaved = run({"merge", shards[0], shards[1], "--out", file("plain", "")});
  EXPECT_THAT(unsaved.out, HasSubstr("wrong-distance"));
  EXPECT_THAT(unsaved.err, HasSubstr("cannot write"));
}

TEST_F(GateShards, ThoseThatKeepGoingAreAddedUp) {
  const Arguments flags{"--batch", "--max-vertices", "30", "--keep-going"};
  const GateReport whole = gate(flags, {faulty, "four-faults"});
  std::filesystem::remove_all(path("out"));
  const Arguments shards = run_shards(3, flags, {faulty, "four-faults"});
  std::filesystem::remove_all(path("out"));
  const GateReport merged = merge(shards);
  EXPECT_EQ(merged.cases, whole.cases);
  EXPECT_EQ(merged.reached, whole.reached);
  EXPECT_EQ(merged.kept_going.value().failing, whole.kept_going.value().failing);
  EXPECT_EQ(merged.failure.value().file, whole.failure.value().file);
  EXPECT_EQ(merged.failures().size(), 4);
  for (const GateFailure* failure : merged.failures())
    EXPECT_TRUE(std::filesystem::exists(failure->file));

  expect_refusal({shards[0], run_shards(3, small, {faulty, "four-faults"})[1], shards[2]},
                 "--keep-going");
  const GateReport passed = merge(run_shards(2, flags, {faulty, "none"}));
  expect_pass(passed);
  EXPECT_EQ(passed.kept_going.value().ended, passed.planned);
}

TEST_F(GateShards, AStoredVerdictOutlivesTheRuleThatGaveIt) {
  const GateReport old{.verdict = GateVerdict::passed, .cases = 5, .planned = 365, .reached = 5};
  EXPECT_EQ(merge({stored(old)}).verdict, GateVerdict::passed);
  expect_refusal({stored({.verdict = GateVerdict::failed})}, "does not follow");
}

}  // namespace
}  // namespace pathproof::detail
