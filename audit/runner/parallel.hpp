#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace pathproof::detail {

// Told how many of how many tasks are done, by one thread at a time. May be empty.
using Progress = std::function<void(std::size_t done, std::size_t total)>;

// Runs task(0) to task(count - 1) on up to `jobs` threads, starting them in order. After an
// exception no more start, and the first is thrown again once the running ones end.
void run_in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& task,
                     const Progress& progress = {});

// The same, but after an interruption it starts no task, and waits only briefly for those under
// way. Returns which tasks finished. The others run on until the program ends, so `task` must own
// what it uses.
[[nodiscard]] std::vector<bool> run_until_interrupted(std::size_t count, unsigned jobs,
                                                      std::function<void(std::size_t)> task,
                                                      Progress progress = {});

// As that, with each task's result if it finished.
template <class Result>
[[nodiscard]] std::vector<std::optional<Result>> results_until_interrupted(
    std::size_t count, unsigned jobs, std::function<Result(std::size_t)> task,
    Progress progress = {}) {
  const auto all = std::make_shared<std::vector<Result>>(count);
  const std::vector<bool> finished = run_until_interrupted(
      count, jobs, [all, task = std::move(task)](std::size_t i) { (*all)[i] = task(i); },
      std::move(progress));
  std::vector<std::optional<Result>> results(count);
  for (std::size_t i = 0; i < count; ++i) {
    if (finished[i]) results[i] = std::move((*all)[i]);
  }
  return results;
}

}  // namespace pathproof::detail
