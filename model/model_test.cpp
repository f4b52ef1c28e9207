#include <pathproof/model/random.hpp>
#include <pathproof/model/selection.hpp>
#include <pathproof/model/symmetry.hpp>
#include <pathproof/model/work.hpp>

#include <gtest/gtest.h>

#include <algorithm>
#include <thread>

namespace pathproof::detail {
namespace {

using Number = Counted<std::int64_t>;

std::uint64_t operations_to_sum(int count) {
  const OperationCounter counter;
  Number sum;
  for (int i = 0; i < count; ++i) sum = sum + Number(1);
  EXPECT_TRUE(Number() < sum);
  return counter.counts().total();
}

struct OnlyLess {
  int value = 0;
  OnlyLess operator+(OnlyLess other) const { return {value + other.value}; }
  bool operator<(OnlyLess other) const { return value < other.value; }
};

TEST(Compare, BreaksATieAlikeWithAndWithoutAThreeWayOperator) {
  for (const int a : {0, 1, 2}) {
    for (const int x : {0, 1, 2}) {
      const auto tie = [&]() -> std::weak_ordering { return x <=> 1; };
      const std::weak_ordering expected = std::pair(a, x) <=> std::pair(1, 1);
      EXPECT_EQ(compare(a, 1, tie), expected);
      EXPECT_EQ(compare(OnlyLess{a}, OnlyLess{1}, tie), expected);
    }
  }
}

TEST(Counted, EachThreadCountsItsOwnRun) {
  std::uint64_t elsewhere = 0;
  std::thread other([&] { elsewhere = operations_to_sum(100'000); });
  EXPECT_EQ(operations_to_sum(70'000), 70'001U);
  other.join();
  EXPECT_EQ(elsewhere, 100'001U);
}

TEST(Counted, ChecksAndValidationAreNotCounted) {
  const OperationCounter counter;
  {
    const Uncounted uncounted;
    operations_to_sum(5);
  }
  const Graph<Number> graph(EdgeList<std::int64_t>{2, {{0, 1, 5}}});
  EXPECT_EQ(counter.counts().total(), 0U);
}

TEST(WorkMeter, SplitsWorkByPhase) {
  WorkMeter meter;
  enter_phase<Number>(Phase::sorting);
  operations_to_sum(3);
  enter_phase<Number>(Phase::search);
  count_scans<Number>(4);
  count_scans<double>(100);
  EXPECT_EQ(meter.of(Phase::sorting).additions, 3U);
  EXPECT_EQ(meter.of(Phase::search).weight_operations(), 0U);
  EXPECT_EQ(meter.total().edges_scanned, 4U);
}

TEST(Graph, RefusesBadEdges) {
  EXPECT_THROW(Graph<int>(2, {{0, 2, 1}}), std::invalid_argument);
  EXPECT_THROW(Graph<int>(3, {{0, 1, 2}, {0, 2, 3}, {2, 1, -2}}), std::invalid_argument);
  EXPECT_THROW(Graph<double>(2, {{0, 1, INFINITY}}), std::invalid_argument);
  EXPECT_THROW(Graph<double>(2, {{0, 1, NAN}}), std::invalid_argument);
  EXPECT_THROW(Graph<Exact>(2, {{0, 1, Exact(-1, 3)}}), std::invalid_argument);
}

TEST(Graph, ConvertsNoWeightThatItWouldChange) {
  static_assert(std::constructible_from<Graph<std::int64_t>, EdgeList<int>>);
  static_assert(!std::constructible_from<Graph<Counted<int>>, EdgeList<double>>);
  static_assert(!std::constructible_from<Graph<Counted<int>>, EdgeList<std::int64_t>>);
  static_assert(!std::constructible_from<Graph<Exact>, EdgeList<double>>);
  static_assert(!std::constructible_from<Exact, double, int>);
  EXPECT_THROW(Graph<Exact>(EdgeList<std::uint64_t>{2, {{0, 1, UINT64_MAX}}}), std::overflow_error);
  EXPECT_EQ(Graph<Exact>(EdgeList<std::uint64_t>{2, {{0, 1, 7}}}).out(0)[0].weight, Exact(7));
}

TEST(Symmetry, OnlyTheLightestOfParallelEdgesNeedsATwin) {
  EXPECT_FALSE(find_one_way_edge(Graph<int>(2, {{0, 1, 3}, {0, 1, 5}, {1, 0, 3}, {1, 1, 9}})));
  EXPECT_EQ(find_one_way_edge(Graph<int>(2, {{0, 1, 3}, {1, 0, 2}}))->weight, 2);
  EXPECT_EQ(find_one_way_edge(Graph<int>(3, {{0, 1, 3}, {1, 0, 3}, {2, 1, 1}}))->from, 2U);
}

// The published first output of SplitMix64 from the seed 0.
TEST(Random, IsTheSameOnEveryPlatform) { EXPECT_EQ(Random(0).next(), 0xe220a8397b1dcdafU); }

TEST(Selection, FindsEachRankAmongRepeatedValues) {
  Random random(1);
  for (int round = 0; round < 500; ++round) {
    std::vector<int> items(random.between(1, 80));
    for (int& item : items) item = random.below(1 + round);
    std::vector<int> sorted = items;
    std::ranges::sort(sorted);
    const std::size_t rank = random.below(items.size());
    select_nth(std::span(items), rank, std::compare_three_way{});
    ASSERT_EQ(items[rank], sorted[rank]);
    for (std::size_t i = 0; i < items.size(); ++i)
      ASSERT_TRUE(i < rank ? items[i] <= sorted[rank] : items[i] >= sorted[rank]);
  }
}

}  // namespace
}  // namespace pathproof::detail
