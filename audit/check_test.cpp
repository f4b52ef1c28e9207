#include <pathproof/audit/check.hpp>

#include <gtest/gtest.h>

#include <array>

namespace pathproof {
namespace {

constexpr Claim lemma{"made-up.lemma", "", ""};

Findings::Entry entry_after(const std::function<bool(Check&)>& conclude) {
  Findings findings(std::array{&lemma}, true);
  Check check(
      lemma, findings, [] { return "here"; },
      [](Vertex v) { return "about " + std::to_string(v); });
  const bool holds = conclude(check);
  EXPECT_NE(holds, findings.entries().front().failed);
  return findings.entries().front();
}

Findings::Entry compared(const std::vector<Vertex>& a, const std::vector<Vertex>& b) {
  return entry_after([&](Check& check) { return check.same_set("A", a, "B", b); });
}

TEST(Check, ComparesSetsWithoutOrderOrRepeats) {
  EXPECT_FALSE(compared({2, 1, 2}, {1, 2}).failed);
  EXPECT_EQ(compared({1, 3}, {1, 2, 3}).explanation.marked, std::vector<Vertex>{2});
  EXPECT_EQ(compared({1, 2, 3}, {1, 3}).explanation.marked, std::vector<Vertex>{2});
  EXPECT_EQ(compared({1, 4}, {1}).explanation.marked, std::vector<Vertex>{4});
  EXPECT_EQ(compared({}, {5}).explanation.lines.at(1).text,
            "A = {} and B = {5} differ in vertex 5");
}

TEST(Check, NamesTheFirstOffender) {
  const Findings::Entry entry = entry_after([](Check& check) {
    return check.each("U", std::array{2U, 3U, 5U}, "is even", [](Vertex v) { return v % 2 == 0; });
  });
  EXPECT_EQ(entry.explanation.marked, std::vector<Vertex>{3});
  EXPECT_EQ(entry.explanation.lines.front().text, "here");
  EXPECT_EQ(entry.explanation.lines.back().text, "about 3");
}

TEST(Check, AConclusionAloneExercisesNothing) {
  EXPECT_FALSE(entry_after([](Check& check) { return check.at_most("x", 2, "y", 2); }).exercised);
  EXPECT_TRUE(entry_after([](Check& check) { return check.at_most("x", 3, "y", 2); }).failed);
}

}  // namespace
}  // namespace pathproof
