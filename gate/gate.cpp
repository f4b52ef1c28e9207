#include <pathproof/audit/runner/given_graph.hpp>
#include <pathproof/formats/text/output_file.hpp>
#include <pathproof/gate/diagnosis/known_failures.hpp>
#include <pathproof/gate/gate.hpp>
#include <pathproof/gate/given.hpp>
#include <pathproof/gate/plan.hpp>
#include <pathproof/gate/protocol/checksums.hpp>
#include <pathproof/gate/suspects.hpp>
#include <pathproof/gate/traces/cost.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <atomic>

namespace pathproof::detail {
namespace {

// DIMACS has no place for the source, so unless an argument carries it, it is the first vertex.
Contract contract_for(const Invocation& invocation, Contract contract) {
  add_protocol_rules(contract);
  if (contract.protocol == Protocol::dimacs && !invocation.mentions("{source}")) {
    contract.without.insert(Trait::other_sources);
  }
  return contract;
}

class Gate {
 public:
  explicit Gate(GateRequest request)
      : request_(std::move(request)),
        contract_(contract_for(request_.invocation, request_.contract)),
        plan_(plan_cases(contract_, request_.options.effort, request_.options.seed)),
        report_{request_.options, request_.invocation, contract_,
                file_checksums(request_.invocation.arguments)},
        program_(request_.invocation, contract_),
        failures_(program_, {request_.options.effort, request_.out, request_.note},
                  request_.keep_going ? std::optional(deadline_) : std::nullopt) {
    for (GivenGraph& given : request_.graphs) add_given(std::move(given));
    report_.planned = given_.size() + plan_.size();
  }

  GateReport run() && {
    try {
      try_everything();
    } catch (const Interrupted&) {
      report_.interrupted = true;
    }
    report_.interrupted = report_.interrupted || is_interrupted();
    if (request_.keep_going) report_.kept_going = {failing_, ended_};
    report_.set_failures(failures_.take());
    conclude(report_);
    return std::move(report_);
  }

 private:
  void try_everything() {
    auto greeting = program_.greet();
    advise_batch();
    try_saved_failures();
    // Shards that go on are added up, so only one of them may count this case.
    if (greeting && goes_on() && (!request_.keep_going || request_.options.shard.takes(0))) {
      const std::string origin = fmt::format("a plain path ({})", size_of(greeting->first));
      Suspect suspect{std::move(greeting->first), std::move(greeting->second), origin};
      if (!gives_up_on(suspect)) {
        ++report_.cases;
        fail_before_plan(std::move(suspect));
      }
    }
    if (goes_on()) try_plan();
    if (goes_on() && is_cost_due()) try_cost(first_workload(contract_, request_.options.seed));
  }

  struct Answered {
    GateCoverage coverage;
    double seconds = 0;
    // It was answered wrongly, for a known reason.
    bool failed = false;
  };

  void add_given(GivenGraph given) {
    Case input = restated(contract_, {.graph = std::move(given.graph), .source = given.source},
                          request_.options.seed);
    if (const auto cause = breach(contract_, input)) {
      throw InputError(fmt::format("{} does not fit this run: the graph {}", given.name, *cause));
    }
    report_.graphs.push_back(fmt::format("{} ({}; checksum {:08x})", given.name, size_of(input),
                                         graph_digest(input) >> 32U));
    given_.emplace_back(std::move(given.name), std::move(input));
  }

  void advise_batch() const {
    constexpr double noticeable_seconds = 0.03;
    const Invocation& invocation = request_.invocation;
    if (invocation.batch || invocation.mentions("{graph}") || invocation.mentions("{source}") ||
        program_.startup_seconds() < noticeable_seconds)
      return;
    request_.note(fmt::format(
        "the program takes {:.2f} s on a tiny graph, and there are {}; --batch starts it only once",
        program_.startup_seconds(), quantity(report_.planned, "case")));
  }

