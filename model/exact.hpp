// Rationals of any size. A value that fits is an unreduced pair of 64-bit integers, so sums of
// integers, or of decimals, need no gcd; the rest go to Boost.Multiprecision.
// Tested against cpp_rational across the overflow edge in exact_test.cpp.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace pathproof {

class Exact {
 public:
  // The limits of `parse`, which keep a short text from costing unbounded memory.
  static constexpr std::size_t max_digits = 10'000;
  static constexpr int max_exponent = 10'000;

  Exact() = default;
  explicit Exact(std::int64_t integer) : numerator_(integer) {}
  // Throws std::domain_error unless the denominator is positive.
  Exact(std::int64_t numerator, std::int64_t denominator);
  // `Exact(0.1)` would silently be 0. Use `parse`.
  template <std::floating_point F>
  explicit Exact(F) = delete;

  // Reads `12`, `010` (ten), `-.5`, `1e-9` or `1/3` exactly. Throws std::invalid_argument with a
  // cause that completes "the text ...", such as "is not a number".
  [[nodiscard]] static Exact parse(std::string_view text);

  Exact(const Exact& other) noexcept
      : numerator_(other.numerator_), denominator_(other.denominator_) {
    if (is_big()) [[unlikely]] {
      retain();
    }
  }
  Exact(Exact&& other) noexcept
      : numerator_(other.numerator_), denominator_(std::exchange(other.denominator_, 1)) {}
  Exact& operator=(Exact other) noexcept {
    std::swap(numerator_, other.numerator_);
    std::swap(denominator_, other.denominator_);
    return *this;
  }
  ~Exact() {
    if (is_big()) [[unlikely]] {
      release(numerator_);
    }
  }

  friend Exact operator+(const Exact& a, const Exact& b) {
    std::int64_t sum = 0;
    if (a.denominator_ == b.denominator_ && !a.is_big() &&
        !__builtin_add_overflow(a.numerator_, b.numerator_, &sum)) [[likely]] {
      return {Unchecked{}, sum, a.denominator_};
    }
    return add_unlike(a, b);
  }
  friend Exact operator-(const Exact& a, const Exact& b);
  friend Exact operator*(const Exact& a, const Exact& b);
  // Throws std::domain_error on a zero divisor.
  friend Exact operator/(const Exact& a, const Exact& b);

  friend std::strong_ordering operator<=>(const Exact& a, const Exact& b) {
    if (a.is_big() || b.is_big()) [[unlikely]] {
      return compare_big(a, b);
    }
    return Wide{a.numerator_} * b.denominator_ <=> Wide{b.numerator_} * a.denominator_;
  }
  friend bool operator==(const Exact& a, const Exact& b) { return std::is_eq(a <=> b); }

  [[nodiscard]] bool is_negative() const { return is_big() ? *this < Exact{} : numerator_ < 0; }
  [[nodiscard]] Exact floor() const;
  // Empty unless the value is an integer that fits.
  [[nodiscard]] std::optional<std::int64_t> to_int64() const;
  // The nearest double, so that a < b never gives a greater one.
  [[nodiscard]] double to_double() const;
  // An exact decimal where one exists, else `p/q` in lowest terms.
  [[nodiscard]] std::string to_string() const;

 private:
  __extension__ using Wide = __int128;
  struct Big;
  struct Unchecked {};

  Exact(Unchecked /*tag*/, std::int64_t numerator, std::int64_t denominator)
      : numerator_(numerator), denominator_(denominator) {}

  [[nodiscard]] bool is_big() const { return denominator_ == 0; }
  void retain() const noexcept;
  static void release(std::int64_t handle) noexcept;
  static Exact add_unlike(const Exact& a, const Exact& b);
  static std::strong_ordering compare_big(const Exact& a, const Exact& b);

  // With a zero denominator, the numerator holds the address of a shared, immutable Big.
  std::int64_t numerator_ = 0;
  std::int64_t denominator_ = 1;
};

}  // namespace pathproof
