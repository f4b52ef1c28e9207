// The comparison-addition model: all that a solver may do with a weight.
#pragma once

#include <cmath>
#include <compare>
#include <concepts>
#include <stdexcept>

namespace pathproof {

// `W{}` is zero, `+` adds and `<` compares. A type that also has `<=>` answers "less, equal or
// greater" with one comparison instead of two.
template <class W>
concept Weight = std::semiregular<W> && requires(const W& a, const W& b) {
  { a + b } -> std::convertible_to<W>;
  { a < b } -> std::convertible_to<bool>;
};

namespace detail {

// a + b. Throws std::overflow_error where a built-in type cannot hold the sum.
template <Weight W>
[[nodiscard]] inline W add(const W& a, const W& b) {
  if constexpr (std::integral<W>) {
    W sum;
    if (__builtin_add_overflow(a, b, &sum)) [[unlikely]] {
      throw std::overflow_error("a path length overflows the weight type; use Exact weights");
    }
    return sum;
  } else if constexpr (std::floating_point<W>) {
    const W sum = a + b;
    if (std::isinf(sum)) [[unlikely]] {
      throw std::overflow_error("a path length overflows the weight type; use Exact weights");
    }
    return sum;
  } else {
    return a + b;
  }
}

template <Weight W>
[[nodiscard]] inline std::weak_ordering compare(const W& a, const W& b) {
  if constexpr (requires {
                  { a <=> b } -> std::convertible_to<std::weak_ordering>;
                }) {
    return a <=> b;
  } else {
    if (a < b) return std::weak_ordering::less;
    return b < a ? std::weak_ordering::greater : std::weak_ordering::equivalent;
  }
}

// The order of a and b, or `tie()` if they are equal. A weight that has only `<` is compared once
// unless the tie is one too, so a proof does not branch on a tie that changes nothing.
template <Weight W, class Tie>
[[nodiscard, gnu::always_inline]] inline std::weak_ordering compare(const W& a, const W& b,
                                                                    const Tie& tie) {
  if constexpr (!requires { a <=> b; }) {
    const std::weak_ordering if_equal = tie();
    if (std::is_lt(if_equal)) return b < a ? std::weak_ordering::greater : if_equal;
    if (std::is_gt(if_equal)) return a < b ? std::weak_ordering::less : if_equal;
  }
  const std::weak_ordering order = detail::compare(a, b);
  return std::is_neq(order) ? order : tie();
}

template <Weight W>
[[nodiscard]] inline bool equal(const W& a, const W& b) {
  return std::is_eq(detail::compare(a, b));
}

// Finite and not negative. Instrumented types answer through `is_negative`, so that checking the
// input is not taken for the solver's work.
template <Weight W>
[[nodiscard]] inline bool is_edge_weight(const W& weight) {
  if constexpr (std::floating_point<W>) {
    return std::isfinite(weight) && weight >= 0;
  } else if constexpr (requires { weight.is_negative(); }) {
    return !weight.is_negative();
  } else {
    return !(weight < W{});
  }
}

}  // namespace detail
}  // namespace pathproof
