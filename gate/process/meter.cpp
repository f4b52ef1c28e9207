#include <pathproof/gate/process/meter.hpp>

#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <sstream>
#include <string>
#include <vector>

namespace pathproof::detail {
namespace {

namespace fs = std::filesystem;

struct Usage {
  double cpu_seconds = 0;
  std::uint64_t bytes = 0;
  bool awake = false;
};

// Processes come and go as we look, so an error only ends the list.
template <class Visit>
void for_each_entry(const fs::path& folder, Visit visit) {
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    visit(entry->path());
  }
}

Usage read_stat(const fs::path& task) {
  std::string line;
  std::getline(std::ifstream(task / "stat"), line, '\0');
  // The fields of proc(5) from number 3 on follow the name, which may hold anything.
  std::istringstream rest(line.substr(line.rfind(')') + 1));
  const std::vector<std::string> fields{std::istream_iterator<std::string>(rest), {}};
  constexpr std::size_t state = 3;
  constexpr std::size_t first_time = 14;
  constexpr std::size_t resident_pages = 24;
  if (fields.size() + state <= resident_pages) return {.awake = true};
  const auto number = [&](std::size_t field) {
    return std::strtoull(fields[field - state].c_str(), nullptr, 10);
  };
  std::uint64_t ticks = 0;
  // User and system time, its own and that of the children it has waited for.
  for (std::size_t i = 0; i < 4; ++i) ticks += number(first_time + i);
  return {static_cast<double>(ticks) / static_cast<double>(sysconf(_SC_CLK_TCK)),
          number(resident_pages) * sysconf(_SC_PAGESIZE), fields[0] == "R" || fields[0] == "D"};
}

Usage usage_of(pid_t group) {
  Usage total;
  for_each_entry("/proc", [&](const fs::path& process) {
    const auto id = static_cast<pid_t>(std::strtol(process.filename().c_str(), nullptr, 10));
    if (id <= 0 || getpgid(id) != group) return;
    const Usage usage = read_stat(process);
    total.cpu_seconds += usage.cpu_seconds;
    total.bytes += usage.bytes;
    total.awake = total.awake || usage.awake;
    for_each_entry(process / "task", [&](const fs::path& thread) {
      total.awake = total.awake || read_stat(thread).awake;
    });
  });
  return total;
}

}  // namespace

GroupMeter::GroupMeter(pid_t group, bool fresh) : group_(group) {
  if (fresh) last_cpu_ = 0;
}

void GroupMeter::update(std::size_t bytes_moved) {
  constexpr double tick = tick_milliseconds / 1000.0;
  constexpr std::size_t trickle = 16'384;
  // A process stuck in the kernel neither runs nor sleeps, and must still end some time.
  constexpr double worst_slowdown = 200;
  bytes_moved_ += bytes_moved;
  const double elapsed = seconds_since(sampled_);
  if (elapsed < tick) return;
  sampled_ = Clock::now();
  const Usage usage = usage_of(group_);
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
