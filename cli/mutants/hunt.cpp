#include <pathproof/audit/runner/cases.hpp>
#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/audit/runner/experiment.hpp>
#include <pathproof/audit/traces/traced_run.hpp>
#include <pathproof/cli/mutants/hunt.hpp>
#include <pathproof/gate/plan.hpp>
#include <pathproof/gate/traces/cost.hpp>
#include <pathproof/generators/shrink.hpp>
#include <pathproof/oracles/certificate.hpp>

#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <system_error>

namespace pathproof::detail {
namespace {

struct Caught {};

// In CPU time, so that a busy machine does not turn a slow case into a hang.
void allow_seconds(int seconds) {
  const itimerval timer{{0, 0}, {seconds, 0}};
  setitimer(ITIMER_VIRTUAL, &timer, nullptr);
}

void search(const Suite& suite, const Claim* claim, std::uint64_t seed, std::uint64_t cases,
            Catch& outcome) {
  const auto property = [&](const Case& input) {
    ++outcome.cases;
    Findings findings(std::span(&claim, 1));
    try {
      suite.check(input, findings);
    } catch (const std::exception&) {
      outcome.kind = Catch::Kind::crashed;
    }
    if (findings.entries().front().failed) throw Caught{};
  };
  for (std::uint64_t first = 0; first < cases; first += suite.batch) {
    allow_seconds(suite.batch > 1 ? 4 : 60);
    for_each_case(suite, seed, first, std::min(suite.batch, cases - first), property);
  }
}

void search_all(std::span<const Paper> papers, std::string_view id, std::string_view subject,
                std::uint64_t seed, std::uint64_t least_cases, Catch& outcome) {
  const Expectation* check = find_check(papers, id, subject);
  if (check == nullptr) return;
  outcome.kind = Catch::Kind::survived;
  const auto applies = [&](const auto& group) { return check_in(group, id, subject) != nullptr; };
  for (const Paper& paper : papers) {
    for (const Suite& suite : paper.suites) {
      if (applies(suite))
        search(suite, check->claim, seed, std::max(suite.cases.standard, least_cases), outcome);
    }
    for (const Experiment& experiment : paper.experiments) {
      if (!applies(experiment)) continue;
      allow_seconds(120);
      const Result result = run_experiment(experiment, std::span(&check, 1), {seed}).front();
      outcome.cases += result.cases;
      if (result.witness) throw Caught{};
    }
  }
}

// `search` updates the outcome as it goes, and throws Caught.
Catch in_child(const Catch& start, const std::function<void(Catch&)>& search) {
  void* page =
      mmap(nullptr, sizeof(Catch), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  const pid_t child = page == MAP_FAILED ? -1 : fork();
  if (child < 0) throw std::system_error(errno, std::generic_category(), "cannot start a search");
  Catch& shared = *static_cast<Catch*>(page);
  if (child == 0) {
    constexpr rlimit memory{rlim_t{2} << 30U, rlim_t{2} << 30U};
    constexpr rlimit no_core{0, 0};
    setrlimit(RLIMIT_AS, &memory);
    setrlimit(RLIMIT_CORE, &no_core);
    close(STDERR_FILENO);
    shared = start;
    try {
      search(shared);
    } catch (const Caught&) {
      shared.kind = Catch::Kind::caught;
    }
    _exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  Catch outcome = shared;
  munmap(page, sizeof(Catch));
  if (WIFSIGNALED(status))
    outcome.kind = WTERMSIG(status) == SIGVTALRM ? Catch::Kind::hung : Catch::Kind::crashed;
  return outcome;
}

class GateHunt {
 public:
  GateHunt(std::span<const Paper> papers, std::string_view subject, std::uint64_t seed)
      : printed_(trace_printed_by(papers, subject).value()),
        // A solver that follows the printed text has its errata without any edit.
        strict_(version_of(papers, {}, subject) != Version::published ||
                printed_.paper->errata.empty()),
        seed_(seed),
        contract_{.max_weight = INT64_MAX,
                  .max_vertices = 2'000,
                  .decimal = true,
                  .trace = printed_.paper} {
    add_protocol_rules(contract_);
    plan_ = plan_cases(contract_, Effort::standard, seed);
  }

  // Starts after the cases that `outcome` has counted.
  void search(Evidence evidence, Catch& outcome) const {
    while (outcome.cases < plan_.size()) {
      const Case input = case_at(outcome.cases++);
      if (evidence == Evidence::trace ? trace_fault(input).has_value() : has_wrong_distance(input))
        throw Caught{};
    }
    outcome.kind = Catch::Kind::survived;
  }

  // The case runs again, with its trace in a file that outlives a crash.
  [[nodiscard]] std::optional<TraceFault> fault_even_if_it_crashes(const Case& input) const {
    std::FILE* file = std::tmpfile();
    if (file == nullptr) throw std::system_error(errno, std::generic_category(), "no scratch file");
    const Catch ending = in_child({.kind = Catch::Kind::survived}, [&](Catch&) {
      std::size_t size = 0;
      run(input, [&](std::string_view line) {
        size += std::fwrite(line.data(), 1, line.size(), file);
        std::fflush(file);
        if (size > long_trace) throw Caught{};
      });
    });
    std::rewind(file);
    std::string trace;
    for (int byte = 0; (byte = std::fgetc(file)) != EOF;) trace += static_cast<char>(byte);
    std::fclose(file);
    return fault_in(input, trace, ending.kind != Catch::Kind::survived);
  }

  // As the gate does, it keeps to the same claim, and to graphs without ties if it can.
  [[nodiscard]] Place blame_once_shrunk(const Case& failing, TraceFault fault) const {
    Contract within = contract_;
    if (!has_trait(failing, Trait::ties)) within.without.insert(Trait::ties);
    int runs_left = 2'000;
    const auto still_fails = [&](const Case& input) {
      --runs_left;
      auto found = breach(within, input) ? std::nullopt : fault_even_if_it_crashes(input);
      if (!found || found->claim != fault.claim || found->kind != fault.kind) return false;
      fault = std::move(*found);
      return true;
    };
    std::ignore = shrink(failing, still_fails, [&] { return runs_left > 0; });
    return fault.details.places.empty() ? Place{} : fault.details.places.front();
  }

  void measure_cost(Catch& outcome) const {
    if (!contract_.trace->cost) return;
    Contract any_size = contract_;
    any_size.max_vertices.reset();
    const auto spend = [&](Case input) {
      ++outcome.cases;
      input.parameters.transform = false;
      std::string trace;
      run(input, [&](std::string_view line) { trace += line; });
      return judge_trace({*contract_.trace}, input, trace).spent;
    };
    const auto fault = judge_cost(any_size, first_workload(any_size, seed_), spend).fault;
    if (!fault) return;
    outcome.blamed = fault->details.places.front();
    throw Caught{};
  }

  [[nodiscard]] Case case_at(std::size_t index) const {
    Case input = make_case(contract_, plan_[index]);
    if (!input.parameters.k) input.parameters = swept_parameters(*contract_.trace, input);
    input.parameters.transform = index % 4 == 0;
    return input;
  }

 private:
  // The start of a long trace is judged at once, since it may have no end.
  static constexpr std::size_t long_trace = 1U << 20U;

  [[nodiscard]] std::optional<TraceFault> trace_fault(const Case& input) const {
    std::string trace;
    run(input, [&](std::string_view line) {
      const bool was_short = trace.size() < long_trace;
      trace += line;
      if (was_short && trace.size() >= long_trace && fault_in(input, trace, true)) throw Caught{};
    });
    return fault_in(input, trace, false);
  }

  [[nodiscard]] std::optional<TraceFault> fault_in(const Case& input, std::string_view trace,
                                                   bool cut_short) const {
    return judge_trace({.paper = *contract_.trace, .strict = strict_, .cut_short = cut_short},
                       input, trace)
        .fault;
  }

  [[nodiscard]] bool has_wrong_distance(const Case& input) const {
    const auto paths = run(input, [](std::string_view) {});
    return check_distances(input.audited_graph(), input.source, paths.distance).has_value();
  }

  ShortestPaths<TestWeight> run(const Case& input, const TraceSink& sink) const {
    allow_seconds(4);
    return printed_.solver->run(input.audited_graph(), input.source, input.parameters, sink);
  }

  PrintedTrace printed_;
  bool strict_;
  std::uint64_t seed_;
  Contract contract_;
  std::vector<PlannedCase> plan_;
};

}  // namespace

Catch hunt(std::span<const Paper> papers, std::string_view claim, std::string_view subject,
           std::uint64_t seed, std::uint64_t least_cases) {
  return in_child(
      {}, [&](Catch& outcome) { search_all(papers, claim, subject, seed, least_cases, outcome); });
}

Catch hunt_as_the_gate(Evidence evidence, std::span<const Paper> papers, std::string_view subject,
                       std::uint64_t seed) {
  constexpr int most_stops = 8;
  const GateHunt gate(papers, subject, seed);
  Catch outcome;
  std::optional<Catch> first_stop;
  for (int stops = 0; stops < most_stops; ++stops) {
    outcome = in_child(outcome, [&](Catch& shared) { gate.search(evidence, shared); });
    if (evidence == Evidence::trace &&
        (outcome.kind == Catch::Kind::crashed || outcome.kind == Catch::Kind::caught)) {
      const Case input = gate.case_at(outcome.cases - 1);
      if (auto fault = gate.fault_even_if_it_crashes(input)) {
        outcome.kind = Catch::Kind::caught;
        outcome.blamed = gate.blame_once_shrunk(input, std::move(*fault));
      }
    }
    if (outcome.kind != Catch::Kind::crashed && outcome.kind != Catch::Kind::hung) break;
    if (!first_stop) first_stop = outcome;
  }
  if (evidence == Evidence::trace && outcome.kind == Catch::Kind::survived)
    outcome = in_child(outcome, [&](Catch& shared) { gate.measure_cost(shared); });
  return outcome.kind == Catch::Kind::caught ? outcome : first_stop.value_or(outcome);
}

}  // namespace pathproof::detail
