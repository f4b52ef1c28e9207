#include <pathproof/audit/process/interrupt.hpp>
#include <pathproof/audit/runner/audit.hpp>
#include <pathproof/audit/runner/cases.hpp>
#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/audit/runner/experiment.hpp>
#include <pathproof/audit/runner/given_graph.hpp>
#include <pathproof/audit/runner/tally.hpp>
#include <pathproof/audit/runner/witnesses.hpp>
#include <pathproof/generators/edits.hpp>
#include <pathproof/generators/own_values.hpp>
#include <pathproof/generators/shrink.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/symmetry.hpp>

#include <set>

namespace pathproof::detail {
namespace {

// A batch of a suite's cases, one run on the user's graph, or an experiment.
struct Task {
  std::vector<const Expectation*> checks;
  const Suite* suite = nullptr;
  const Experiment* experiment = nullptr;
  std::uint64_t first = 0;
  std::uint64_t count = 0;
  std::optional<Case> given;
};

// A failing case that is worth shrinking.
struct Lead {
  const Suite* suite;
  const Claim* claim;
  Case input;
  bool free_of_ties;
};

struct Outcome {
  std::vector<Result> results;
  std::vector<Lead> leads;
  std::map<std::string_view, std::uint64_t> reached;
};

template <class Item, class Wanted>
bool contains(const std::vector<Item>& items, const Wanted& wanted) {
  return std::ranges::find(items, wanted) != items.end();
}

// Keeps the smallest failure of each claim, and the smallest one without ties.
void keep_lead(std::vector<Lead>& leads, const Suite& suite, const Claim* claim,
               const Case& failing) {
  const auto rival = [&](bool free_of_ties) {
    return std::ranges::find_if(leads, [&](const Lead& lead) {
      return lead.claim == claim && lead.free_of_ties == free_of_ties;
    });
  };
  const auto is_outdone = [&](const Case& input) {
    const auto best = rival(true);
    return best != leads.end() && !simpler(input, best->input);
  };
  // Unfolding runs the check again, and makes no graph smaller.
  if (is_outdone(failing)) return;
  const Case input = unfolded(suite, *claim, failing);
  if (is_outdone(input)) return;
  const bool free_of_ties = is_free_of_ties(input);
  if (const auto best = rival(free_of_ties); best == leads.end()) {
    leads.push_back({&suite, claim, input, free_of_ties});
  } else if (simpler(input, best->input)) {
    best->input = input;
  }
}

std::vector<std::string> unreached_by(const Outcome& outcome, const Expectation& check) {
  std::vector<std::string> unreached;
  if (check.must_reach == nullptr) return unreached;
  for (const std::string_view goal : check.must_reach()) {
    if (!outcome.reached.contains(goal)) unreached.emplace_back(goal);
  }
  return unreached;
}

// Takes each claim in turn, and changes its tightest case a little. `check_case` keeps any gain.
void climb(const Suite& suite, std::uint64_t seed, std::uint64_t steps,
           const std::vector<Result>& results, const std::function<void(const Case&)>& check_case) {
  Random random(derive_seed(seed, suite.subject));
  for (std::uint64_t step = 0; step < steps; ++step) {
    std::vector<const Case*> summits;
    for (const Result& result : results) {
      if (result.tightest && result.tightness < 1) summits.push_back(&*result.tightest);
    }
    check_case(summits.empty() ? suite.generate({random, static_cast<int>(step % 101), step})
                               : nudged(*summits[step % summits.size()], random));
  }
}

std::string error_for(const std::exception& fault) {
  return dynamic_cast<const Interrupted*>(&fault) != nullptr ? fault.what() : check_error(fault);
}

Outcome run_suite(const Task& task, std::uint64_t seed, std::span<const OwnParameter> fixed) {
  const Suite& suite = *task.suite;
  Outcome outcome;
  std::vector<const Claim*> claims;
  for (const Expectation* check : task.checks) {
    claims.push_back(check->claim);
    outcome.results.push_back(blank_result(*check, suite.subject));
    if (!suite.evidence.empty()) outcome.results.back().evidence.push_back(suite.evidence);
  }
  const auto check_case = [&](const Case& input) {
    Findings findings(claims);
    std::exception_ptr fault;
    try {
      suite.check(input, findings);
    } catch (const std::exception&) {
      fault = std::current_exception();
    }
    for (std::size_t i = 0; i < claims.size(); ++i) {
      const Findings::Entry& entry = findings.entries()[i];
      if (entry.failed || !fault) count_case(outcome.results[i], entry, &input);
      if (entry.failed) keep_lead(outcome.leads, suite, claims[i], input);
    }
    for (const std::string_view branch : findings.reached()) ++outcome.reached[branch];
    if (fault) std::rethrow_exception(fault);
  };
  const auto check_drawn = [&](const Case& drawn) {
    throw_if_interrupted();
    if (fixed.empty()) return check_case(drawn);
    Case input = drawn;
    fix_own_values(input, fixed);
    check_case(input);
  };
  try {
    if (task.given) {
      check_drawn(*task.given);
    } else {
      const std::uint64_t climbs = suite.climbs ? task.count / 2 : 0;
      for_each_case(suite, seed, task.first, task.count - climbs, check_drawn);
      climb(suite, derive_seed(seed, task.first), climbs, outcome.results, check_drawn);
    }
  } catch (const std::exception& fault) {
    for (Result& result : outcome.results) result.error = error_for(fault);
  }
  for (std::size_t i = 0; i < claims.size() && !task.given; ++i) {
    outcome.results[i].unreached = unreached_by(outcome, *task.checks[i]);
  }
  return outcome;
}

Outcome left_unfinished(const Task& task) {
  Outcome outcome;
  const std::string& subject =
      task.suite != nullptr ? task.suite->subject : task.experiment->subject;
  for (const Expectation* check : task.checks)
    outcome.results.emplace_back(blank_result(*check, subject)).error = interrupted_text;
  return outcome;
}

// A task that an interruption abandons keeps it alive.
class Auditor : public std::enable_shared_from_this<Auditor> {
 public:
  Auditor(std::span<const Paper> among, const AuditRequest& request)
      : request_(request),
        among_(among),
        report_{.command = "audit",
                .options = request.options,
                .given_graph = request.graph.has_value()} {
    if (request.graph) one_way_edge_ = find_one_way_edge(request.graph->audited_graph());
    for (const Paper& paper : among) {
      for (const Experiment& experiment : paper.experiments) plan(experiment);
      for (const Suite& suite : paper.suites) plan(suite);
    }
    for (const Claim* claim : request.claims) {
      if (request.subjects.empty() && !is_audited(among, *claim))
        reasons_.emplace(claim, "only a proof decides it; try prove");
    }
    // The long tasks start first, so that no core is left with one at the end.
    std::ranges::stable_partition(tasks_, [](const Task& task) { return task.count <= 1; });
  }