  [[nodiscard]] bool goes_on() const {
    return !report_.gave_up && (failing_ == 0 || (request_.keep_going && !failures_.blocked()));
  }

  // A run that stops at its first failure spends what it must on that one.
  [[nodiscard]] Deadline deadline_for_failures() const {
    return request_.keep_going ? deadline_ : Deadline{};
  }

  void fail_before_plan(Suspect suspect) {
    ++failing_;
    if (!failures_.account_for(suspect)) failures_.investigate(std::move(suspect));
  }

  // The first shard measures it, if its cases had the lines, unless a saved failure of it stands.
  [[nodiscard]] bool is_cost_due() const {
    if (contract_.trace == nullptr || !request_.options.shard.takes(0)) return false;
    const TraceTally& tally = report_.coverage.trace;
    return std::ranges::any_of(contract_.trace->claims, [&](const TracedClaim& traced) {
      return contract_.trace->measures(traced.claim->id) && lacking_lines(traced, tally).empty() &&
             std::ranges::count(tally.claims, traced.claim->id, &Result::claim) == 0;
    });
  }

  // Returns whether it was measured, and found right.
  bool try_cost(const Case& first, bool is_saved = false) {
    MeasuredCost cost = measure_cost(program_, first, deadline_);
    const bool is_right = cost.result.error.empty() && cost.result.failures == 0;
    if (cost.failure || !is_saved) report_.coverage.trace.add({.claims = {std::move(cost.result)}});
    if (cost.failure) {
      ++report_.cases;
      ++failing_;
      failures_.add_measured(std::move(*cost.failure));
    } else if (cost.suspect && !gives_up_on(*cost.suspect)) {
      ++report_.cases;
      fail_before_plan(std::move(*cost.suspect));
    }
    return is_right;
  }

  // Why this run cannot try the witness, if it cannot.
  [[nodiscard]] std::optional<std::string> misfit(const std::vector<Case>& cases) const {
    if (cases.size() > 1 && !request_.invocation.batch) return "it needs --batch";
    for (const Case& input : cases) {
      if (const auto cause = breach(contract_, input)) return "the graph " + *cause;
    }
    return std::nullopt;
  }

  void try_saved_failures() {
    if (!request_.options.shard.takes(0)) return;
    for (const auto& [file, witness] :
         saved_failures(request_.out, request_.traces, request_.note)) {
      if (!goes_on() || (failing_ > 0 && deadline_.has_passed())) return;
      std::vector<Case> cases = cases_of(program_, witness);
      if (const auto cause = misfit(cases)) {
        request_.note(fmt::format("passing over {}: {}", file, *cause));
        continue;
      }
      if (witness.measures_cost) {
        if (contract_.trace != witness.contract.trace || !try_cost(cases.back(), true)) continue;
        ++report_.cases;
        ++report_.saved;
        continue;
      }
      Suspect suspect = try_witness(program_, std::move(cases), file);
      if (auto costly = excuse(program_, suspect, request_.note, deadline_for_failures())) {
        request_.note(fmt::format("passing over {}: {}", file, costly->evidence));
        if (costly->unclear) give_up(std::move(*costly), std::move(suspect));
        continue;
      }
      if (!suspect.attempt.fault && witness.is_unchecked_by(suspect.attempt.tally)) {
        request_.note(fmt::format("passing over {}: {}", file, lemma_unchecked));
        continue;
      }
      ++report_.cases;
      ++report_.saved;
      if (!suspect.attempt.fault) continue;
      const bool as_saved = contract_text(witness.contract) == contract_text(contract_) &&
                            suspect.attempt.failed_by(witness.kind) &&
                            std::filesystem::exists(input_file_beside(file));
      if (!as_saved) suspect.file.clear();
      fail_before_plan(std::move(suspect));
    }
  }

  bool gives_up_on(Suspect& suspect) {
    auto costly = excuse(program_, suspect, request_.note, deadline_for_failures());
    if (costly) give_up(std::move(*costly), suspect);
    return costly.has_value();
  }

