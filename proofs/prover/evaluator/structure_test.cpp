#include <pathproof/model/random.hpp>
#include <pathproof/proofs/prover/evaluator/structure.hpp>

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <z3++.h>

#include <map>

namespace pathproof::detail {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

// Three elements in a ring, weighing 1/3, 2/3 and 1.
constexpr std::string_view ring = R"(
(declare-sort V 0) (declare-const a V)
(declare-fun next (V) V) (declare-fun weight (V) Real) (declare-fun rank (V) Int)
(define-fun heavier ((u V) (w Real)) Bool (exists ((v V)) (and (= v u) (> (weight v) w))))
)";
constexpr std::string_view ring_for_z3 = R"(
(define-fun b () V (next a)) (define-fun c () V (next b))
(assert (and (distinct a b c) (= (next c) a) (forall ((v V)) (or (= v a) (= v b) (= v c)))
             (= (weight a) (/ 1 3)) (= (weight b) (/ 2 3)) (= (weight c) 1)
             (= (rank a) 0) (= (rank b) 1) (= (rank c) 2)))
)";

struct Ring {
  explicit Ring(std::string_view formula, std::string_view more = "")
      : definitions(fmt::format("{}{}(define-fun it () Bool {})", ring, more, formula)) {
    using enum Value::Type;
    structure.sort("V", 3);
    structure.interpret("a", {{}, integer, [](const Value*) { return 0; }});
    structure.interpret("next", {{integer}, integer, [](auto* v) { return (v->whole + 1) % 3; }});
    structure.interpret("weight",
                        {{integer}, exact, [](auto* v) { return Exact(v->whole + 1, 3); }});
    structure.interpret("rank", {{integer}, integer, [](auto* v) { return v->whole; }});
  }

  bool holds() { return structure.holds(definitions.definition("it"), {}); }
  Falsehood why_not() { return structure.why_not(definitions.definition("it"), {}); }

  Definitions definitions;
  Structure structure{definitions};
};

// A random term of the sort 'B', 'R', 'I' or 'V'. Variables are x and y, which shadow each other.
std::string random_term(Random& random, char sort, int depth) {
  static const std::map<char, std::vector<std::string_view>> leaves{
      {'B', {"true", "false", "(= x y)"}},
      {'R', {"0.5", "1.0", "(weight x)", "(weight y)"}},
      {'I', {"1", "2", "(rank x)", "(rank y)"}},
      {'V', {"a", "x", "y"}}};
  static const std::map<char, std::vector<std::string_view>> branches{
      {'B',
       {"(and #B #B #B)",
        "(or #B #B)",
        "(not #B)",
        "(=> #B #B #B)",
        "(xor #B #B #B)",
        "(ite #B #B #B)",
        "(= #B #B)",
        "(= #V #V #V)",
        "(= #R #R)",
        "(distinct #V #V #V)",
        "(distinct #I #I)",
        "(< #R #R #R)",
        "(<= #R #R)",
        "(> #I #I)",
        "(>= #I #I #I)",
        "(heavier #V #R)",
        "(forall ((x V)) #B)",
        "(exists ((y V)) #B)",
        "(forall ((y V) (x V)) #B)",
        "(let ((x #V)) (exists ((y V)) #B))"}},
      {'R',
       {"(+ #R #R #R)", "(- #R #R #R)", "(- #R)", "(* 3.0 #R)", "(/ #R 2.0)", "(to_real #I)",
        "(weight #V)", "(ite #B #R #R)"}},
      {'I', {"(+ #I #I)", "(- #I #I)", "(- #I)", "(* 2 #I)", "(rank #V)"}},
      {'V', {"(next #V)", "(ite #B #V #V)"}}};
  const auto& forms = (depth == 0 ? leaves : branches).at(sort);
  const std::string_view form = forms[random.below(forms.size())];
  std::string text;
  for (std::size_t at = 0; at < form.size(); ++at) {
    text += form[at] == '#' ? random_term(random, form[++at], depth - 1) : std::string{form[at]};
  }
  return text;
}

