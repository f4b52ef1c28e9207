// The simplex method in whole numbers, for constraints that come one at a time. It only proposes
// certificates, which certificates.hpp checks. A call to a general solver costs far more than the
// one or two pivots that a system this small needs.
#pragma once

#include <pathproof/proofs/explorer/certificates.hpp>

#include <vector>

namespace pathproof::detail {

class Tableau {
 public:
  // No constraints but that the unknowns are at least 0.
  explicit Tableau(std::size_t unknowns = 0);

  // Returns whether all the constraints can still be met. If not, fills `refutation`, and nothing
  // more may be added. Throws std::overflow_error if a number passes 2^31.
  bool add(const Constraint& constraint, std::vector<Multiple>& refutation);

  // Weights that meet the constraints.
  [[nodiscard]] Assignment point() const;

 private:
  // The variables are the unknowns and then each constraint's slack, and all must be at least 0.
  // Each has a row, which gives denominator_ times it as a constant, in the last column, plus
  // multiples of the free variables. Those are 0 at the current point.
  [[nodiscard]] std::span<std::int32_t> row(std::size_t variable) {
    return {cells_.data() + variable * (unknowns_ + 1), unknowns_ + 1};
  }

  void append_row(const Constraint& constraint);
  void pivot(std::size_t variable, std::size_t column);
  void refute(std::size_t variable, std::vector<Multiple>& refutation);

  std::size_t unknowns_;
  std::size_t variables_;
  std::int32_t denominator_ = 1;
  // The variable of each column.
  std::array<std::uint32_t, most_unknowns> free_{};
  std::vector<std::int32_t> cells_;
};

}  // namespace pathproof::detail
