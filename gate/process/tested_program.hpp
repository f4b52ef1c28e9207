// The program under test: how it is started, and what it is allowed.
#pragma once

#include <pathproof/gate/judge.hpp>
#include <pathproof/gate/process/scratch_folder.hpp>

#include <memory>
#include <mutex>

namespace pathproof::detail {

inline constexpr std::uint64_t most_megabytes = 1U << 24U;

struct Invocation {
  // `{graph}` stands for a file that holds the input, and `{source}` for the source vertex. In a
  // traced run, `{k}` and its like stand for the case's parameters.
  std::vector<std::string> arguments;
  // One process takes case after case.
  bool batch = false;
  // When given, to pass one is a failure on a graph of any size.
  std::optional<double> timeout;
  std::optional<std::uint64_t> memory_megabytes;

  [[nodiscard]] bool mentions(std::string_view placeholder) const;
  [[nodiscard]] bool takes(const std::string& parameter) const {
    return mentions("{" + parameter + "}");
  }
};

// Makes a case again. The cases of a long batch would not fit in memory.
using Recipe = std::function<Case()>;

// The cases that a process of a batch had been sent before the present one.
struct BatchHistory {
  // It grows while the process lives, so read it only when no case is running.
  std::shared_ptr<std::vector<Recipe>> sent;
  std::size_t length = 0;
};

struct JudgedRun {
  Execution execution;
  std::optional<ProgramFault> fault;
  TraceTally tally;
  std::vector<Spending> spent;
  // The fault is that the trace passed its limit.
  bool overlong_trace = false;
  // It met a limit, but its trace had gone wrong before that.
  bool broke_a_lemma_first = false;
  BatchHistory history;

  [[nodiscard]] bool failed_by(FailureKind kind) const { return fault && fault->kind == kind; }
  [[nodiscard]] bool failed_as(FailureKind kind, std::string_view claim) const {
    return failed_by(kind) && fault->claim == claim;
  }
};

// No right program needs seconds or gigabytes for a graph this small.
[[nodiscard]] bool is_small(const Case& input);
// Only a program that is slow throughout needs seconds for a graph of this size.
[[nodiscard]] bool is_modest(const Case& input);

// Threads may share one, once `greet` has returned.
class TestedProgram {
 public:
  TestedProgram(Invocation invocation, Contract contract);

  [[nodiscard]] const Invocation& invocation() const { return invocation_; }
  [[nodiscard]] const Contract& contract() const { return contract_; }
  [[nodiscard]] double startup_seconds() const { return startup_seconds_; }
  [[nodiscard]] std::uint64_t startup_bytes() const { return startup_bytes_; }

  // Tries a few plain graphs, to learn what the program needs just to start, and returns the first
  // that failed. Throws an InputError, which shows what was sent and expected, if the program is
  // missing or plainly speaks another protocol.
  std::optional<std::pair<Case, JudgedRun>> greet();

  // The case with just those parameters that the arguments ask for. It keeps any that it has.
  [[nodiscard]] Case with_parameters(Case input) const;

  [[nodiscard]] ProcessLimits limits_for(const Case& input) const;
  // Far lower, for the many runs of shrinking a hang or a leak. No verdict rests on these.
  [[nodiscard]] ProcessLimits hasty_limits_for(const Case& input, FailureKind kind) const;

  // In a process of its own.
  [[nodiscard]] JudgedRun attempt_alone(const Case& input, const ProcessLimits& limits) const;
  // The same, but under `batch` in a process that may have had other cases. A case with no recipe
  // is missing from later histories, until `restart`.
  [[nodiscard]] JudgedRun attempt(const Case& input, const ProcessLimits& limits,
                                  Recipe recipe = {});
  // As a batch of their own, in one new process. It ends early if the process does.
  [[nodiscard]] std::vector<JudgedRun> attempt_in_turn(
      std::span<const Case> cases, const std::function<ProcessLimits(const Case&)>& limits) const;
  // Later cases go to new processes. No case may be running.
  void restart() { waiting_.clear(); }

 private:
  struct BatchProcess {
    std::vector<std::string> arguments;
    std::unique_ptr<ChildProcess> child;
    std::shared_ptr<std::vector<Recipe>> sent = std::make_shared<std::vector<Recipe>>();
  };

  BatchProcess process_for(const Case& input);
  [[nodiscard]] JudgedRun judged(const Case& input, Execution execution,
                                 const ProcessLimits& limits) const;
  Execution converse(ChildProcess& child, const Case& input, const ProcessLimits& limits) const;
  [[nodiscard]] std::vector<std::string> arguments_for(const Case& input) const;
  void check_batch(const Case& input) const;
  void check_that_it_traces() const;
  [[noreturn]] void refuse(const Case& input, const JudgedRun& attempt,
                           std::string_view cause) const;

  // First, so that it outlives the children.
  ChildGuard guard_;
  // Only if the arguments ask for a file.
  std::optional<ScratchFolder> scratch_;
  Invocation invocation_;
  Contract contract_;
  double startup_seconds_ = 0;
  std::uint64_t startup_bytes_ = 0;
  std::mutex mutex_;
  // The one that has waited longest comes first.
  std::vector<BatchProcess> waiting_;
};

}  // namespace pathproof::detail
