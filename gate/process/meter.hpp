// The time and memory that a program uses, over all its processes.
//
// Memory is what is resident. A limit on address space would break the JVM and sanitizer builds,
// which reserve terabytes. Time is what the work would take on an idle machine: running and
// sleeping count, and waiting for a core does not, so load cannot make a right program fail.
#pragma once

#include <pathproof/gate/process/offspring.hpp>

#include <chrono>
#include <cstdint>
#include <optional>

namespace pathproof::detail {

using Clock = std::chrono::steady_clock;

[[nodiscard]] inline double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

// A moment after which no more work should start, or none.
struct Deadline {
  std::optional<double> seconds;
  Clock::time_point start = Clock::now();

  [[nodiscard]] bool has_passed() const { return seconds && seconds_since(start) > *seconds; }
};

class ProgramMeter {
 public:
  static constexpr int tick_milliseconds = 20;

  // `fresh`: the program has just started, so all its CPU time so far belongs to this measurement.
  ProgramMeter(const Offspring& offspring, bool fresh);

  // Takes a sample if one is due. A program that moves much data is held up by us, not asleep.
  void update(std::size_t bytes_moved);

  // Zero until the first sample.
  [[nodiscard]] double seconds() const { return seconds_; }
  [[nodiscard]] std::uint64_t peak_bytes() const { return peak_bytes_; }

 private:
  const Offspring& offspring_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point sampled_ = start_;
  std::optional<double> last_cpu_;
  std::size_t bytes_moved_ = 0;
  double own_seconds_ = 0;
  double seconds_ = 0;
  std::uint64_t peak_bytes_ = 0;
};

}  // namespace pathproof::detail
