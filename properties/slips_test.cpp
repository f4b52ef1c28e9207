// Slips that a script would get away with, planted in copies of our own specifications. Each is
// refused, or fails an obligation that the claim rests on, or shows in what the report prints.
#include <pathproof/proofs/prover/any_size/testing.hpp>
#include <pathproof/properties/specification_files.hpp>

#include <gmock/gmock.h>

namespace pathproof::detail {
namespace {

using testing::HasSubstr;

struct Edit {
  std::string file;
  std::string from;
  std::string to;
};

// One claim of one file.
struct Proof {
  std::string folder;
  std::string file;
  std::string claim;

  [[nodiscard]] ProofPlan plan(const std::vector<Edit>& edits) const {
    std::vector<Specification> files = specifications_in(folder);
    const auto named = [&](const std::string& name) -> Specification& {
      return files.at(
          std::ranges::find(files, "proofs/specs/" + folder + "/" + name, &Specification::file) -
          files.begin());
    };
    for (const Edit& edit : edits)
      named(edit.file).text = edited(named(edit.file).text, edit.from, edit.to);
    ProofPlan planned = plan_checked(named(file), files);
    std::erase_if(planned.claims,
                  [&](const PlannedClaim& each) { return each.result.claim != claim; });
    return planned;
  }

  [[nodiscard]] Result result(const std::vector<Edit>& edits) const {
    return plan(edits).claims.at(0).result;
  }

  // Z3's answer to the obligation of this name, which the claim must rest on.
  [[nodiscard]] std::string answer(const std::string& obligation,
                                   const std::vector<Edit>& edits) const {
    const ProofPlan planned = plan(edits);
    for (const std::size_t index : planned.claims.at(0).queries) {
      const ProverQuery& query = planned.queries[index];
      if (query.kind == &proof_query && query.name == obligation)
        return ask_z3(script_of(query.lines), z3_alone);
    }
    return "no such obligation; " + planned.claims[0].result.error;
  }

