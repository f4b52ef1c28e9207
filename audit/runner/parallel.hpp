#pragma once

#include <cstddef>
#include <functional>

namespace pathproof::detail {

// Told how many of how many tasks are done, by one thread at a time. May be empty.
using Progress = std::function<void(std::size_t done, std::size_t total)>;

// Runs task(0) to task(count - 1) on up to `jobs` threads, starting them in order. After an
// exception no more start, and the first is thrown again once the running ones end.
void run_in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& task,
                     const Progress& progress = {});

}  // namespace pathproof::detail
