// A weight that stands for all weights at once. It is a linear form in the unknown edge weights,
// and comparing two asks the explorer which way this branch goes.
#pragma once

#include <pathproof/model/weight.hpp>
#include <pathproof/proofs/explorer/linear_form.hpp>

#include <string>

namespace pathproof::detail {

// Throws if this thread is not exploring.
[[nodiscard]] bool is_nonnegative_on_this_branch(const LinearForm& form);

class Symbolic {
 public:
  Symbolic() = default;

  // Any real number that is at least 0.
  [[nodiscard]] static Symbolic unknown(std::size_t index) {
    Symbolic weight;
    weight.form_.coefficients.at(index) = 1;
    return weight;
  }

  [[nodiscard]] static bool is_negative() { return false; }

  friend Symbolic operator+(const Symbolic& a, const Symbolic& b) {
    // The room above this keeps sums and differences from wrapping round.
    constexpr std::int16_t coefficient_limit = 1 << 11;
    Symbolic sum;
    sum.form_ = a.form_ + b.form_;
    if (sum.form_.bits() >= coefficient_limit)
      throw std::overflow_error("a weight was added to itself too often");
    return sum;
  }

  // Two ways only: a solver that asks nothing but `<` does not branch on ties.
  friend bool operator<(const Symbolic& a, const Symbolic& b) {
    const LinearForm difference = a.form_ - b.form_;
    return !difference.is_nonnegative() && !is_nonnegative_on_this_branch(difference);
  }

  // "w0 + 2 w3"
  [[nodiscard]] std::string to_string() const {
    std::string text;
    for (std::size_t i = 0; i < most_unknowns; ++i) {
      const int coefficient = form_.coefficients[i];
      if (coefficient == 0) continue;
      if (!text.empty()) text += " + ";
      if (coefficient > 1) text += std::to_string(coefficient) + " ";
      text.append("w").append(std::to_string(i));
    }
    return text.empty() ? "0" : text;
  }

 private:
  LinearForm form_;
};

static_assert(Weight<Symbolic>);

}  // namespace pathproof::detail
