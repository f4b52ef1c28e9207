// The processes that a program consists of: the one that we started, and all that it starts.
#pragma once

#include <sys/types.h>

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace pathproof::detail {

struct ProcessUsage {
  double cpu_seconds = 0;
  // Resident.
  std::uint64_t bytes = 0;
  // A thread is running, or waits for a core or the disk.
  bool awake = false;
};

// A process belongs to it by its group, by its parent, or by a mark in its environment. So one that
// starts a session of its own is found, even after its parent has ended.
class Offspring {
 public:
  // Must come before the first process starts.
  Offspring();

  // For the first process's environment, as NAME=VALUE.
  [[nodiscard]] const std::string& mark() const { return mark_; }
  // It must lead a process group.
  void begin_with(pid_t first) { first_ = first; }

  [[nodiscard]] std::vector<pid_t> members() const;
  [[nodiscard]] ProcessUsage usage() const;

 private:
  [[nodiscard]] bool has(pid_t process, std::span<const pid_t> candidates) const;

  std::string mark_;
  pid_t first_ = 0;
};

}  // namespace pathproof::detail