  void expect_failure(const std::string& obligation, const std::vector<Edit>& edits) const {
    EXPECT_EQ(answer(obligation, {}), "unsat") << obligation;
    EXPECT_THAT(answer(obligation, edits), testing::AnyOf("sat", "unknown")) << obligation;
  }
};

const Proof lemma_3_10{"bmssp", "proof.spec", "bmssp.lemma-3.10"};
const Proof bmssp_returns{"bmssp", "proof.spec", "sssp.distances"};
const Proof lemma_7{"bundle", "runs.spec", "bundle.lemma-7.1"};
const Proof theorem_IV_6{"forward_backward", "search.spec", "fb.theorem-IV.6"};

const Edit deletes_nothing{"system.spec", "(and (key s v) (not (in v (Ui s))))", "(key s v)"};
const Edit extracts_any{"system.spec", "(at-most s least (d s z))", "true"};

TEST(Slips, AnActionThatDoesNothingFails) {
  lemma_3_10.expect_failure("keeps.delete.inv.loop", {deletes_nothing});
}

TEST(Slips, AnActionCannotBeLeftOutOfTheProof) {
  const Edit idle{"system.spec", "(final",
                  "(action idle () :when (at s at.repair) (set line at.edges)) (final"};
  EXPECT_THAT(lemma_3_10.answer("keeps.idle.inv.loop", {idle}), testing::AnyOf("sat", "unknown"));
}

TEST(Slips, NothingCanBeAsserted) {
  EXPECT_THAT(
      lemma_7.result({extracts_any, {"runs.spec", "(claim", "(assert false) (claim"}}).error,
      HasSubstr("not assert"));
  lemma_7.expect_failure("lemma.least-label", {extracts_any});
}

TEST(Slips, ALemmaThatIsCitedMustBeProved) {
  const Edit cites{"runs.spec", "(claim",
                   "(lemma handy () false) (hint (keeps extract) handy) (claim"};
  EXPECT_EQ(lemma_7.answer("lemma.handy", {extracts_any, cites}), "sat");
}

TEST(Slips, AnEarlyReturnFailsWhereverItIsWritten) {
  const std::string early = "(action give-up () :when (at s 2) (set line 12))";
  EXPECT_THAT(theorem_IV_6.answer("keeps.give-up.inv.control",
                                  {{"system.spec", "(final", early + "(final"}}),
              testing::AnyOf("sat", "unknown"));
  EXPECT_THAT(theorem_IV_6.result({{"search.spec", "(claim", early + "(claim"}}).error,
              HasSubstr("come in this order"));
}

TEST(Slips, AnInductionCannotAssumeItsConclusion) {
  theorem_IV_6.expect_failure("lemma.covered",
                              {{"invariant.spec", "(covered s (parent v))", "(covered s v)"}});
  EXPECT_THAT(theorem_IV_6.result({{"invariant.spec", ":induct (depth v)", ""}}).error,
              HasSubstr("no earlier lemma"));
}

TEST(Slips, AClaimNeedsAFormulaAndThatIsPrinted) {
  const Proof erratum{"bmssp", "proof.spec", "bmssp.lemma-3.9.proof-step"};
  EXPECT_THAT(
      erratum.result({{"proof.spec", "(claim", "(claim bmssp.lemma-3.9.proof-step) (claim"}}).error,
      HasSubstr("expected (claim ID"));
  EXPECT_THAT(erratum
                  .result({{"proof.spec", "(claim",
                            "(claim bmssp.lemma-3.9.proof-step (always true)) (claim"}})
                  .formula,
              HasSubstr("(always true)"));
}

TEST(Slips, ALimitOnTheSizeShowsInTheAxiomsOrTheFormula) {
  const Edit defines{"contract.spec", "(axiom parameters () (and",
                     "(define-fun usual () Bool (<= n 100)) (axiom parameters () (and usual"};
  EXPECT_THAT(
      lemma_3_10.result({defines}).axioms,
      testing::Contains(testing::AllOf(testing::Field(&Axiom::own, true),
                                       testing::Field(&Axiom::formula, HasSubstr("(<= n 100)")))));
  EXPECT_THAT(
      lemma_3_10.result({{"contract.spec", "(and (>= l 0)", "(and (<= n 100) (>= l 0)"}}).formula,
      HasSubstr("(<= n 100)"));
}

TEST(Slips, ALimitOnTheSizeInAGuardLeavesRunsStuck) {
  bmssp_returns.expect_failure("moves", {{"loop.spec", "(and (at s at.loop) (loop-goes-on s))",
                                          "(and (at s at.loop) (loop-goes-on s) (<= n 100))"}});
}

TEST(Slips, EachProofNeedsTheStepsThatTheManualSays) {
  Proof{"dijkstra", "proof.spec", "dijkstra.invariant"}.expect_failure(
      "keeps.extract.inv.settled-exact", {{"system.spec", " (least s u)", ""}});
  lemma_3_10.expect_failure(
      "keeps.return.inv.returned",
      {{"system.spec", "(or (no-keys s) (at-most B (progress s)))", "(at-most B (progress s))"}});
  lemma_7.expect_failure("keeps.end-line-8.inv.lines-7-and-12",
                         {{"system.spec", "(and (present e) (near (tail e) (v s)))", "false"}});
  lemma_7.expect_failure("keeps.relax-neighbour.inv.lines-15-and-17",
                         {{"system.spec", "(in-ball z (head e))", "false"}});
  theorem_IV_6.expect_failure(
      "keeps.forward-from-Req.inv.active",
      {{"system.spec", "(* 2.0 (- (M s) (d s (tail e))))", "(- (M s) (d s (tail e)))"}});
  Proof{"sssp", "certificate.spec", "sssp.certificate"}.expect_failure(
      "lemma.no-walk-is-shorter",
      {{"certificate.spec", "(no-shorter-edge r) (all-reached r)))", "(all-reached r)))"}});
  Proof{"bmssp", "transform.spec", "bmssp.transform"}.expect_failure(
      "lemma.one-of-each-kind",
      {{"transform.spec", "edges-copied ends-apart no", "edges-copied no"}});
}

TEST(Slips, TheSuccessorsProofNeedsEachRepairAndItsConstant) {
  const Proof lemma_3_7{"bmssp_2026", "proof.spec", "bmssp-2026.lemma-3.7"};
  lemma_3_7.expect_failure(
      "keeps.base-end.inv.finish",
      {{"base-case.spec", "(and (least-key s u) (is-at", "(and (key s u) (is-at"}});
  lemma_3_7.expect_failure(
      "keeps.merge.inv.loop",
      {{"loop.spec", "(labelled (Di s) v)) (not (in v (Ui s)))))", "(labelled (Di s) v)) true))"}});
  lemma_3_7.expect_failure("keeps.pull.inv.iteration",
                           {{"loop.spec", "(and (member s v) (below (estimate s v) b)",
                             "(and false (below (estimate s v) b)"}});
  lemma_3_7.expect_failure("lemma.leaves-full-or-large",
                           {{"loop.spec", "(ite (no-keys s) B (progress s))", "(progress s)"}});
  Proof{"bmssp_2026", "cost-lemma-3.9.spec", "bmssp-2026.lemma-3.9"}.expect_failure(
      "lemma.cost-of-call", {{"ledger.spec", "Real 4000.0", "Real 400.0"}});
}

}  // namespace
}  // namespace pathproof::detail
