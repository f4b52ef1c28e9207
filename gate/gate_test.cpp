// The gate's parts that need no process: its cases, and its judgement of an answer.
#include <pathproof/gate/diagnosis/needs.hpp>
#include <pathproof/gate/given.hpp>
#include <pathproof/gate/judge.hpp>
#include <pathproof/gate/plan.hpp>
#include <pathproof/gate/protocol/protocol.hpp>
#include <pathproof/generators/shrink.hpp>

#include <gtest/gtest.h>

namespace pathproof::detail {
namespace {

TEST(GateNeeds, BlameTheDecimalsOfALargeWeightAndNotItsSize) {
  const auto reads_only_integers = [](const Case& input) {
    return has_fractions(input) ? Retrial::fails : Retrial::passes;
  };
  const std::vector<Need> needs =
      find_needs({.graph = {2, {{0, 1, Exact::parse("1950959998459.9")}}}}, reads_only_integers);
  ASSERT_EQ(needs.size(), 1U);
  EXPECT_EQ(needs.front().name, "decimal-weight");
}

TEST(GatePlan, EveryCaseKeepsItsContract) {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    Contract contract{.undirected = random.one_in(2), .max_vertices = random.between(2U, 40U)};
    if (round >= 40) contract.protocol = random.one_in(2) ? Protocol::pairs : Protocol::bounded;
    for (const NamedTrait& named : named_traits) {
      if (contract.can_have(named.trait) && random.one_in(3)) contract.without.insert(named.trait);
    }
    if (round < 40 && random.one_in(4)) {
      contract.protocol = Protocol::library_checker;
    } else {
      contract.decimal = random.one_in(3);
      const std::array<std::int64_t, 4> weights{1, 100, exact_sum_limit - 1, INT64_MAX};
      if (random.one_in(2)) contract.max_weight = random.pick(weights);
    }
    if (round % 2 == 1 && contract.max_weight != 1) {
      contract.min_vertices = random.between(2U, contract.max_vertices.value());
    }
    add_protocol_rules(contract);
    const auto plan = plan_cases(contract, Effort::quick, round);
    ASSERT_FALSE(plan.empty());
    for (const PlannedCase& planned : plan) {
      ASSERT_EQ(breach(contract, make_case(contract, planned)), std::nullopt)
          << contract_text(contract) << " " << planned.family->name;
    }
    for (const Case& input : greeting_cases(contract)) ASSERT_FALSE(breach(contract, input));
  }
}

TEST(GatePlan, KeepsItsLeastSizeWhereFewGraphsAreAllowed) {
  for (const bool undirected : {false, true}) {
    const Contract contract{.undirected = undirected,
                            .max_weight = undirected ? 3 : 1,
                            .max_vertices = 30,
                            .without = {Trait::ties, Trait::unreachable},
                            .min_vertices = 20};
    const auto plan = plan_cases(contract, Effort::quick, 1);
    ASSERT_FALSE(plan.empty());
    for (const PlannedCase& planned : plan) {
      ASSERT_EQ(breach(contract, make_case(contract, planned)), std::nullopt);
    }
  }
}

TEST(GatePlan, ReachesTheLargestSizeEvenAtQuickEffort) {
  const auto plan = plan_cases({}, Effort::quick, 1);
  const Case largest = make_case({}, std::ranges::max(plan, {}, [](const PlannedCase& planned) {
                                   return std::pair(planned.size, planned.family->name == "sparse");
                                 }));
  EXPECT_EQ(largest.graph.vertex_count, most_generated_vertices);
  EXPECT_EQ(largest.graph.edges.size(), most_generated_edges);
}

TEST(GatePlan, TheCostliestOfTheLargestCasesStartsFirst) {
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    const auto plan = plan_cases({}, Effort::quick, seed);
    EXPECT_EQ(std::ranges::max(plan, {}, &PlannedCase::size).family->name, "sparse");
  }
}

