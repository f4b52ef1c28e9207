#include <pathproof/audit/process/interrupt.hpp>
#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/audit/runner/experiment.hpp>
#include <pathproof/audit/runner/tally.hpp>
#include <pathproof/audit/runner/witnesses.hpp>
#include <pathproof/generators/shrink.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/symmetry.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

#include <fmt/format.h>

#include <array>
#include <set>

namespace pathproof::detail {
namespace {

auto extent(const Case& input) {
  return std::tuple(input.graph.vertex_count, input.graph.edges.size(), input.steps.size());
}

// A solver that has broken a claim may go on to throw. The failure stands; the exception alone
// would not be one.
Findings::Entry check_once(const Suite& suite, const Claim& claim, const Case& input,
                           bool explain) {
  Findings findings(std::array{&claim}, explain);
  try {
    suite.check(input, findings);
  } catch (const std::exception&) {
    if (explain && !findings.entries().front().failed) throw;
  }
  return findings.entries().front();
}

// A bound on a cost may fail only where many operations add up. Few deletions then keep the
// failure, and each must be tried on a large case.
std::int64_t budget_for(const Suite& suite, const Claim& claim) {
  const bool is_cost = suite.climbs || claim.method == Method::count;
  return (is_cost ? 200 : 1) * shrinking_budget;
}

}  // namespace

bool is_free_of_ties(const Case& input) {
  if (input.graph.vertex_count == 0) return false;
  const EdgeList<Exact> list = input.directed_edges();
  const Distances<Exact> distance = least_tuple_tree(Graph(list), input.source).distance;
  std::set<Exact> sums;
  return std::ranges::all_of(list.edges, [&](const Edge<Exact>& edge) {
    return !distance[edge.from] ||
           (edge.weight != Exact{} && sums.insert(*distance[edge.from] + edge.weight).second);
  });
}

bool is_better_witness(const Case& a, const Case& b) {
  if (extent(a) != extent(b)) return extent(a) < extent(b);
  if (is_free_of_ties(a) != is_free_of_ties(b)) return is_free_of_ties(a);
  if (simpler(a, b) || simpler(b, a)) return simpler(a, b);
  // Any fixed order will do, so that the choice does not depend on which was found first.
  const auto ends = [](const Edge<Exact>& edge) { return std::pair(edge.from, edge.to); };
  return std::ranges::lexicographical_compare(a.graph.edges, b.graph.edges, {}, ends, ends);
}

Case unfolded(const Suite& suite, const Claim& claim, const Case& failing) {
  if (!suite.unfold || !failing.parameters.transform.value_or(true)) return failing;
  Case restated = suite.unfold(failing);
  restated.parameters.transform = false;
  return check_once(suite, claim, restated, false).failed ? restated : failing;
}

Witness make_witness(const Suite& suite, const Claim& claim, Case failing,
                     const std::function<bool(const Case&)>& admits) {
  if (!check_once(suite, claim, failing, true).failed)
    throw std::logic_error("a failure did not repeat");
  std::int64_t budget = budget_for(suite, claim);
  // A job that is cancelled has only a few seconds to save its witnesses.
  const auto within_budget = [&] { return budget > 0 && !is_interrupted(std::chrono::seconds(3)); };
  const auto fails = [&](const Case& input) {
    budget -= shrinking_cost(input);
    return (!admits || admits(input)) && check_once(suite, claim, input, false).failed;
  };
  if (is_free_of_ties(failing)) {
    failing = shrink(
        std::move(failing), [&](const Case& c) { return is_free_of_ties(c) && fails(c); },
        within_budget);
  }
  Case freely = shrink(failing, fails, within_budget);
  if (is_better_witness(freely, failing)) failing = std::move(freely);

  Findings::Entry entry = check_once(suite, claim, failing, true);
  return {std::string(claim.id), suite.subject, std::move(failing), std::move(entry.explanation)};
}

const Suite* find_suite(std::span<const Paper> among, const Witness& witness) {
  const Claim* claim = find_claim(among, witness.claim);
  const Suite* found = nullptr;
  for (const Suite* suite : suites_for(among, witness.claim, witness.subject)) {
    if (suite->on_steps == witness.input.steps.empty()) continue;
    if (check_once(*suite, *claim, witness.input, false).failed) return suite;
    if (found == nullptr) found = suite;
  }
  return found;
}

Result replay(std::span<const Paper> among, Witness witness) {
  const Expectation* check = find_check(among, witness.claim, witness.subject);
  try {
    if (check != nullptr)
      witness.input.parameters.declare(own_parameters_of(among, witness.subject));
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", witness.file, error.what()));
  }
  const Suite* suite = witness.sample ? nullptr : find_suite(among, witness);
  if (check == nullptr) {
    throw InputError(
        fmt::format("{}: nothing checks the claim '{}' on '{}' in this program; replay it with the "
                    "one that saved it",
                    witness.file, witness.claim, witness.subject));
  }
  if (suite == nullptr && !witness.sample) {
    throw InputError(fmt::format("{}: nothing checks the claim '{}' on '{}' with such an input",
                                 witness.file, witness.claim, witness.subject));
  }
  if (!witness.sample && suite->needs_symmetric_graph &&
      find_one_way_edge(witness.input.audited_graph())) {
    throw InputError(fmt::format("{}: {} needs a graph that is marked undirected, or is symmetric",
                                 witness.file, witness.subject));
  }
  Result result = blank_result(*check, witness.subject);
  if (witness.sample) {
    for (const Paper& paper : among) {
      for (const Experiment& experiment : paper.experiments) {
        if (check_in(experiment, witness.claim, witness.subject) == nullptr) continue;
        absorb(result, run_experiment(experiment, std::array{check}, *witness.sample).front());
      }
    }
    if (result.cases == 0 && result.error.empty())
      throw InputError(
          fmt::format("{}: the claim {} is not decided by a sample", witness.file, witness.claim));
    if (result.witness) result.witness->file = witness.file;
  } else {
    Findings::Entry entry = check_once(*suite, *check->claim, witness.input, true);
    count_case(result, entry);
    witness.explanation = std::move(entry.explanation);
    if (entry.failed) result.witness = std::move(witness);
  }
  decide(result, *check->claim, Search::given_input);
  return result;
}

}  // namespace pathproof::detail
