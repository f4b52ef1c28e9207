#include <pathproof/audit/statistics.hpp>

#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <numbers>

namespace pathproof::detail {
namespace {

// With no hits in n trials, the upper end p solves (1 - p)^n = miss_chance / 2.
TEST(Statistics, IntervalsMatchClosedForms) {
  EXPECT_NEAR(proportion(0, 100).high, 1 - std::pow(miss_chance / 2, 0.01), 1e-9);
  EXPECT_NEAR(mean_of_geometric(std::vector<double>(100, 1)).high, std::pow(miss_chance / 2, -0.01),
              1e-9);
  // With one degree of freedom Student's law is Cauchy's, whose tail beyond x is about 1/(pi x).
  EXPECT_NEAR(normal_mean(std::array{-1.0, 1.0}).high * std::numbers::pi * miss_chance / 2, 1,
              1e-6);
  EXPECT_EQ(stochastic_excess({1, 2, 3, 4}, {1, 1, 1, 4}).value, 0.5);
  EXPECT_EQ(stochastic_excess({1, 1, 1, 4}, {1, 2, 3, 4}).value, 0);
}

}  // namespace
}  // namespace pathproof::detail