TEST(Structure, AgreesWithZ3OnRandomFormulas) {
  constexpr int formulas = 300;
  Random random(1);
  std::string definitions;
  for (int i = 0; i < formulas; ++i) {
    definitions += fmt::format("(define-fun f{} () Bool (let ((x a) (y (next a))) {}))\n", i,
                               random_term(random, 'B', 1 + i % 4));
  }
  Ring model("true", definitions);
  std::string script = fmt::format("{}{}{}", ring, ring_for_z3, definitions);
  int true_ones = 0;
  for (int i = 0; i < formulas; ++i) {
    const Definition& formula = model.definitions.definition(fmt::format("f{}", i));
    const bool holds = model.structure.holds(formula, {});
    true_ones += holds ? 1 : 0;
    if (!holds) {
      EXPECT_NE(model.structure.why_not(formula, {}).part, "");
    }
    script += fmt::format("(assert (= f{} {}))", i, holds);
  }
  z3::context context;
  z3::solver solver(context, z3::solver::simple());
  solver.from_string(script.c_str());
  EXPECT_EQ(solver.check(), z3::sat);
  EXPECT_GT(true_ones, formulas / 4);
  EXPECT_LT(true_ones, 3 * formulas / 4);
}

TEST(Structure, FindsTheFalsePartUnderNamesAndNegations) {
  const Falsehood found =
      Ring("(and true (forall ((u V)) (=> (distinct u a) (not (heavier u 0.7)))))").why_not();
  EXPECT_THAT(found.within, ElementsAre("(heavier 2 0.7)"));
  EXPECT_THAT(found.choices, ElementsAre("u = 2", "v = 2"));
  EXPECT_EQ(found.part, "(not (and (= 2 2) (> (weight 2) 0.7)))");
  EXPECT_THAT(found.values, ElementsAre("(weight 2) = 1"));
  EXPECT_EQ(Ring("(heavier a 1.0)").why_not().part,
            "(exists ((v V)) (and (= v 0) (> (weight v) 1)))");
}

auto refuses(const char* cause) { return testing::ThrowsMessage<std::exception>(HasSubstr(cause)); }

TEST(Structure, RefusesWhatItCannotEvaluateEvenBehindAShortCircuit) {
  const auto evaluating = [](const char* formula, const char* more = "") {
    return [=] { Ring(fmt::format("(or true {})", formula), more).holds(); };
  };
  EXPECT_THAT(evaluating("q", "(declare-const p Bool) (define-fun q () Bool p)"),
              refuses("p has no interpretation"));
  EXPECT_THAT(evaluating("(forall ((e E)) (= e e))", "(declare-sort E 0)"),
              refuses("E has no size"));
  EXPECT_THAT(evaluating("(forall ((r Real)) (= r r))"), refuses("a quantifier over Real"));
  EXPECT_THAT(evaluating("(= 1 (mod (rank a) 2))"), refuses("the operator mod"));
  EXPECT_TRUE(Ring("true", "(define-fun unused () Bool (exists ((i Int)) (> i 0)))").holds());
}

TEST(Structure, RefusesAnInterpretationThatIsNoStructure) {
  using enum Value::Type;
  Ring model("(= (next a) a)");
  const auto three = [](const Value*) { return 3; };
  EXPECT_THAT([&] { model.structure.sort("V", 0); }, refuses("cannot have 0 elements"));
  EXPECT_THAT([&] { model.structure.interpret("next", {{}, integer, three}); },
              refuses("does not fit"));
  EXPECT_THAT([&] { model.structure.interpret("rank", {{integer}, exact, three}); },
              refuses("does not fit"));
  model.structure.interpret("a", {{}, integer, three});
  EXPECT_THAT([&] { model.holds(); }, refuses("a met 3, which is not among the 3 elements of V"));
}

TEST(Definitions, RefusesTextThatIsNotOnlyDefinitions) {
  const auto reading = [](const char* text) { return [=] { const Definitions parsed(text); }; };
  EXPECT_THAT(reading("(assert false)"), refuses("is no declaration or definition"));
  EXPECT_THAT(reading("(define-fun f () Bool g)"), refuses("Z3 cannot read"));
  EXPECT_THAT(reading("(define-fun f () Int 0.5)"), refuses("has the wrong sort"));
  EXPECT_THAT(reading("(declare-const f Int) (declare-fun f (Int) Int)"), refuses("two functions"));
  EXPECT_THAT(reading("(declare-const f Int ; )"), refuses("never closed"));
}

}  // namespace
}  // namespace pathproof::detail
