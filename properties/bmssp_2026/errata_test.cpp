// What the manual says of the errata of BMSSP's successor, beyond what an audit shows.
#include <pathproof/properties/bmssp_2026/suites.hpp>
#include <pathproof/properties/bmssp_2026/watcher.hpp>

#include <gmock/gmock.h>

#include <sstream>

namespace pathproof::detail::successor_claims {
namespace {

bool breaks(const Claim& claim, const Case& input, successor::Repairs repairs) {
  Findings findings(std::array{&claim});
  check_run(input.audited_graph(), input, repairs, findings);
  return findings.entries().front().failed;
}

TEST(SuccessorErrata, DeletingStaleKeysAloneGivesAWrongDistance) {
  Case input{.graph = {11, {}}, .parameters = {.k = 2, .t = 1, .transform = false}};
  std::istringstream edges("1 2 4 3 7 0 2 10 0 4 3 0 8 5 6 0 8 3 10 9 0 0 1 5 7 6 0 6 2 0 0 4 5");
  for (Vertex from = 0, to = 0, weight = 0; edges >> from >> to >> weight;)
    input.graph.edges.push_back({from, to, Exact(weight)});
  EXPECT_TRUE(breaks(sssp_claims::distances, input, {.base_bound = false}));
  EXPECT_FALSE(breaks(sssp_claims::distances, input, no_repairs));
  EXPECT_FALSE(breaks(sssp_claims::distances, input, all_repairs));
}

TEST(SuccessorErrata, OldValuesAreInDWithEveryRepair) {
  Random random(1);
  EXPECT_TRUE(std::ranges::any_of(std::views::iota(0, 3'000), [&](int /*attempt*/) {
    return breaks(gathering_step, draw_allowed_case({random, 50, 0}), all_repairs);
  }));
}

// The path to 59 is below B, and its label is not. All that the lemma asks of S = {0, 59} is true.
TEST(SuccessorErrata, ASourceWhoseLabelIsNotBelowTheBoundIsLost) {
  struct Outermost final : successor::Observer<TestWeight> {
    void on_return(const Bound& /*B'*/, Vertices U, const Queue& D) override {
      returned.assign(U.begin(), U.end());
      for (const std::span<const Label> block : D())
        std::ranges::transform(block, std::back_inserter(returned), &Label::vertex);
    }
    std::vector<Vertex> returned;
  } call;
  Case input{.graph = {60, {{0, 59, Exact(1000)}}}};
  for (Vertex v = 1; v < 60; ++v) input.graph.edges.push_back({v - 1, v, Exact(1)});
  const std::array labels{BmsspLabel<TestWeight>{TestWeight(Exact(1000)), 2, 59, 0}};
  const std::array<Vertex, 2> S{0, 59};
  successor::Observer<TestWeight>& observer = call;
  successor::solve(input.audited_graph(), 0, {.k = 2, .t = 2, .transform = false}, observer,
                   {.labels = labels,
                    .sources = S,
                    .bound = BmsspLabel<TestWeight>{TestWeight(Exact(100))},
                    .level = 1});
  EXPECT_THAT(call.returned, testing::Contains(35));
  EXPECT_THAT(call.returned, testing::Not(testing::Contains(59)));
}

}  // namespace
}  // namespace pathproof::detail::successor_claims
