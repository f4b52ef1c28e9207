// For tests that need pathproof, or another program, in a process of its own.
#pragma once

#include <pathproof/cli/tests/testing.hpp>
#include <pathproof/gate/process/child.hpp>
#include <pathproof/gate/process/meter.hpp>

#include <thread>

namespace pathproof::detail {

inline const ProcessLimits roomy{
    .seconds = 60, .memory_bytes = 1U << 30U, .output_bytes = 1U << 20U};

template <class Condition>
bool eventually(Condition condition) {
  const auto start = Clock::now();
  while (!condition() && seconds_since(start) < 60) {
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
  return condition();
}

// An orphan that nobody has reaped yet has no command line.
inline bool is_gone(const std::string& id) {
  return std::ifstream("/proc/" + std::to_string(std::stoi(id)) + "/cmdline").peek() == EOF;
}

// In the script, $0 is pathproof.
inline Execution run_shell(const std::string& script, std::vector<std::string> arguments = {}) {
  const std::filesystem::path build = std::filesystem::read_symlink("/proc/self/exe").parent_path();
  arguments.insert(arguments.begin(), {"bash", "-c", script, build / "pathproof"});
  const ChildGuard guard;
  return ChildProcess(arguments, "").converse({}, roomy, {});
}

}  // namespace pathproof::detail
