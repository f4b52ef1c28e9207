#include <pathproof/generators/adversary.hpp>
#include <pathproof/model/selection.hpp>

#include <gtest/gtest.h>

namespace pathproof::detail {
namespace {

TEST(Selection, StaysLinearAgainstAnAdversary) {
  for (const std::size_t count : {1000U, 30'000U}) {
    std::vector<std::int64_t> items = adversarial_order(
        count, [&](auto span, const auto& compare) { select_nth(span, count / 2, compare); });
    std::size_t comparisons = 0;
    select_nth(std::span(items), count / 2,
               [&](std::int64_t a, std::int64_t b) { return ++comparisons, a <=> b; });
    EXPECT_LT(comparisons, 20 * count);
  }
}

}  // namespace
}  // namespace pathproof::detail
