#include <pathproof/proofs/explorer/tableau.hpp>

#include <stdexcept>

namespace pathproof::detail {
namespace {

std::int32_t narrowed(std::int64_t number) {
  if (number > INT32_MAX || number < -INT32_MAX) [[unlikely]] {
    throw std::overflow_error("the weights of a branch are too large");
  }
  return static_cast<std::int32_t>(number);
}

}  // namespace

Tableau::Tableau(std::size_t unknowns)
    : unknowns_(unknowns), variables_(unknowns), cells_(unknowns * (unknowns + 1)) {
  for (std::uint32_t i = 0; i < unknowns; ++i) {
    free_[i] = i;
    row(i)[i] = 1;
  }
}

// Both choices take the least variable that will do. That is Bland's rule, so the loop ends.
bool Tableau::add(const Constraint& constraint, std::vector<Multiple>& refutation) {
  append_row(constraint);
  for (std::size_t negative = variables_ - 1; negative < variables_;) {
    const std::span<const std::int32_t> cells = row(negative);
    if (cells.back() >= 0) {
      ++negative;
      continue;
    }
    std::size_t raising = unknowns_;
    for (std::size_t j = 0; j < unknowns_; ++j) {
      if (cells[j] > 0 && (raising == unknowns_ || free_[j] < free_[raising])) raising = j;
    }
    if (raising == unknowns_) {
      refute(negative, refutation);
      return false;
    }
    pivot(negative, raising);
    negative = 0;
  }
  return true;
}

Assignment Tableau::point() const {
  Assignment point{};
  for (std::size_t i = 0; i < unknowns_; ++i) point[i] = cells_[i * (unknowns_ + 1) + unknowns_];
  return point;
}

// Scaling a solution keeps it one, so form > 0 has a solution exactly when form >= 1 has.
void Tableau::append_row(const Constraint& constraint) {
  std::array<std::int64_t, most_unknowns + 1> slack{};
  if (constraint.strict) slack[unknowns_] = -denominator_;
  for (std::size_t i = 0; i < unknowns_; ++i) {
    const std::int64_t times = constraint.form.coefficients[i];
    if (times == 0) continue;
    const std::span<const std::int32_t> cells = row(i);
    for (std::size_t j = 0; j < cells.size(); ++j) slack[j] += times * cells[j];
  }
  for (std::size_t j = 0; j <= unknowns_; ++j) cells_.push_back(narrowed(slack[j]));
  ++variables_;
}

// The variable becomes free, in place of the column's. Each cell is a determinant, so the division
// is exact (Bareiss).
void Tableau::pivot(std::size_t variable, std::size_t column) {
  const std::span<std::int32_t> leaving = row(variable);
  const std::int32_t scale = leaving[column];
  for (std::size_t other = 0; other < variables_; ++other) {
    const std::span<std::int32_t> cells = row(other);
    const std::int32_t times = cells[column];
    if (other == variable || (times == 0 && scale == denominator_)) continue;
    for (std::size_t j = 0; j < cells.size(); ++j) {
      const std::int64_t cell = std::int64_t{scale} * cells[j] - std::int64_t{times} * leaving[j];
      cells[j] = narrowed(denominator_ == 1 ? cell : cell / denominator_);
    }
    cells[column] = times;
  }
  for (std::int32_t& cell : leaving) cell = 0;
  leaving[column] = denominator_ = scale;
  free_[column] = static_cast<std::uint32_t>(variable);
}

// The variable is below 0, and no free one can raise it. Its row names the constraints to blame.
void Tableau::refute(std::size_t variable, std::vector<Multiple>& refutation) {
  refutation.clear();
  const auto blame = [&](std::size_t culprit, std::int32_t times) {
    if (culprit >= unknowns_ && times != 0)
      refutation.push_back({static_cast<std::uint32_t>(culprit - unknowns_), times});
  };
  blame(variable, denominator_);
  for (std::size_t j = 0; j < unknowns_; ++j) blame(free_[j], -row(variable)[j]);
}

}  // namespace pathproof::detail
