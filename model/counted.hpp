// A weight that counts its additions and comparisons. Each thread has its own totals, so runs on
// different threads never mix.
#pragma once

#include <pathproof/model/exact.hpp>
#include <pathproof/model/weight.hpp>

#include <cstdint>
#include <utility>

namespace pathproof {

struct OperationCounts {
  std::uint64_t additions = 0;
  std::uint64_t comparisons = 0;

  [[nodiscard]] std::uint64_t total() const { return additions + comparisons; }
};

namespace detail {
inline constinit thread_local OperationCounts thread_operations;
}

// The operations on Counted weights that this thread has made since the counter was built.
class OperationCounter {
 public:
  [[nodiscard]] OperationCounts counts() const {
    return {detail::thread_operations.additions - start_.additions,
            detail::thread_operations.comparisons - start_.comparisons};
  }

 private:
  OperationCounts start_ = detail::thread_operations;
};

template <Weight W>
class Counted {
 public:
  Counted() = default;
  explicit Counted(W value) : value_(std::move(value)) {}

  [[nodiscard]] const W& value() const { return value_; }
  [[nodiscard]] bool is_negative() const { return !detail::is_edge_weight(value_); }

  friend Counted operator+(const Counted& a, const Counted& b) {
    ++detail::thread_operations.additions;
    return Counted(detail::add(a.value_, b.value_));
  }
  friend bool operator<(const Counted& a, const Counted& b) {
    ++detail::thread_operations.comparisons;
    return a.value_ < b.value_;
  }
  // One comparison with three outcomes, as in the papers' model.
  friend std::weak_ordering operator<=>(const Counted& a, const Counted& b) {
    ++detail::thread_operations.comparisons;
    return detail::compare(a.value_, b.value_);
  }

 private:
  W value_{};
};

// The weight on which solvers are tested: exact, and counted.
using TestWeight = Counted<Exact>;

namespace detail {

// Keeps the work of an oracle or a claim out of the solver's counts for as long as it lives. No
// Charge may begin meanwhile, since that books what has been spent at once.
class Uncounted {
 public:
  Uncounted() = default;
  Uncounted(const Uncounted&) = delete;
  Uncounted& operator=(const Uncounted&) = delete;
  ~Uncounted() { thread_operations = saved_; }

 private:
  OperationCounts saved_ = thread_operations;
};

}  // namespace detail
}  // namespace pathproof
