#include <pathproof/cli/tests/own_paper/testing.hpp>
#include <pathproof/model/charge.hpp>
#include <pathproof/proofs/specification.hpp>
#include <pathproof/solvers/classical/by_name.hpp>
#include <pathproof/solvers/parts.hpp>

namespace pathproof::detail {
namespace {

using testing::AllOf;

constexpr LedgerLine padding{"padding", Growth{}};
constexpr Claim sum{"mine.sum", "Theorem 1", "A run is within its bound."};
constexpr std::array<BoundedLine, 1> lines{
    {{&padding, {"mine.padding", "Theorem 1", "So is this."}}}};

// Bellman-Ford on a path, and then `extra(n)` more additions for an edge. It declares a constant.
Paper declared_linear(double (*extra)(double n), std::string_view claim) {
  const auto run = [extra](const Graph<TestWeight>& graph, Vertex source, const Parameters&) {
    const Charge<TestWeight, padding> charge;
    const auto additions = static_cast<std::size_t>(extra(graph.vertex_count()) *
                                                    static_cast<double>(graph.edge_count()));
    for (std::size_t i = 0; i < additions; ++i) std::ignore = TestWeight{} + TestWeight{};
    return bellman_ford(graph, source);
  };
  const auto check = [run](const Case& input, Findings& findings) {
    static const Definitions text = definitions_of(
        "ledger.spec",
        std::array{Specification{"ledger.spec",
                                 "(theory logarithms) (declare-const n Real) (declare-const m Real)"
                                 "(define-fun bound.padding () Real (* 20.0 n m)) (define-fun "
                                 "bound.run () Real (* 2.0 m))"}});
    const Graph<TestWeight> graph = input.audited_graph();
    Ledger ledger(text, findings);
    ledger.measure([&] { run(graph, input.source, {}); });
    ledger.set({{"m", graph.edge_count()}});
    if (input.parameters.seed != 1U) ledger.set({{"n", graph.vertex_count()}});
    ledger.check(sum, lines);
  };
  return {.title = "Mine",
          .claims = {&sum, &lines[0].claim},
          .suites = {{.name = "ledger",
                      .subject = "mine",
                      .checks = {{&sum}, {&lines[0].claim}},
                      .check = check}},
          .solvers = {{"mine", "", run, {"m", [](double, double m) { return m; }, claim}}}};
}

const Arguments count{"count", "--ledger", "--family", "path", "--seed", "1", "--max-vertices"};

TEST_F(OwnPaper, AFalseCostIsShownAsDeclaredAndGetsNoCrossover) {
  const auto with_root = [](double n) { return std::sqrt(n); };
  const auto given = Not(HasSubstr("overtake"));
  EXPECT_THAT(
      outcome_of(declared_linear(with_root, ""),
                 plus(count, {"4096", "--verbose", "--html", path("c.html")}), 0),
      AllOf(HasSubstr("mine, declared bound m, which no claim checks"),
            HasSubstr("do not bear out its declared bound m"),
            HasSubstr("Nothing is extrapolated, because its cost is only declared"), given));
  EXPECT_THAT(content_of(path("c.html")),
              AllOf(HasSubstr("which no claim checks"), HasSubstr("do not bear out"), given));
  const Document series = stored().at("series").at(2);
  EXPECT_FALSE(series.contains("bound_claim"));
  EXPECT_GT(series.at("rise_over_bound"), 3);
  EXPECT_TRUE(series.at("extrapolation").at("log2_vertices").is_null());

  // To name a claim does not make it so.
  EXPECT_THAT(outcome_of(declared_linear(with_root, "mine.sum"), plus(count, {"4096"}), 0),
              AllOf(HasSubstr("the line padding rose 3.8 times"), given));
  const auto with_log = [](double n) { return 2 * std::log2(n); };
  EXPECT_THAT(outcome_of(declared_linear(with_log, "mine.sum"), plus(count, {"4096"}), 0),
              AllOf(HasSubstr("the declared growth misses its counts"), given));
  EXPECT_THAT(outcome_of(declared_linear(with_log, "mine.sum"), plus(count, {"1024"}), 0),
              AllOf(HasSubstr("fewer than five sizes"), given));
  EXPECT_THAT(outcome_of(declared_linear(with_log, "mine.typo"), plus(count, {"256"}), 2),
              HasSubstr("mine.typo is not among"));
}

TEST_F(OwnPaper, ATrueCostIsExtrapolatedBesideOurSolvers) {
  EXPECT_THAT(outcome_of(declared_linear([](double) { return 9.0; }, "mine.sum"),
                         {"count", "--ledger", "--family", "path", "--max-vertices", "4096",
                          "--solver", "mine", "bellman-ford"},
                         0),
              AllOf(HasSubstr("Extrapolated, not measured"), Not(HasSubstr("bear out")),
                    HasSubstr("mine 10.00 10.00 10.00 10.00 10.00 bellman-ford 1.00")));
}

TEST_F(OwnPaper, ALedgerRefutesAFalseBoundButNotOnAForgottenQuantity) {
  Paper paper = declared_linear([](double) { return 3.0; }, "mine.sum");
  EXPECT_THAT(outcome_of(paper, {"audit", "mine.*", "--effort", "quick"}, 1),
              AllOf(HasSubstr("all its operations came to"), HasSubstr("held on mine")));
  paper.suites[0].generate = [](const Draw& draw) {
    Case input = any_case(draw);
    input.parameters.seed = 1;
    return input;
  };
  EXPECT_THAT(outcome_of(paper, {"audit", "mine.*", "--effort", "quick"}, 3),
              HasSubstr("bound.padding uses n, which the check has not set"));
}

TEST(Parts, TheBlockListChargesItsCallersLine) {
  pathproof::BlockList<TestWeight> list(9);
  list.initialize(2, std::nullopt);
  WorkMeter meter;
  const Charge<TestWeight, padding> charge;
  for (Vertex v = 0; v < 9; ++v) list.insert({TestWeight(Exact(9 - v)), 1, v});
  std::vector<Vertex> least;
  list.pull(least);
  EXPECT_THAT(least, testing::UnorderedElementsAre(7, 8));
  EXPECT_EQ(meter.take_accounts().of(&padding), meter.total().comparisons);
}

}  // namespace
}  // namespace pathproof::detail
