#include <pathproof/proofs/prover/specifications.hpp>

#include <gmock/gmock.h>

namespace pathproof::detail {
namespace {

using testing::HasSubstr;

// The smallest whole specification.
constexpr std::string_view doubling = R"(; claim: x
; subject: specification
; statement: Doubling grows.
; axiom: The number x
;   is positive.
; induction: None.
(declare-const x Real)
(define-fun premises () Bool (> x 0.0))
(define-fun conclusion () Bool (> (+ x x) x))
(echo "proof, expect unsat: It grows.")
(push) (assert (and premises (not conclusion))) (check-sat) (pop)
(echo "example, expect sat: One is positive.")
(push) (assert (and premises (= x 1.0))) (check-sat) (pop)
(echo "weakening, expect sat: Zero does not grow.")
(push) (assert (and (>= x 0.0) (not conclusion))) (check-sat) (pop)
)";

std::string edited(std::string_view text, std::string_view from, std::string_view to) {
  return std::string(text).replace(text.find(from), from.size(), to);
}

// The error of a text that must not count as a proof.
std::string failure(std::string_view text,
                    std::chrono::milliseconds time_limit = std::chrono::minutes(1)) {
  const Result result = prove_specification({"x.smt2", std::string(text)}, time_limit);
  EXPECT_EQ(result.verdict, Verdict::inconclusive);
  EXPECT_FALSE(result.expected);
  EXPECT_THAT(result.error, testing::StartsWith("x.smt2: "));
  return result.error;
}

TEST(Specifications, EvidenceListsAxiomsInductionAndQueries) {
  const Result result = prove_specification({"x.smt2", std::string(doubling)});
  EXPECT_EQ(result.verdict, Verdict::proved);
  EXPECT_EQ(result.error, "");
  EXPECT_EQ(result.statement, "Doubling grows.");
  EXPECT_THAT(
      result.evidence,
      testing::ElementsAre("Axiom: The number x is positive.", "Induction left outside Z3: None.",
                           "Proved: It grows.", "Guard, an example: One is positive.",
                           "Guard, a counter-model: Zero does not grow."));
}

TEST(Specifications, AFalseStatementIsInconclusive) {
  EXPECT_THAT(failure(edited(doubling, "(+ x x)", "(* 0.5 x)")),
              HasSubstr("answered sat to 'proof"));
}

TEST(Specifications, ContradictoryPremisesAreInconclusive) {
  EXPECT_THAT(failure(edited(doubling, "(> x 0.0)", "(> x x)")),
              HasSubstr("answered unsat to 'example"));
}

TEST(Specifications, AnEmptyConclusionIsInconclusive) {
  EXPECT_THAT(failure(edited(doubling, "(> (+ x x) x)", "true")),
              HasSubstr("answered unsat to 'weakening"));
}

TEST(Specifications, ASyntaxErrorIsInconclusiveEvenIfEveryAnswerIsRight) {
  EXPECT_THAT(failure(std::string(doubling) + "(assert (> y 0.0))"), HasSubstr("line 16"));
  EXPECT_THAT(failure(std::string(doubling) + "(assert (> x"), HasSubstr("(error"));
}

TEST(Specifications, AnUnknownIsInconclusive) {
  EXPECT_THAT(failure(edited(doubling, "(check-sat)", "(check-sat-using skip)")),
              HasSubstr("answered unknown"));
}

TEST(Specifications, ATimeoutIsInconclusive) {
  // The least solution has 16 digits.
  const std::string cubes =
      "(declare-const a Int) (declare-const b Int) (declare-const c Int)"
      "(assert (= (+ (* a a a) (* b b b) (* c c c)) 33)) (check-sat) (check-sat)";
  EXPECT_THAT(failure(std::string(doubling) + cubes, std::chrono::milliseconds(50)),
              HasSubstr("did not finish in 50 ms"));
}

TEST(Specifications, AnIncompleteFileIsInconclusive) {
  EXPECT_THAT(failure(doubling.substr(0, doubling.find("(echo"))), HasSubstr("no proof"));
  EXPECT_THAT(failure(doubling.substr(0, doubling.rfind("(echo"))), HasSubstr("no weakening"));
  EXPECT_THAT(failure(doubling.substr(0, doubling.rfind("(push"))), HasSubstr("answered nothing"));
  EXPECT_THAT(failure(std::string(doubling) + "(check-sat)"), HasSubstr("no query announced"));
  EXPECT_THAT(failure(edited(doubling, "; induction:", ";")), HasSubstr("no '; induction:'"));
}

}  // namespace
}  // namespace pathproof::detail
