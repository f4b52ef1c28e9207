// Rationals of any size. A value that fits is an unreduced pair of 64-bit integers, so sums of
// integers, or of decimals, need no gcd; the rest go to Boost.Multiprecision.
// Tested against cpp_rational across the overflow edge in exact_test.cpp.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace pathproof {

namespace detail {

// The limits of Exact::parse, which keep a short text from costing unbounded memory.
inline constexpr std::size_t max_number_digits = 10'000;
inline constexpr int max_number_exponent = 10'000;

}  // namespace detail

class Exact {
 public:
  Exact() = default;
  // Both throw std::overflow_error on an integer beyond std::int64_t. They take no floating-point
  // number, which would not be the decimal that was written. Use `parse` for either.
  template <std::integral Integer>
  explicit Exact(Integer integer) : numerator_(narrowed(integer)) {}
  // Throws std::domain_error unless the denominator is positive.
  template <std::integral Top, std::integral Bottom>
  Exact(Top numerator, Bottom denominator)
      : numerator_(narrowed(numerator)), denominator_(narrowed(denominator)) {
    if (denominator_ <= 0) throw std::domain_error("a denominator must be positive");
  }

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
  Exact& operator=(const Exact& other) noexcept { return *this = Exact(other); }
  Exact& operator=(Exact&& other) noexcept {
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
  // The solvers' one hot comparison. In this form g++ makes no branch on its outcome.
  friend bool operator<(const Exact& a, const Exact& b) {
    if (a.denominator_ == b.denominator_ && !a.is_big()) [[likely]] {
      return a.numerator_ < b.numerator_;
    }
    return std::is_lt(a <=> b);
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
  friend std::ostream& operator<<(std::ostream& out, const Exact& value);

 private:
  __extension__ using Wide = __int128;
  struct Big;
  struct Unchecked {};

  Exact(Unchecked /*tag*/, std::int64_t numerator, std::int64_t denominator)
      : numerator_(numerator), denominator_(denominator) {}

  template <std::integral Integer>
  static std::int64_t narrowed(Integer integer) {
    if (!std::in_range<std::int64_t>(+integer)) {
      throw std::overflow_error("an integer beyond 64 signed bits needs Exact::parse");
    }
    return static_cast<std::int64_t>(integer);
  }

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
