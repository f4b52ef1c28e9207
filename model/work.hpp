// A solver's work beyond additions and comparisons, split by phase and by line of the ledger. Like
// those, it is counted on Counted weights only: for any other, each call below compiles to nothing.
#pragma once

#include <pathproof/model/counted.hpp>
#include <pathproof/model/graph.hpp>
#include <pathproof/model/ledger.hpp>

#include <array>
#include <map>
#include <string_view>

namespace pathproof::detail {

enum class Phase { transform, sorting, construction, search };
inline constexpr std::array<std::string_view, 4> phase_names{"transform", "sorting", "construction",
                                                             "search"};

struct Work {
  std::uint64_t additions = 0;
  std::uint64_t comparisons = 0;
  std::uint64_t queue_operations = 0;
  std::uint64_t edges_scanned = 0;

  [[nodiscard]] std::uint64_t weight_operations() const { return additions + comparisons; }

  Work& operator+=(const Work& more) {
    additions += more.additions;
    comparisons += more.comparisons;
    queue_operations += more.queue_operations;
    edges_scanned += more.edges_scanned;
    return *this;
  }
};

// Collects this thread's work for as long as it lives. Work before any phase is named is search.
class WorkMeter {
 public:
  WorkMeter() : outer_(std::exchange(active_, this)) {}
  WorkMeter(const WorkMeter&) = delete;
  WorkMeter& operator=(const WorkMeter&) = delete;
  ~WorkMeter() { active_ = outer_; }

  // The innermost meter on this thread, or null.
  [[nodiscard]] static WorkMeter* active() { return active_; }

  // The tally of the phase under way.
  Work& current() { return phases_[static_cast<std::size_t>(phase_)]; }

  // The values that the solver took for its parameters, such as k, by name.
  std::map<std::string_view, double>& parameters() { return parameters_; }

  void enter(Phase phase) {
    settle();
    phase_ = phase;
  }

  // Returns the line that was being charged.
  const LedgerLine* charge(const LedgerLine* line) {
    settle();
    return std::exchange(line_, line);
  }

  // What has been charged since this was last called.
  [[nodiscard]] Accounts take_accounts() {
    settle();
    return std::exchange(accounts_, {});
  }

  [[nodiscard]] Work of(Phase phase) {
    settle();
    return phases_[static_cast<std::size_t>(phase)];
  }

  [[nodiscard]] Work total() {
    settle();
    Work sum;
    for (const Work& work : phases_) sum += work;
    return sum;
  }

 private:
  void settle() {
    const OperationCounts counts = std::exchange(counter_, {}).counts();
    current() += {counts.additions, counts.comparisons};
    accounts_.add(line_, counts.total());
  }

  static inline constinit thread_local WorkMeter* active_ = nullptr;

  WorkMeter* outer_;
  Phase phase_ = Phase::search;
  const LedgerLine* line_ = nullptr;
  Accounts accounts_;
  OperationCounter counter_;
  std::array<Work, phase_names.size()> phases_{};
  std::map<std::string_view, double> parameters_;
};

template <class W>
inline constexpr bool is_counted = false;
template <Weight W>
inline constexpr bool is_counted<Counted<W>> = true;

template <Weight W>
[[nodiscard]] inline WorkMeter* meter_for() {
  return is_counted<W> ? WorkMeter::active() : nullptr;
}

template <Weight W>
inline void enter_phase(Phase phase) {
  if (WorkMeter* meter = meter_for<W>()) meter->enter(phase);
}

// For as long as it lives, this line pays for the additions and comparisons, unless a later one
// does.
template <Weight W, const LedgerLine& line>
class Charge {
 public:
  Charge() {
    if (WorkMeter* meter = meter_for<W>()) outer_ = meter->charge(&line);
  }
  Charge(const Charge&) = delete;
  Charge& operator=(const Charge&) = delete;
  ~Charge() {
    if (WorkMeter* meter = meter_for<W>()) meter->charge(outer_);
  }

 private:
  const LedgerLine* outer_ = nullptr;
};

// The name must outlive the meter.
template <Weight W>
inline void note_parameter(std::string_view name, double value) {
  if (WorkMeter* meter = meter_for<W>()) meter->parameters()[name] = value;
}

// One for each item that a queue takes in, moves or gives out.
template <Weight W>
inline void count_queue_operations(std::size_t count = 1) {
  if (WorkMeter* meter = meter_for<W>()) meter->current().queue_operations += count;
}

template <Weight W>
inline void count_scans(std::size_t count = 1) {
  if (WorkMeter* meter = meter_for<W>()) meter->current().edges_scanned += count;
}

// The edges of a vertex, all of which the caller is about to look at.
template <Weight W>
[[nodiscard]] inline std::span<const Arc<W>> scan(const Graph<W>& graph, Vertex tail) {
  const auto arcs = graph.out(tail);
  count_scans<W>(arcs.size());
  return arcs;
}

}  // namespace pathproof::detail
