#include <pathproof/audit/process/interrupt.hpp>
#include <pathproof/audit/runner/parallel.hpp>

#include <algorithm>
#include <atomic>
#include <exception>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

namespace pathproof::detail {

void run_in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& task,
                     const Progress& progress) {
  std::atomic<std::size_t> next = 0;
  std::mutex mutex;
  std::size_t done = 0;
  std::exception_ptr failure;
  const auto work = [&] {
    for (std::size_t index = next++; index < count; index = next++) {
      try {
        task(index);
        const std::scoped_lock lock(mutex);
        if (progress) progress(++done, count);
      } catch (...) {
        const std::scoped_lock lock(mutex);
        if (!failure) failure = std::current_exception();
        next = count;
      }
    }
  };
  {
    std::vector<std::jthread> others;
    while (others.size() + 1 < std::min<std::size_t>(jobs, count)) others.emplace_back(work);
    work();
  }
  if (failure) std::rethrow_exception(failure);
}

std::vector<bool> run_until_interrupted(std::size_t count, unsigned jobs,
                                        std::function<void(std::size_t)> task, Progress progress) {
  const auto finished = std::make_shared<std::vector<std::atomic<bool>>>(count);
  const auto perform = [finished, task = std::move(task)](std::size_t index) {
    if (is_interrupted()) return;
    task(index);
    (*finished)[index] = true;
  };
  std::packaged_task<void()> all(
      [=, progress = std::move(progress)] { run_in_parallel(count, jobs, perform, progress); });
  std::future<void> ended = all.get_future();
  std::thread runner(std::move(all));
  const auto has_ended = [&] {
    return ended.wait_for(std::chrono::milliseconds(20)) == std::future_status::ready;
  };
  while (!has_ended() && !is_interrupted(std::chrono::seconds(1))) {
  }
  if (has_ended()) {
    runner.join();
    ended.get();
  } else {
    runner.detach();
  }
  return {finished->begin(), finished->end()};
}

}  // namespace pathproof::detail
