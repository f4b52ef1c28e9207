// How long a failure may be shrunk. It counts work, in runs of a tiny case, so that the result does
// not depend on the machine. The clock is only a backstop for programs that are slow to start.
#pragma once

#include <pathproof/audit/effort.hpp>
#include <pathproof/gate/process/meter.hpp>
#include <pathproof/generators/shrink.hpp>

namespace pathproof::detail {

class ShrinkBudget {
 public:
  // `share` is of what one failure gets in a run that ends with it.
  explicit ShrinkBudget(Effort effort, double share = 1, Deadline deadline = {})
      : scale_(by_effort(effort, 0.5, 1.0, 10.0)), share_(share), deadline_(deadline) {}

  // For one run, of all these cases.
  void charge(std::span<const Case> cases, double seconds_waited, bool progress) {
    constexpr double items_a_run = 2'500;
    constexpr double runs_a_second = 600;
    spent_ += 1 + seconds_waited * runs_a_second;
    for (const Case& input : cases) {
      spent_ += static_cast<double>(shrinking_cost(input) *
                                    std::max<std::int64_t>(1, std::ssize(input.queries))) /
                items_a_run;
    }
    ++barren_runs_;
    if (!progress) return;
    spent_at_progress_ = spent_;
    barren_runs_ = 0;
  }

  [[nodiscard]] bool lasts() const {
    const bool stalled = barren_runs_ > 30 * scale_ && spent_ - spent_at_progress_ > 2'000 * scale_;
    return !stalled && spent_share() < share_ && seconds_since(start_) < 120 * scale_ && !is_late();
  }

  [[nodiscard]] double spent_share() const { return spent_ / (15'000 * scale_); }
  // Then even the runs that explain a failure are left out.
  [[nodiscard]] bool is_late() const { return deadline_.has_passed(); }

 private:
  double scale_;
  double share_;
  Deadline deadline_;
  Clock::time_point start_ = Clock::now();
  double spent_ = 0;
  double spent_at_progress_ = 0;
  double barren_runs_ = 0;
};

}  // namespace pathproof::detail