  // The case goes in a folder of its own, or every later run would begin by waiting for it.
  void give_up(CostlyCase costly, Suspect suspect) {
    GateFailure saved = describe(program_, std::move(suspect));
    try {
      const std::filesystem::path folder = request_.out / "gave-up";
      save_gate_failure(folder, request_.invocation, contract_, saved);
      // Users commit their saved failures, and these are large.
      write_file(folder / ".gitignore", "*\n");
    } catch (const InputError& error) {
      request_.note(error.what());
    }
    costly.file = saved.file;
    costly.input_file = saved.input_file;
    report_.gave_up = std::move(costly);
  }

  [[nodiscard]] const PlannedCase* generated(std::size_t index) const {
    return index < given_.size() ? nullptr : &plan_[index - given_.size()];
  }

  [[nodiscard]] std::string origin_of(std::size_t index, const std::string& size) const {
    const PlannedCase* planned = generated(index);
    return fmt::format("case {} ({}; {})", index + 1,
                       planned != nullptr ? planned->family->name : given_[index].first, size);
  }

  // Cases run out of order, so what counts is the first in the plan that was not answered.
  void stop_at(std::size_t index, std::optional<Suspect> suspect) {
    const std::scoped_lock lock(mutex_);
    if (index >= end_) return;
    end_ = index;
    first_ = std::move(suspect);
  }

  [[nodiscard]] Recipe recipe_for(std::size_t index) const {
    return [this, index, clear = failures_.clear_of_limits()] {
      const PlannedCase* planned = generated(index);
      Case input = planned != nullptr ? make_case(contract_, *planned) : given_[index].second;
      if (clear && planned != nullptr) input = refitted(*clear, input).value_or(input);
      return program_.with_parameters(std::move(input));
    };
  }

  void try_case(std::size_t index) try {
    if (index >= end_) return;
    if (deadline_.has_passed() || is_interrupted()) return stop_at(index, {});
    const Recipe recipe = recipe_for(index);
    Case input = recipe();
    ProcessLimits limits = program_.limits_for(input);
    // Until something has failed, a case that has begun may yet decide the verdict.
    const auto is_late = [&] { return failing_ > 0 && deadline_.has_passed(); };
    limits.abandoned = [&] { return index >= end_ || is_late(); };
    JudgedRun attempt = program_.attempt(input, limits, recipe);
    if (attempt.execution.end == Execution::End::abandoned) return stop_at(index, {});
    if (!attempt.fault) {
      answered_[index] = {coverage_of(contract_, input, std::move(attempt.tally)),
                          attempt.execution.seconds};
      if (const PlannedCase* planned = generated(index))
        answered_[index].coverage.families.emplace(planned->family->name);
      return;
    }
    // A program is never blamed for a case that it need not take.
    if (const auto cause = breach(contract_, input))
      throw std::logic_error("a generated graph " + *cause);
    const std::string origin = origin_of(index, size_of(input));
    Suspect suspect{std::move(input), std::move(attempt), origin, "", index};
    if (!failures_.account_for(suspect, recipe)) return stop_at(index, std::move(suspect));
    answered_[index] = {.failed = true};
  } catch (const Interrupted&) {
    stop_at(index, {});
  }

  void count_failing(std::size_t index) {
    ++failing_;
    report_.reached = std::min<std::uint64_t>(report_.reached, index);
  }

  void tally(std::span<const std::size_t> answered) {
    for (const std::size_t index : answered) {
      const auto& [coverage, seconds, failed] = answered_[index];
      ++report_.cases;
      if (failed) count_failing(index);
      report_.coverage.add(coverage);
      const double work = seconds - program_.startup_seconds();
      if (work < 1 || (report_.slowest && seconds <= report_.slowest->seconds)) continue;
      report_.slowest = {origin_of(index, size_text(coverage.vertices, coverage.edges)),
                         fmt::format("it took {:.1f} s", seconds), seconds};
    }
  }

