#include <pathproof/gate/traces/cost.hpp>
#include <pathproof/properties/bmssp/trace/paper.hpp>

#include <gmock/gmock.h>

#include <cmath>

namespace pathproof::detail {
namespace {

using testing::HasSubstr;

// `per_pair` gives the comparisons of Pull from log2 M and the number of the run.
Result cost_of(const std::function<double(double, int)>& per_pair,
               std::optional<std::uint64_t> prepending = 0) {
  const Contract contract{.trace = &traced_bmssp()};
  int run = 0;
  const auto spend = [&](const Case& input) {
    const std::uint32_t t = input.parameters.t.value();
    const std::uint64_t pairs = 6U << t;
    const auto comparisons = per_pair(t, run++ / 3) * static_cast<double>(pairs);
    return std::vector<Spending>{
        {}, {pairs, prepending}, {pairs, static_cast<std::uint64_t>(comparisons)}};
  };
  const auto [result, fault] = judge_cost(contract, first_workload(contract, 1), spend);
  EXPECT_EQ(fault.has_value(), result.failures > 0);
  return result;
}

TEST(Traces, CostIsNotMeasuredOnWeightsThatWouldTie) {
  const Contract contract{.max_weight = 100, .trace = &traced_bmssp()};
  const auto spend = [](const Case&) { return std::vector<Spending>{}; };
  EXPECT_THAT(judge_cost(contract, first_workload(contract, 1), spend).result.error,
              HasSubstr("a --max-weight of at least 1,000,000"));
}

TEST(Traces, CostIsJudgedByItsGrowthAndNotByItsConstants) {
  const Result large_but_linear =
      cost_of([](double t, int) { return 200 - 200 * std::exp2(-0.36 * t); });
  EXPECT_EQ(large_but_linear.failures, 0);
  EXPECT_EQ(large_but_linear.error, "");
  EXPECT_EQ(large_but_linear.exercised, 3);
  const Result sorting = cost_of([](double t, int) { return t + 1; });
  EXPECT_EQ(sorting.failures, 1);
  EXPECT_THAT(cost_table(traced_bmssp().cost.value(), sorting),
              testing::ContainsRegex("4096 +0.0 +13.0\nInsert was not measured"));
  EXPECT_THAT(cost_of([](double, int) { return 8; }, std::nullopt).error,
              HasSubstr("no count for BatchPrepend"));
  // A block that is split only at the largest size.
  const Result one_step = cost_of([](double t, int) { return t < 12 ? 8 : 11; });
  EXPECT_EQ(std::tie(one_step.failures, one_step.error), std::tuple(0, ""));
  // One unlucky run refutes nothing, and neither do runs that disagree.
  EXPECT_EQ(cost_of([](double t, int run) { return run == 0 ? t : 8; }).error, "");
  EXPECT_THAT(cost_of([](double t, int run) { return t + 3 * (run % 2); }).error,
              HasSubstr("vary too much"));
  EXPECT_THAT(cost_of([](double, int) { return 0; }).error,
              HasSubstr("fewer comparisons than pairs"));
}

}  // namespace
}  // namespace pathproof::detail
