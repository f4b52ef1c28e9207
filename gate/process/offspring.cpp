#include <pathproof/audit/process/janitor.hpp>
#include <pathproof/gate/process/offspring.hpp>

#include <dirent.h>
#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <sstream>

namespace pathproof::detail {
namespace {

// A process or thread, and the inode of its folder, which tells it from a later one of that number.
using Task = std::pair<pid_t, ino_t>;

// In order. Tasks come and go as we look, so an error only ends the list.
std::vector<Task> tasks_in(const std::string& folder) {
  std::vector<Task> tasks;
  DIR* listing = opendir(folder.c_str());
  if (listing == nullptr) return tasks;
  while (const dirent* entry = readdir(listing)) {
    const auto id = static_cast<pid_t>(std::strtol(entry->d_name, nullptr, 10));
    if (id > 0) tasks.emplace_back(id, entry->d_ino);
  }
  closedir(listing);
  std::ranges::sort(tasks);
  return tasks;
}

// Those that ran before any program did. Most are, and to look at each would be slow.
const std::vector<Task>& elders() {
  static const std::vector<Task> tasks = tasks_in("/proc");
  return tasks;
}

// The other processes, in order.
std::vector<pid_t> newcomers() {
  std::vector<pid_t> ids;
  for (const Task& task : tasks_in("/proc")) {
    if (!std::ranges::binary_search(elders(), task)) ids.push_back(task.first);
  }
  return ids;
}

struct ProcessStatus {
  pid_t parent = 0;
  ProcessUsage usage;
};

ProcessStatus read_status(const std::string& task) {
  std::string line;
  std::getline(std::ifstream(task + "/stat"), line, '\0');
  // The fields of proc(5) from number 3 on follow the name, which may hold anything.
  std::istringstream rest(line.substr(line.rfind(')') + 1));
  const std::vector<std::string> fields{std::istream_iterator<std::string>(rest), {}};
  constexpr std::size_t state = 3;
  constexpr std::size_t parent = 4;
  constexpr std::size_t first_time = 14;
  constexpr std::size_t resident_pages = 24;
  if (fields.size() + state <= resident_pages) return {.usage = {.awake = true}};
  const auto number = [&](std::size_t field) {
    return std::strtoull(fields[field - state].c_str(), nullptr, 10);
  };
  std::uint64_t ticks = 0;
  // User and system time, its own and that of the children it has waited for.
  for (std::size_t i = 0; i < 4; ++i) ticks += number(first_time + i);
  return {static_cast<pid_t>(number(parent)),
          {static_cast<double>(ticks) / static_cast<double>(sysconf(_SC_CLK_TCK)),
           number(resident_pages) * sysconf(_SC_PAGESIZE), fields[0] == "R" || fields[0] == "D"}};
}

std::string folder_of(pid_t process) { return fmt::format("/proc/{}", process); }

bool environment_has(pid_t process, const std::string& entry) {
  std::ifstream entries(folder_of(process) + "/environ");
  for (std::string next; std::getline(entries, next, '\0');) {
    if (next == entry) return true;
  }
  return false;
}

}  // namespace

Offspring::Offspring() {
  static std::atomic<std::uint64_t> made = 0;
  elders();
  mark_ = fmt::format("{}={}", mark_of_our_children(), ++made);
}

bool Offspring::has(pid_t process, std::span<const pid_t> candidates) const {
  for (; std::ranges::binary_search(candidates, process);
       process = read_status(folder_of(process)).parent) {
    if (process == first_ || getpgid(process) == first_ || environment_has(process, mark_))
      return true;
  }
  return false;
}

std::vector<pid_t> Offspring::members() const {
  const std::vector<pid_t> candidates = newcomers();
  std::vector<pid_t> ids;
  std::ranges::copy_if(candidates, std::back_inserter(ids),
                       [&](pid_t process) { return has(process, candidates); });
  return ids;
}

ProcessUsage Offspring::usage() const {
  ProcessUsage total;
  for (const pid_t member : members()) {
    const std::string folder = folder_of(member);
    const ProcessUsage usage = read_status(folder).usage;
    total.cpu_seconds += usage.cpu_seconds;
    total.bytes += usage.bytes;
    total.awake = total.awake || usage.awake;
    for (const auto& [thread, inode] : tasks_in(folder + "/task"))
      total.awake =
          total.awake || read_status(fmt::format("{}/task/{}", folder, thread)).usage.awake;
  }
  return total;
}

}  // namespace pathproof::detail
