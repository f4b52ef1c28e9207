#include <pathproof/model/random.hpp>
#include <pathproof/proofs/explorer/explorer.hpp>
#include <pathproof/proofs/explorer/symbolic.hpp>
#include <pathproof/solvers/classical/dijkstra.hpp>

#include <gtest/gtest.h>
#include <z3++.h>

#include <bit>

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

LinearForm form_of(const Symbolic& weight) { return std::bit_cast<LinearForm>(weight); }

// Random sums with multiples make the simplex method divide, which sums along paths rarely do. What
// is compared depends on the answers so far, and recurs, so remembered answers are used too.
std::vector<Region> regions_of_random_sums(Explorer& explorer, std::uint64_t seed) {
  Random random(seed);
  std::vector<Symbolic> sums(6);
  for (Symbolic& sum : sums) {
    for (int terms = random.between(1, 7); terms > 0; --terms)
      sum = sum + Symbolic::unknown(random.below(3 + seed % 3));
  }
  std::vector<Region> regions;
  explorer.explore(unknowns, [&] {
    std::uint64_t history = seed;
    for (int step = 0; step < 7; ++step) {
      Random choices(history);
      const Symbolic& a = sums[choices.below(sums.size())];
      const Symbolic& b = sums[choices.below(sums.size())];
      const bool less = a < b;
      history = 2 * history + (less ? 1 : 0);
      // The answer belongs to the region, though it may be forced and so not in the path.
      if (step == 0) regions.emplace_back();
      const Constraint at_least{form_of(a) - form_of(b)};
      regions.back().push_back(less ? at_least.negated() : at_least);
    }
  });
  return regions;
}

void expect_feasible_disjoint_and_exhaustive(const std::vector<Region>& regions) {
  z3::context context;
  z3::solver solver(context, z3::solver::simple());
  z3::expr_vector weights(context);
  for (int i = 0; i < static_cast<int>(unknowns); ++i) {
    weights.push_back(context.real_const(std::to_string(i).c_str()));
    solver.add(weights[i] >= 0);
  }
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

TEST(Explorer, Z3FindsItsBranchesFeasibleDisjointAndExhaustive) {
  const std::vector<Region> regions = regions_of_a_run();
  ASSERT_GT(regions.size(), 50U);
  expect_feasible_disjoint_and_exhaustive(regions);
}

TEST(Explorer, Z3ConfirmsEveryAnswerOnRandomSums) {
  Explorer explorer;
  std::size_t branches = 0;
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    const std::vector<Region> regions = regions_of_random_sums(explorer, seed);
    expect_feasible_disjoint_and_exhaustive(regions);
    branches += regions.size();
  }
  EXPECT_GT(branches, 300U);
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

TEST(Explorer, GivesWeightsWithNoNeedlessZeroOrTie) {
  const auto w = Symbolic::unknown;
  Explorer explorer;
  explorer.explore(3, [&] {
    const auto order = compare(w(0), w(1));
    const bool less = w(2) < w(0);
    const Assignment p = explorer.point();
    EXPECT_TRUE(p[0] > 0 && p[1] > 0 && p[2] > 0);
    EXPECT_EQ(p[0] <=> p[1], order);
    EXPECT_TRUE(less ? p[2] < p[0] : p[2] > p[0]);
  });
}

// Each weight is over 1,000 times the next, so the first passes 2^31.
void compare_far_apart_weights() {
  for (std::size_t i = 0; i < 5; ++i) {
    Symbolic multiple = Symbolic::unknown(i + 1);
    for (int doubling = 0; doubling < 10; ++doubling) multiple = multiple + multiple;
    if (!(Symbolic{} < multiple && multiple < Symbolic::unknown(i))) return;
  }
}

TEST(Explorer, ProvesNothingOnceAComparisonHasFailed) {
  Explorer explorer;
  EXPECT_THROW(explorer.explore(6, compare_far_apart_weights), std::overflow_error);
  EXPECT_THROW(explorer.explore(2, compare_far_apart_weights), std::logic_error);
  int caught = 0;
  const auto swallow = [&] {
    try {
      compare_far_apart_weights();
    } catch (const std::overflow_error&) {
      ++caught;
    }
  };
  EXPECT_THROW(explorer.explore(6, swallow), std::runtime_error);
  EXPECT_EQ(caught, 1);
  EXPECT_EQ(explorer.explore(1, [] { std::ignore = Symbolic{} < Symbolic::unknown(0); }), 2U);
}

TEST(Certificates, AreRefusedUnlessExactlyRight) {
  // w0 > w1, w1 >= 2 w2, w2 >= w0, and w1 >= w0.
  const Region all{{{{1, -1, 0}}, true}, {{{0, 1, -2}}}, {{{-1, 0, 1}}}, {{{-1, 1, 0}}}};
  const auto refutes = [&](const std::vector<Multiple>& sum) { return is_refutation(sum, all, 3); };
  EXPECT_TRUE(refutes({{0, 1}, {1, 1}, {2, 1}}));
  EXPECT_TRUE(refutes({{0, 2}, {3, 2}}));
  EXPECT_FALSE(refutes({}));
  EXPECT_FALSE(refutes({{0, 2}, {3, 1}}));          // A coefficient is positive.
  EXPECT_FALSE(refutes({{0, 0}}));                  // The strict one is not added.
  EXPECT_FALSE(refutes({{0, -1}, {3, -1}}));        // They are subtracted.
  EXPECT_FALSE(refutes({{0, 1}, {3, 1}, {4, 1}}));  // There is no such constraint.
  const Region ties{{{{1, -1}}}, {{{-1, 1}}}};
  EXPECT_FALSE(is_refutation(std::vector<Multiple>{{0, 1}, {1, 1}}, ties, 2));

  const auto first_two = std::span(all).first(2);
  EXPECT_TRUE(is_solution({3, 2, 1}, first_two, 3));
  EXPECT_FALSE(is_solution({2, 2, 1}, first_two, 3));
  EXPECT_FALSE(is_solution({3, 2, -1}, first_two, 3));
}

}  // namespace
}  // namespace pathproof::detail
