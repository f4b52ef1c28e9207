#include <pathproof/gate/process/meter.hpp>

#include <algorithm>

namespace pathproof::detail {

ProgramMeter::ProgramMeter(const Offspring& offspring, bool fresh) : offspring_(offspring) {
  if (fresh) last_cpu_ = 0;
}

void ProgramMeter::update(std::size_t bytes_moved) {
  constexpr double tick = tick_milliseconds / 1000.0;
  constexpr std::size_t trickle = 16'384;
  // A process stuck in the kernel neither runs nor sleeps, and must still end some time.
  constexpr double worst_slowdown = 200;
  bytes_moved_ += bytes_moved;
  const double elapsed = seconds_since(sampled_);
  if (elapsed < tick) return;
  sampled_ = Clock::now();
  const ProcessUsage usage = offspring_.usage();
  const double ran = std::max(0.0, usage.cpu_seconds - last_cpu_.value_or(usage.cpu_seconds));
  const bool asleep = !usage.awake && bytes_moved_ < trickle;
  // If we were held up ourselves, one sample says little about the time since the last.
  own_seconds_ += asleep ? std::max(ran, std::min(elapsed, 2 * tick)) : ran;
  last_cpu_ = usage.cpu_seconds;
  bytes_moved_ = 0;
  const double wall = seconds_since(start_);
  seconds_ = std::clamp(own_seconds_, wall / worst_slowdown, wall);
  peak_bytes_ = std::max(peak_bytes_, usage.bytes);
}

}  // namespace pathproof::detail
