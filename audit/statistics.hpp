// Statistical claims. An estimate gets a confidence interval, and a claim is refuted only when the
// whole interval lies on the wrong side of its threshold.
//
// One interval misses its true value with probability at most `miss_chance`, and an audit makes
// at most `most_intervals` of them (a test counts), so it raises a false alarm less than once in
// a million runs.
#pragma once

#include <pathproof/audit/findings.hpp>

#include <span>

namespace pathproof {

struct Estimate {
  double value;
  double low;
  double high;

  // The same estimate in another unit, which must be positive.
  [[nodiscard]] Estimate per(double unit) const { return {value / unit, low / unit, high / unit}; }
};

// The mean of independent values within [0, most], for any distribution: the empirical Bernstein
// bound of Maurer and Pontil (2009). Needs thousands of values to be narrow.
[[nodiscard]] Estimate bounded_mean(std::span<const double> values, double most);

// The mean of independent values that are nearly normal, such as totals over a large graph:
// Student's t. Its coverage is only approximate, so thresholds used with it must leave a margin.
[[nodiscard]] Estimate normal_mean(std::span<const double> values);

// A probability from a count of trials, exactly (Clopper and Pearson).
[[nodiscard]] Estimate proportion(std::size_t hits, std::size_t trials);

// An estimate that bears on a claim, at one size.
struct Figure {
  const Claim& claim;
  std::string series;
  double size;
  Estimate estimate;
};

// Each records a point, and fails the claim if the interval excludes all that the claim allows.
void require_at_most(Findings& findings, const Figure& figure, double limit);
void require_between(Findings& findings, const Figure& figure, double least, double most);

namespace detail {

inline constexpr double miss_chance = 1e-9;
inline constexpr std::size_t most_intervals = 1000;

// The mean of independent geometric values (from 1), exactly, through the negative binomial.
[[nodiscard]] Estimate mean_of_geometric(std::span<const double> values);

// The most by which P(a > x) exceeds P(b > x), for any distributions: zero if b dominates a. Each
// sample's distribution lies near its own by the Dvoretzky-Kiefer-Wolfowitz inequality.
[[nodiscard]] Estimate stochastic_excess(std::vector<double> a, std::vector<double> b);

// The same in either direction: zero if the distributions are equal.
[[nodiscard]] Estimate distribution_gap(const std::vector<double>& a, const std::vector<double>& b);

void require_equal(Findings& findings, const Figure& figure, double expected);
// Records the point with no threshold.
void report_figure(Findings& findings, const Figure& figure);

}  // namespace detail
}  // namespace pathproof