  Report run() {
    const std::vector<std::size_t> mine = request_.options.shard.share(tasks_.size());
    std::vector<std::optional<Outcome>> outcomes = results_until_interrupted<Outcome>(
        mine.size(), request_.options.jobs,
        [self = shared_from_this(), mine](std::size_t i) {
          return self->perform(self->tasks_[mine[i]]);
        },
        request_.progress);

    std::vector<Lead> leads;
    for (std::size_t i = 0; i < mine.size(); ++i) {
      Outcome outcome = outcomes[i] ? std::move(*outcomes[i]) : left_unfinished(tasks_[mine[i]]);
      const std::string subject = outcome.results.front().subject;
      for (const auto& [branch, runs] : outcome.reached) {
        report_.coverage[subject][std::string(branch)] += runs;
      }
      for (Result& part : outcome.results) add_result(results_, std::move(part));
      std::ranges::move(outcome.leads, std::back_inserter(leads));
    }
    shrink_best(std::move(leads));
    conclude();
    return std::move(report_);
  }

 private:
  template <class Group>
  std::vector<const Expectation*> wanted_checks(const Group& group) const {
    std::vector<const Expectation*> wanted;
    if (!request_.subjects.empty() && !contains(request_.subjects, group.subject)) return wanted;
    for (const Expectation& check : group.checks) {
      if (contains(request_.claims, check.claim)) wanted.push_back(&check);
    }
    return wanted;
  }

  void expect(const std::vector<const Expectation*>& checks, const std::string& subject) {
    for (const Expectation* check : checks) add_result(results_, blank_result(*check, subject));
  }

  void skip(const std::vector<const Expectation*>& checks, const std::string& reason) {
    for (const Expectation* check : checks) reasons_.emplace(check->claim, reason);
  }

  void plan(const Experiment& experiment) {
    const auto checks = wanted_checks(experiment);
    if (request_.graph) return skip(checks, "about a distribution of inputs, not a single graph");
    expect(checks, experiment.subject);
    if (!checks.empty()) tasks_.push_back({.checks = checks, .experiment = &experiment});
  }

  void plan(const Suite& suite) {
    auto checks = wanted_checks(suite);
    if (checks.empty()) return;
    if (request_.graph) return plan_on_given_graph(suite, checks);
    expect(checks, suite.subject);
    // A climb follows every claim of its suite, so that its cases do not depend on which are
    // wanted. `conclude` reports only those.
    if (suite.climbs) {
      checks.clear();
      for (const Expectation& check : suite.checks) checks.push_back(&check);
    }
    const auto [quick, standard, deep] = suite.cases;
    const std::uint64_t own = by_effort(request_.options.effort, quick, standard, deep);
    const std::uint64_t cases = suite.batch > 1 ? request_.cases.value_or(own) : own;
    for (std::uint64_t first = 0; first < cases; first += suite.batch) {
      tasks_.push_back({checks, &suite, nullptr, first, std::min(suite.batch, cases - first)});
    }
  }