TEST(GatePlan, ASizeThresholdShrinksInFewRuns) {
  Random random(1);
  int runs = 0;
  const Case least = shrink(
      {.graph = find_family("sparse").make(random, 4'000)},
      [&](const Case& input) {
        ++runs;
        return input.graph.vertex_count >= 1'500 && input.graph.edges.size() >= 7'000;
      },
      [&] { return runs < 70; });
  EXPECT_EQ(least.graph.vertex_count, 1'500);
  EXPECT_EQ(least.graph.edges.size(), 7'000);
}

TEST(GatePlan, ASymmetricGraphIsNotDoubled) {
  const Case both_ways{.graph = {2, {{0, 1, Exact(3)}, {1, 0, Exact(3)}}}};
  const Case one_way{.graph = {2, {{1, 0, Exact(3)}}}};
  EXPECT_EQ(sent_edge_count(restated({.undirected = true}, both_ways)), 2);
  EXPECT_EQ(sent_edge_count(restated({.undirected = true}, one_way)), 2);
}

std::string_view verdict_on(const Contract& contract, const std::string& output) {
  const Case input{
      .graph = {4, {{0, 1, Exact(2)}, {1, 2, Exact(3)}, {0, 2, Exact(9)}, {1, 0, Exact(0)}}},
      .target = 2};
  const auto fault = judge(contract, input, {.output = output}, {});
  return fault ? failure_kind_name(fault->kind) : "right";
}

TEST(GateJudge, ReadsDistancesInAnyUsualSpelling) {
  for (const char* output : {"0 2 5 inf", "0\r\n2\r\n5\r\n-1\r\n", " 0.0 2.00 5e0 Infinity ",
                             "-0.0 2 5 -1.0", "0 2 5 +Inf"}) {
    EXPECT_EQ(verdict_on({}, output), "right") << output;
  }
  for (const char* output : {"0 2 9 inf", "0 2 5 0", "1 2 5 inf", "0 2 5 -2", "0 2 5.000001 -1"}) {
    EXPECT_EQ(verdict_on({}, output), "wrong-distance") << output;
  }
  for (const char* output : {"", "0 2 5", "0 2 5 inf 0", "0 2 nan inf", "0 2 5 -inf"}) {
    EXPECT_EQ(verdict_on({}, output), "bad-output") << output;
  }
}

TEST(GateJudge, ToleranceIsRelativeToTheTrueDistance) {
  const Contract contract{.decimal = true, .tolerance = Exact(1, 1000)};
  EXPECT_EQ(verdict_on(contract, "0 2.002 4.995 inf"), "right");
  EXPECT_EQ(verdict_on(contract, "0 2.0020001 5 inf"), "wrong-distance");
  EXPECT_EQ(verdict_on(contract, "1e-30 2 5 inf"), "wrong-distance");
}

TEST(GateJudge, ToleranceHoldsWhereDoublesLoseTheirDigits) {
  const Contract contract{.decimal = true, .tolerance = Exact(1, 1000)};
  const Case input{.graph = {2, {{0, 1, Exact::parse("1.5e-323")}}}};
  EXPECT_TRUE(judge(contract, input, {.output = "0 1.6e-323"}, {}));
  EXPECT_FALSE(judge(contract, input, {.output = "0 1.501e-323"}, {}));
}

TEST(GateJudge, WalksThePath) {
  const Contract contract{.protocol = Protocol::library_checker};
  EXPECT_EQ(verdict_on(contract, "5 2\n0 1\n1 2\n"), "right");
  EXPECT_EQ(verdict_on(contract, "-1"), "wrong-distance");
  EXPECT_EQ(verdict_on(contract, "9 1 0 2"), "wrong-distance");
  for (const char* output :
       {"5 1 0 2", "5 1 0 1", "5 1 1 2", "5 1 0 99", "5 0", "5 3 0 1 1 0 0 2"}) {
    EXPECT_EQ(verdict_on(contract, output), "wrong-path") << output;
  }
  for (const char* output : {"5", "5 2 0 1", "5 4000000000", "5 2 0 1 1 2 7"}) {
    EXPECT_EQ(verdict_on(contract, output), "bad-output") << output;
  }
}

TEST(GateJudge, ChecksParentsAfterDistances) {
  const Contract contract{.parents = true};
  EXPECT_EQ(verdict_on(contract, "0 2 5 inf\n-1 0 1 -1\n"), "right");
  EXPECT_EQ(verdict_on({.protocol = Protocol::dimacs, .parents = true}, "0 2 5 inf -1 1 2 -1"),
            "right");
  EXPECT_EQ(verdict_on(contract, "0 2 9 inf -1 0 0 -1"), "wrong-distance");
  for (const std::string parents :
       {"-1 0 0 -1", "1 0 1 -1", "-1 -1 1 -1", "-1 0 1 2", "-1 2 1 -1", "-1 0 3 -1"}) {
    EXPECT_EQ(verdict_on(contract, "0 2 5 inf " + parents), "wrong-path") << parents;
    EXPECT_EQ(verdict_on({.decimal = true, .tolerance = Exact(1, 1000), .parents = true},
                         "0 2 5 inf " + parents),
              "wrong-path")
        << parents;
  }
  for (const std::string parents :
       {"", "-1 0 1", "-1 0 1 -1 0", "-1 0 4 -1", "-2 0 1 -1", "None 0 1 None"}) {
    EXPECT_EQ(verdict_on(contract, "0 2 5 inf " + parents), "bad-output") << parents;
  }
}

TEST(GateJudge, AVertexAtTheBoundMayHaveEitherAnswer) {
  const Case input{.graph = {4, {{0, 1, Exact(4)}, {1, 2, Exact(5)}, {3, 2, Exact(1000)}}},
                   .queries = {{{0, 0}, {}, Exact(4)}, {{3, 0}, {}, Exact(1000)}}};
  const auto kind = [&](const std::string& first, const Exact& tolerance = {}) {
    const auto fault = judge({.protocol = Protocol::bounded, .tolerance = tolerance}, input,
                             {.output = first + " 0 4 9 0"}, {});
    return fault ? failure_kind_name(fault->kind) : "right";
  };
  EXPECT_EQ(kind("0 4 inf inf"), "right");
  EXPECT_EQ(kind("0 inf inf inf"), "right");
  for (const char* first : {"0 4 9 inf", "0 3 inf inf", "inf 4 inf inf", "0 4 inf 0"})
    EXPECT_EQ(kind(first), "wrong-distance") << first;
  EXPECT_EQ(kind("0 4 inf"), "bad-output");
  EXPECT_EQ(kind("0 4.001 inf inf", Exact(1, 1000)), "right");
}

TEST(GateJudge, RoundingMayPutAVertexOnEitherSideOfTheBound) {
  const Contract contract{
      .protocol = Protocol::bounded, .decimal = true, .tolerance = Exact(1, 1000)};
  for (const auto& [bound, with, without] :
       {std::tuple(990, false, true), {999, true, true}, {1001, true, true}, {1010, true, false}}) {
    const Case input{.graph = {2, {{0, 1, Exact(1000)}}}, .queries = {{{0}, {}, Exact(bound)}}};
    EXPECT_EQ(!judge(contract, input, {.output = "0 1000"}, {}), with) << bound;
    EXPECT_EQ(!judge(contract, input, {.output = "0 inf"}, {}), without) << bound;
  }
}

TEST(GateTraceFilter, DropsWholeLinesHoweverTheOutputIsCut) {
  const std::string_view output = "@call 1 inf 0\r\n@\n0 5 @x\n\n @y\n@return\n7\n@unfinished";
  for (std::size_t length = 1; length <= output.size(); ++length) {
    TraceFilter filter;
    std::string answer;
    for (std::size_t at = 0; at < output.size(); at += length)
      filter.pass(output.substr(at, length), answer);
    EXPECT_EQ(answer, "0 5 @x\n\n @y\n7\n") << length;
  }
}

TEST(GateJudge, AProgramsTextCannotReachTheTerminalRaw) {
  EXPECT_EQ(excerpt("a\x1b[2J\xff\n", 4), std::vector<std::string>{"a\\x1b[2J\\xff"});
}

}  // namespace
}  // namespace pathproof::detail
