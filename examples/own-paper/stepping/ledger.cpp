// Holds each run's operations to the bounds in specs/ledger.spec.
#include <pathproof/proofs/specification.hpp>

#include "delta_stepping.hpp"
#include "paper.hpp"

namespace stepping {
namespace {

constexpr std::array<BoundedLine, 2> lines{{
    {&edge_line,
     {"stepping.ledger.edges", "Theorem 2",
      "Edges take at most 2m operations a round, and m more."}},
    {&queue_line,
     {"stepping.ledger.queue", "Theorem 2", "The heap takes O((m + n) log n) operations a round."}},
}};
constexpr Claim sum{"stepping.ledger.sum", "Theorem 2", "Every operation is charged to one line."};
constexpr Claim few_rounds{"stepping.rounds", "Theorem 2", "There are at most n rounds."};
constexpr Claim cost{"stepping.cost", "Theorem 2",
                     "A run takes at most 4n (m + n)(lg n + 1) additions and comparisons."};

struct RoundCounter final : Observer<TestWeight> {
  void on_round() override { ++rounds; }
  std::uint64_t rounds = 0;
};

void check_ledger(const Case& input, Findings& findings) {
  static const Definitions text = definitions_of("ledger.spec", embedded_specifications());
  const Graph<TestWeight> graph = input.audited_graph();
  const auto delta = width.value_in<TestWeight>(input.parameters);
  RoundCounter counter;
  Ledger ledger(text, findings);
  ledger.measure([&] { delta_stepping(graph, input.source, delta, counter); });
  ledger.set({{"n", graph.vertex_count()}, {"m", graph.edge_count()}, {"rounds", counter.rounds}});
  ledger.check(sum, lines);
  ledger.require(few_rounds, "few-rounds");
}

}  // namespace

void add_ledger(Paper& paper) {
  const std::vector<Expectation> checks{
      {&lines[0].claim}, {&lines[1].claim}, {&sum}, {&few_rounds}};
  for (const Expectation& check : checks) paper.claims.push_back(check.claim);
  paper.claims.push_back(&cost);
  paper.suites.push_back({.name = "ledger",
                          .subject = "delta",
                          .checks = checks,
                          .check = check_ledger,
                          .climbs = true});
}

}  // namespace stepping
