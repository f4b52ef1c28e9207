// A sum of unknown weights with whole coefficients, and no constant term.
#pragma once

#include <array>
#include <cstdint>

namespace pathproof::detail {

inline constexpr std::size_t most_unknowns = 32;

// A value for each unknown. The forms have no constant, so scaling a point changes no comparison,
// and whole numbers are enough.
using Assignment = std::array<std::int32_t, most_unknowns>;

// Each loop becomes four vector instructions. Unrolled, they keep a form in registers.
struct LinearForm {
  std::array<std::int16_t, most_unknowns> coefficients{};

  // Unlike the default, it needs no call to memcmp.
  bool operator==(const LinearForm& other) const { return (*this - other).bits() == 0; }

  friend LinearForm operator+(LinearForm a, const LinearForm& b) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < most_unknowns; ++i) {
      a.coefficients[i] = static_cast<std::int16_t>(a.coefficients[i] + b.coefficients[i]);
    }
    return a;
  }

  friend LinearForm operator-(LinearForm a, const LinearForm& b) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < most_unknowns; ++i) {
      a.coefficients[i] = static_cast<std::int16_t>(a.coefficients[i] - b.coefficients[i]);
    }
    return a;
  }

  // The coefficients or-ed together: negative if any is, and otherwise at least the largest.
  [[nodiscard]] std::int16_t bits() const {
    std::int16_t all = 0;
#pragma GCC unroll 4
    for (const std::int16_t coefficient : coefficients)
      all = static_cast<std::int16_t>(all | coefficient);
    return all;
  }

  // It is at least 0 for all weights that are.
  [[nodiscard]] bool is_nonnegative() const { return bits() >= 0; }

  [[nodiscard]] std::int64_t at(const Assignment& point, std::size_t unknowns) const {
    std::int64_t value = 0;
    for (std::size_t i = 0; i < unknowns; ++i) value += std::int64_t{coefficients[i]} * point[i];
    return value;
  }
};

// form >= 0, or form > 0.
struct Constraint {
  LinearForm form;
  bool strict = false;

  bool operator==(const Constraint&) const = default;

  [[nodiscard]] Constraint negated() const { return {LinearForm{} - form, !strict}; }

  [[nodiscard]] bool holds_at(const Assignment& point, std::size_t unknowns) const {
    return form.at(point, unknowns) >= (strict ? 1 : 0);
  }
};

}  // namespace pathproof::detail