  // Runs the share from `from` until a case needs looking into, and returns how many came before
  // it.
  std::size_t try_stretch(std::span<const std::size_t> share, std::size_t from) {
    const auto stretch = share.subspan(from);
    end_ = report_.planned;
    first_.reset();
    run_in_parallel(
        stretch.size(), request_.options.jobs, [&](std::size_t task) { try_case(stretch[task]); },
        [&](std::size_t done, std::size_t /*total*/) {
          if (request_.progress) request_.progress(from + done, share.size());
        });
    const std::size_t answered = std::ranges::lower_bound(stretch, end_.load()) - stretch.begin();
    tally(stretch.first(answered));
    return answered;
  }

  void try_plan() {
    const std::vector<std::size_t> share = request_.options.shard.share(report_.planned);
    answered_.resize(report_.planned);
    report_.reached = report_.planned;
    for (std::size_t next = 0; next < share.size(); ++next) {
      ended_ = share[next];
      if (!goes_on()) return;
      next += try_stretch(share, next);
      if (end_ == report_.planned) break;
      ended_ = end_;
      report_.reached = std::min<std::uint64_t>(report_.reached, end_);
      report_.out_of_budget = !first_ && !is_interrupted();
      if (!first_ || gives_up_on(*first_)) return;
      ++report_.cases;
      count_failing(end_);
      failures_.investigate(std::move(*first_));
    }
    ended_ = report_.planned;
  }

  GateRequest request_;
  Deadline deadline_{request_.budget};
  Contract contract_;
  std::vector<PlannedCase> plan_;
  std::vector<std::pair<std::string, Case>> given_;
  GateReport report_;
  TestedProgram program_;
  KnownFailures failures_;
  std::uint64_t failing_ = 0;
  // The place of the first case that was not judged.
  std::uint64_t ended_ = 0;

  std::vector<Answered> answered_;
  std::mutex mutex_;
  std::atomic<std::size_t> end_ = 0;
  std::optional<Suspect> first_;
};

// Returns the case that failed in another way, if one did.
std::optional<Suspect> replay_cost(const TestedProgram& program, const Case& first,
                                   const std::string& file, GateReport& report) {
  MeasuredCost cost = measure_cost(program, first);
  report.failure = std::move(cost.failure);
  if (report.failure) report.failure->file = file;
  if (cost.result.error.empty()) report.cases = report.saved = 1;
  report.coverage.trace.claims = {std::move(cost.result)};
  return std::move(cost.suspect);
}

}  // namespace

GateReport run_gate(GateRequest request) { return Gate(std::move(request)).run(); }

GateReport replay_gate(const GateWitness& witness, const std::string& file,
                       std::vector<std::string> arguments) {
  const Invocation invocation{std::move(arguments), !witness.earlier.empty(), witness.timeout,
                              witness.memory_megabytes};
  GateReport report{.invocation = invocation,
                    .contract = contract_for(invocation, witness.contract),
                    .checksums = file_checksums(invocation.arguments),
                    .replayed = true};
  TestedProgram program(invocation, report.contract);
  program.greet();
  std::optional<Suspect> tried = witness.measures_cost
                                     ? replay_cost(program, witness.input, file, report)
                                     : try_witness(program, cases_of(program, witness), file);
  if (!tried) {
    conclude(report);
    return report;
  }
  Suspect& suspect = *tried;
  report.gave_up = excuse(program, suspect, [](const std::string&) {});
  if (report.gave_up) {
    report.gave_up->file = file;
  } else {
    report.cases = report.saved = 1;
    suspect.file = file;
    if (suspect.attempt.fault) {
      report.set_failures({describe(program, std::move(suspect))});
    } else {
      if (witness.is_unchecked_by(suspect.attempt.tally)) report.saved = 0;
      report.coverage =
          coverage_of(report.contract, suspect.input, std::move(suspect.attempt.tally));
    }
  }
  conclude(report);
  return report;
}

}  // namespace pathproof::detail
