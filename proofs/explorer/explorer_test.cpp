#include <pathproof/model/random.hpp>
#include <pathproof/proofs/explorer/symbolic.hpp>
#include <pathproof/solvers/classical/dijkstra.hpp>

#include <gtest/gtest.h>
#include <z3++.h>

namespace pathproof::detail {
namespace {

using Region = std::vector<Constraint>;
constexpr std::size_t unknowns = 7;

// Dijkstra's algorithm asks only `<`; the comparisons after it branch on ties and zeros too.
std::vector<Region> regions_of_a_run() {
  EdgeList<Symbolic> list{4, {}};
  for (const auto& [from, to] :
       {std::pair(0U, 1U), {0, 2}, {0, 3}, {1, 2}, {2, 1}, {1, 3}, {2, 3}}) {
    list.edges.push_back({from, to, Symbolic::unknown(list.edges.size())});
  }
  const Graph graph(list);
  Explorer explorer;
  std::vector<Region> regions;
  explorer.explore(unknowns, [&] {
    const Distances<Symbolic> d = dijkstra(graph, 0).distance;
    std::ignore = std::tuple(compare(*d[1], *d[2]), compare(*d[3], *d[1] + *d[2]),
                             compare(*d[3], Symbolic{}), compare(*d[2], *d[3]));
    regions.push_back(explorer.path());
  });
  return regions;
}

TEST(Explorer, Z3FindsItsBranchesFeasibleDisjointAndExhaustive) {
  z3::context context;
  z3::solver solver(context, z3::solver::simple());
  z3::expr_vector weights(context);
  for (int i = 0; i < static_cast<int>(unknowns); ++i) {
    weights.push_back(context.real_const(std::to_string(i).c_str()));
    solver.add(weights[i] >= 0);
  }
  const std::vector<Region> regions = regions_of_a_run();
  ASSERT_GT(regions.size(), 50U);
  z3::expr_vector earlier(context);
  for (const Region& region : regions) {
    z3::expr_vector parts(context);
    for (const auto& [form, strict] : region) {
      z3::expr_vector terms(context);
      for (int i = 0; i < static_cast<int>(unknowns); ++i)
        terms.push_back(form.coefficients[i] * weights[i]);
      parts.push_back(strict ? z3::sum(terms) > 0 : z3::sum(terms) >= 0);
    }
    solver.push();
    solver.add(parts);
    EXPECT_EQ(solver.check(), z3::sat);
    solver.add(z3::mk_or(earlier));
    EXPECT_EQ(solver.check(), z3::unsat);
    solver.pop();
    earlier.push_back(z3::mk_and(parts));
  }
  solver.add(!z3::mk_or(earlier));
  EXPECT_EQ(solver.check(), z3::unsat);
}

TEST(Explorer, EachSampleLiesInExactlyOneBranch) {
  const std::vector<Region> regions = regions_of_a_run();
  Random random(1);
  for (int round = 0; round < 1000; ++round) {
    Assignment point{};
    for (std::int32_t& weight : point) weight = random.below(2 + round / 10);
    ASSERT_EQ(1, std::ranges::count_if(regions, [&](const Region& region) {
                return std::ranges::all_of(
                    region, [&](const Constraint& c) { return c.holds_at(point, unknowns); });
              }));
  }
}

TEST(Explorer, CountsTheOrdersOfFourNumbersWithTies) {
  const auto compare_all = [] {
    for (std::size_t i = 0; i < 4; ++i) {
      for (std::size_t j = 0; j < i; ++j)
        std::ignore = compare(Symbolic::unknown(i), Symbolic::unknown(j));
    }
  };
  EXPECT_EQ(Explorer().explore(4, compare_all), 75U);  // The fourth ordered Bell number.
}

TEST(Explorer, FindsAFaultThatNeedsAnExactCoincidence) {
  const auto w = Symbolic::unknown;
  // No sample point has a weight 100 times another, so only Z3 can get here.
  Symbolic hundredfold;
  for (int i = 0; i < 100; ++i) hundredfold = hundredfold + w(4);
  Explorer explorer;
  std::optional<Assignment> found;
  explorer.explore(5, [&] {
    if (Symbolic{} < w(4) && hundredfold < w(2) && equal(w(0) + w(1), w(2) + w(3) + w(4)))
      found = explorer.point();
  });
  ASSERT_TRUE(found);
  const Assignment& p = *found;
  EXPECT_TRUE(p[0] + p[1] == p[2] + p[3] + p[4] && p[4] > 0 && p[2] > 100 * p[4]);
}

}  // namespace
}  // namespace pathproof::detail
