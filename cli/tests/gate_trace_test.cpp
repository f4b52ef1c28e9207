// gate --trace, on the Python example and on copies of it with one slip each.
#include <pathproof/cli/tests/gate_testing.hpp>

namespace pathproof::detail {
namespace {

using testing::HasSubstr;

class GateTraceTest : public GateTest {
 protected:
  Arguments example(const Edits& edits = {}) { return traced_example("bmssp.py", edits); }

  GateReport traced(const Arguments& program, Arguments flags = {}) {
    flags.insert(flags.end(), {"--trace", "bmssp", "--batch", "--max-vertices", "40"});
    return gate(flags, program);
  }

  // The first of many shards has few cases, and measures the cost.
  GateReport measured(const Arguments& program, Arguments flags = {}) {
    flags.insert(flags.end(), {"--trace", "bmssp", "--batch", "--shard", "1/200"});
    return gate(flags, program);
  }

  int replay(const GateFailure& failure, const Arguments& program) {
    Arguments arguments{"replay", failure.file, "--"};
    arguments.insert(arguments.end(), program.begin(), program.end());
    last = run(arguments);
    return last.exit;
  }

  const Edits as_published{{"queue.delete(done)", "pass"}, {"if not queue.values:", "if False:"}};
};

TEST_F(GateTraceTest, TheExampleExercisesEveryClaim) {
  const GateReport report = traced(example());
  EXPECT_EQ(last.exit, 0) << last.out;
  expect_pass(report);
  EXPECT_FALSE(report.claims().empty());
  for (const Result& claim : report.claims()) {
    EXPECT_EQ(claim.verdict, claim.claim.ends_with(".cost") ? Verdict::inconclusive : Verdict::held)
        << claim.claim;
  }
  EXPECT_THAT(last.out, HasSubstr("it was not measured, because"));
  EXPECT_THAT(report.not_covered(), testing::Contains(HasSubstr("own choice of parameters")));
  EXPECT_THAT(last.out, testing::Not(HasSubstr("never")));
}

TEST_F(GateTraceTest, ThreeLinesSufficeAndTheReportSaysWhatMoreWouldAdd) {
  expect_pass(traced(example({{"trace(\"label\"", "(\"\""}, {"trace(\"pivots\"", "(\"\""}})));
  EXPECT_EQ(last.exit, 0) << last.out;
  EXPECT_THAT(last.out, HasSubstr("@label lines would add bmssp.sound-labels"));
}

TEST_F(GateTraceTest, ASlipThatLeavesDistancesRightIsShrunkDrawnAndReplayed) {
  const Arguments slipped = example({{"< self.k * 2", "< 2"}});
  const GateFailure failure = traced(slipped, {"--html", path("gate.html")}).failure.value();
  EXPECT_EQ(failure.kind, FailureKind::broken_lemma);
  EXPECT_EQ(failure.claim, "bmssp.lemma-3.9.lower");
  EXPECT_FALSE(failure.details.erratum);
  EXPECT_LE(failure.input.graph.vertex_count, 6U);
  EXPECT_EQ(std::ranges::count(failure.details.calls, CallRow::Role::culprit, &CallRow::role), 1);
  EXPECT_THAT(last.out, HasSubstr("its distances are right all the same"));
  EXPECT_THAT(content_of(path("gate.html")), HasSubstr("the failing step"));

  EXPECT_THAT(content_of(failure.trace_file), testing::StartsWith("@params 2 1\n"));
  EXPECT_THAT(last.out, testing::ContainsRegex("trace +[0-9]+: @call 1 inf 0"));

  EXPECT_EQ(replay(failure, slipped), 1);
  EXPECT_EQ(replay(failure, example()), 0);
}

TEST_F(GateTraceTest, AVertexThatFindPivotsScansOnlyOnceIsBlamedOnFindPivots) {
  Edits edits{{"if x < bound}", "if x < bound} - reached"}};
  for (const FailureKind kind : {FailureKind::broken_lemma, FailureKind::wrong_distance}) {
    const GateFailure failure = traced(example(edits)).failure.value();
    EXPECT_EQ(failure.kind, kind);
    EXPECT_EQ(failure.input.graph.vertex_count, 4);
    EXPECT_THAT(last.out, HasSubstr("look at  Algorithm 1, lines 4 to 11"));
    edits.emplace_back("trace(\"label\"", "(\"\"");
  }
}

TEST_F(GateTraceTest, AnAllowedDepartureIsShownAndPublished) {
  const Arguments program = example({{"len(found) == self.k", "False"}});
  const GateReport report =
      traced(program, {"--allow", "bmssp.base-*", "--markdown", path("table.md")});
  expect_pass(report);
  EXPECT_THAT(last.out, HasSubstr("allowed  bmssp.base-case is broken in"));
  EXPECT_THAT(last.out, HasSubstr("no evidence that it runs the paper's algorithm"));
  const std::string table = content_of(path("table.md"));
  for (const char* part :
       {"| `bmssp.base-case` | Algorithm 2 | broken (allowed) |",
        "`bmssp.lemma-3.9.upper` | Lemma 3.9 | broken (as a consequence of what is allowed)",
        "`bmssp.lemma-3.11` | Lemma 3.11 | not exercised | 0 of",
        "`bmssp.lemma-3.7` | Lemma 3.7 | held |", "no evidence that it runs"}) {
    EXPECT_THAT(table, HasSubstr(part));
  }
  EXPECT_THAT(table, HasSubstr("pathproof gate --seed 1 --effort quick --trace bmssp --allow "
                               "'bmssp.base-*' --max-vertices 40 --batch -- "));
  EXPECT_EQ(run({"merge", path("gate.json"), "--markdown", path("again.md")}).exit, 0);
  EXPECT_EQ(content_of(path("again.md")), table);
  EXPECT_THAT(run({"gate", "--trace", "bmssp", "--allow", "base-case", "--", "true"}).err,
              HasSubstr("matches no claim of --trace bmssp"));
}

TEST_F(GateTraceTest, AnAllowedClaimThatBreaksOnlyInTheFailingCaseHasNotHeld) {
  const Arguments program = example({{"[label[2]] <= label", "[label[2]] >= label"}});
  traced(program, {"--allow", "bmssp.lemma-3.3.*", "--markdown", path("table.md")});
  EXPECT_EQ(last.exit, 1);
  EXPECT_THAT(content_of(path("table.md")), HasSubstr("behaviour` | Lemma 3.3 | broken (allowed)"));
}

TEST_F(GateTraceTest, BlocksThatSortToSelectBreakTheCostAndReplay) {
  const Arguments sorting =
      example({{"        low: list[Label] = []\n",
                "        self.comparisons += int(math.lgamma(len(labels) + 1) / math.log(2))\n"
                "        return sorted(labels)\n"}});
  const GateFailure failure = measured(sorting).failure.value();
  EXPECT_EQ(failure.claim, "bmssp.lemma-3.3.cost");
  EXPECT_THAT(last.out, testing::ContainsRegex("M +BatchPrepend +Insert +Pull\n +16 "));
  EXPECT_EQ(replay(failure, example()), 0);
  EXPECT_THAT(last.out, HasSubstr("bmssp.lemma-3.3.cost is consistent with these"));
}

TEST_F(GateTraceTest, ACountForDeletionsIsNoCountForInsert) {
  measured(example(
      {{"self.report(f\"insert {label[2]} {label[0]}\")", "trace('insert', label[2], label[0])"},
       {"trace(\"delete\", *keys)", "trace('delete', *keys); trace('spent', 0)"}}));
  EXPECT_THAT(content_of(path("gate.json")), HasSubstr("it gave no count for Insert"));
}

TEST_F(GateTraceTest, ThePrintedPseudocodePassesUnlessStrict) {
  std::set<int> errata;
  for (const Result& claim : traced(example(as_published)).claims()) {
    if (claim.verdict == Verdict::refuted) errata.insert(claim.erratum.value());
  }
  EXPECT_EQ(last.exit, 0) << last.out;
  EXPECT_THAT(errata, testing::ElementsAre(1, 2));
  EXPECT_THAT(last.out, HasSubstr("delete U_i from D"));
  EXPECT_TRUE(traced(example(as_published), {"--strict"}).failure.value().details.erratum);
}

TEST_F(GateTraceTest, ATraceForSomeSizesIsAFindingAndForNoneIsMisuse) {
  const auto silent_if = [&](const std::string& test) {
    return example({{"        trace(\"params\"",
                     "        globals()['quiet'] = " + test + "\n        trace(\"params\""},
                    {"sys.stdout.write(\"@", "quiet or sys.stdout.write(\"@"},
                    {"sys.stdout.write(f", "quiet or sys.stdout.write(f"}});
  };
  for (const char* test : {"n > 8", "n < 20"})
    EXPECT_EQ(traced(silent_if(test)).failure.value().kind, FailureKind::missing_trace);
  EXPECT_THAT(last.out, HasSubstr("--min-vertices"));
  expect_pass(traced(silent_if("n < 20"), {"--min-vertices", "20"}));
  const Arguments never = silent_if("True");
  last = run({"gate", "--trace", "bmssp", "--max-vertices", "40", "--", never[0], never[1]});
  EXPECT_EQ(last.exit, 2);
  EXPECT_THAT(last.err, HasSubstr("printed no trace"));
}

TEST_F(GateTraceTest, ParametersThatLeaveNoRecursionAreNoPass) {
  Arguments program = example();
  program[2] = "1000";
  EXPECT_EQ(traced(program).verdict, GateVerdict::inconclusive);
  EXPECT_THAT(last.out, HasSubstr("no call had more than one source"));
}

TEST_F(GateTraceTest, AnEndlessTraceIsCutOffAndItsStartJudged) {
  const Arguments stalled = example({{"offers += [self.d[x] for x in pulled]",
                                      "queue.insert(self.d[pulled[0]]); complete.clear()"}});
  // Each run prints a megabyte, so there must be little to shrink.
  const Arguments flags{"--trace", "bmssp", "--min-vertices", "3", "--max-vertices", "3"};
  EXPECT_EQ(gate(flags, {stalled[0], stalled[1], "1", "1"}).failure.value().kind,
            FailureKind::bad_output);
  EXPECT_THAT(last.out, HasSubstr("its trace had not ended after"));
  EXPECT_THAT(last.out, HasSubstr("by then it had broken a lemma"));
}

TEST_F(GateTraceTest, ShardsAddUpToTheWholeRun) {
  const Arguments program{built("gate/own_solver"), "bmssp-published", "--trace", "k={k}", "t={t}",
                          "transform=off"};
  const std::vector<Result> whole = traced(program).claims();
  for (const std::string index : {"1", "2"}) {
    traced(program, {"--shard", index + "/2"});
    std::filesystem::rename(path("gate.json"), path(index));
  }
  const std::vector<Result> merged =
      report_of({"merge", path("1"), path("2"), "--json", path("gate.json")}).claims();
  EXPECT_THAT(whole, testing::Contains(testing::Field(&Result::exercised, testing::Gt(0U))));
  ASSERT_EQ(merged.size(), whole.size());
  for (std::size_t i = 0; i < whole.size(); ++i) {
    EXPECT_EQ(std::tie(merged[i].verdict, merged[i].exercised, merged[i].failures),
              std::tie(whole[i].verdict, whole[i].exercised, whole[i].failures));
  }
}

}  // namespace
}  // namespace pathproof::detail
