// What the manual says of the errata of BMSSP's successor, beyond what an audit shows.
#include <pathproof/properties/bmssp_2026/suites.hpp>
#include <pathproof/properties/bmssp_2026/watcher.hpp>

#include <gmock/gmock.h>

namespace pathproof::detail::successor_claims {
namespace {

bool breaks(const Claim& claim, const Case& input, successor::Repairs repairs) {
  Findings findings(std::array{&claim});
  check_run(input.audited_graph(), input, repairs, findings);
  return findings.entries().front().failed;
}

// Returns whether some case of these many broke the claim.
bool search(const Claim& claim, const Generator& generate, successor::Repairs repairs, int cases) {
  Random random(1);
  for (int i = 0; i < cases; ++i) {
    if (breaks(claim, generate({random, i % 101, static_cast<std::uint64_t>(i)}), repairs))
      return true;
  }
  return false;
}

TEST(SuccessorErrata, DeletingStaleKeysAloneGivesWrongDistances) {
  EXPECT_TRUE(search(sssp_claims::distances, draw_case, {false, true, true}, 60'000));
}

TEST(SuccessorErrata, OldValuesAreInDWithEveryRepair) {
  EXPECT_TRUE(search(gathering_step, draw_allowed_case, all_repairs, 3'000));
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