  void plan_on_given_graph(const Suite& suite, const std::vector<const Expectation*>& checks) {
    if (!suite.on_given_graph) {
      return skip(checks, "about growth, a data structure or an example, not a single graph");
    }
    Case input = *request_.graph;
    if (suite.needs_symmetric_graph) {
      if (one_way_edge_) {
        const std::string reason(not_symmetric);
        const std::string all = "every claim on " + suite.subject;
        if (std::ranges::count(report_.skipped, all, &Skipped::claim) == 0)
          report_.skipped.push_back({all, reason});
        return skip(checks, reason);
      }
      input = as_undirected(std::move(input));
    }
    std::vector<Case> variants = suite.on_given_graph(input);
    if (variants.empty()) return skip(checks, "this graph is too large for its check");
    expect(checks, suite.subject);
    if (suite.climbs) {
      for (const Expectation* check : checks) costs_.insert(check->claim);
    }
    for (Case& variant : variants) {
      for (Case& setting : with_own_values(std::move(variant), suite.subject))
        tasks_.push_back({checks, &suite, nullptr, 0, 1, std::move(setting)});
    }
  }

  // The solver's own choice, and then a few drawn ones, unless the user has left nothing to choose.
  [[nodiscard]] std::vector<Case> with_own_values(Case input, std::string_view subject) const {
    constexpr std::size_t with_draws = 8;
    input.parameters.declare(own_parameters_of(among_, subject));
    fix_own_values(input, request_.fixed);
    const bool is_open = !std::ranges::all_of(input.parameters.own, &OwnParameter::is_fixed);
    std::vector<Case> settings(is_open ? with_draws : 1, input);
    Random random(derive_seed(request_.options.seed, subject));
    for (Case& setting : std::span(settings).subspan(1)) draw_own_values(setting, random);
    return settings;
  }

  [[nodiscard]] Outcome perform(const Task& task) const {
    if (task.suite != nullptr) return run_suite(task, request_.options.seed, request_.fixed);
    return {run_experiment(*task.experiment, task.checks, request_.options)};
  }

  // Shrinking can end in a local minimum, so it starts from several of the smallest failures.
  void shrink_best(std::vector<Lead> leads) {
    const std::size_t starts = request_.graph ? 1 : 2;
    std::erase_if(leads, [&](const Lead& lead) { return !contains(request_.claims, lead.claim); });
    std::ranges::stable_sort(leads, simpler, &Lead::input);
    std::map<std::tuple<std::string, const Claim*, bool>, std::size_t> taken;
    std::erase_if(leads, [&](const Lead& lead) {
      return ++taken[{lead.suite->subject, lead.claim, lead.free_of_ties}] > starts;
    });
    std::vector<Result> parts(leads.size());
    run_in_parallel(leads.size(), request_.options.jobs, [&](std::size_t i) {
      const Lead& lead = leads[i];
      parts[i] = {.claim = std::string(lead.claim->id), .subject = lead.suite->subject};
      try {
        parts[i].witness = make_witness(*lead.suite, *lead.claim, lead.input);
      } catch (const std::exception& fault) {
        parts[i].error = internal_error(fault.what());
      }
    });
    for (Result& part : parts) add_result(results_, std::move(part));
  }

  // An experiment chooses its own values, whatever the user has set.
  void note_fixed_parameters(Result& result) const {
    if (request_.fixed.empty() || suites_for(among_, result.claim, result.subject).empty()) return;
    result.only_with = fixed_values_text(own_parameters_of(among_, result.subject, request_.fixed));
  }

  void conclude() {
    for (Result& result : results_) note_fixed_parameters(result);
    for (const Claim* claim : request_.claims) {
      const std::size_t before = report_.results.size();
      for (const Result& result : results_) {
        if (result.claim != claim->id) continue;
        if (costs_.contains(claim) && result.exercised == 0 && result.error.empty()) {
          reasons_[claim] = "nothing that it bounds is spent on this graph";
          continue;
        }
        decide(report_.results.emplace_back(result), *claim,
               request_.graph ? Search::given_input : Search::generated);
      }
      if (report_.results.size() == before && reasons_.contains(claim)) {
        report_.skipped.push_back({std::string(claim->id), reasons_.at(claim)});
      }
    }
  }

  AuditRequest request_;
  std::span<const Paper> among_;
  Report report_;
  std::optional<Edge<TestWeight>> one_way_edge_;
  std::vector<Task> tasks_;
  std::vector<Result> results_;
  std::map<const Claim*, std::string> reasons_;
  // The bounds on costs that a given graph is held to.
  std::set<const Claim*> costs_;
};

}  // namespace

Report audit(std::span<const Paper> among, const AuditRequest& request) {
  return std::make_shared<Auditor>(among, request)->run();
}

}  // namespace pathproof::detail
