// Stuck or slow, on programs whose cost is a formula, so that no test has to wait.
#include <pathproof/gate/diagnosis/growth.hpp>
#include <pathproof/gate/diagnosis/overrun.hpp>
#include <pathproof/gate/plan.hpp>
#include <pathproof/generators/edits.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

#include <gmock/gmock.h>

#include <cmath>

namespace pathproof::detail {
namespace {

using Cause = Overrun::Cause;
using Seconds = std::function<double(const Case&)>;

constexpr double forever = 1e30;

double vertices(const Case& input) { return input.graph.vertex_count; }
double items(const Case& input) {
  return vertices(input) + static_cast<double>(input.graph.edges.size());
}

Case of_family(const char* name, Vertex size, const Contract& contract = {}) {
  return make_case(contract, {&find_family(name), size, 1, true});
}

// Each run's time is off by up to `noise` times, either way.
Overrun examined(const Case& input, const Seconds& seconds, const Contract& contract = {},
                 double noise = 1, std::uint64_t seed = 0) {
  Random random(seed);
  const auto run = [&](const Case& part, const ProcessLimits& limits) {
    EXPECT_EQ(breach(contract, part), std::nullopt);
    const double needed = 0.05 + seconds(part) * std::pow(noise, 2 * random.uniform() - 1);
    JudgedRun attempt{{.seconds = std::min(needed, limits.seconds)}};
    if (needed > limits.seconds) attempt.fault = {FailureKind::timeout};
    return attempt;
  };
  const ProcessLimits limits{.seconds = 10};
  return examine_overrun({contract, limits, {.seconds = 0.05}, run}, input,
                         {{.seconds = 10}, ProgramFault{FailureKind::timeout}});
}

TEST(GateGrowth, EachPartHasOneItemMoreAndKeepsItsDistances) {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    Case whole = random_case(random, 9);
    whole.undirected = round % 2 == 1;
    const auto distances = [](const Case& input) {
      const auto tree = least_tuple_tree(sent_graph(input), input.source);
      std::vector<Exact> rising;
      for (const Vertex vertex : tree.order) rising.push_back(*tree.distance[vertex]);
      return rising;
    };
    const CaseGrowth growth(whole);
    Case last;
    for (std::size_t step = 1; step <= growth.steps(); ++step) {
      const Case part = growth.part(step);
      EXPECT_LE(part.graph.vertex_count - last.graph.vertex_count, 1);
      EXPECT_LE(part.graph.edges.size() - last.graph.edges.size(), 1);
      EXPECT_GT(items(part), items(last));
      std::vector<Exact> nearest = distances(whole);
      nearest.resize(std::min<std::size_t>(nearest.size(), part.graph.vertex_count));
      EXPECT_EQ(distances(part), nearest);
      last = part;
    }
    EXPECT_EQ(items(last), items(whole));
  }
}

TEST(GateOverrun, AHangIsStuckHoweverSlowTheProgramIsOtherwise) {
  const Case tree = of_family("path", 700);
  for (const double power : {1.0, 2.0}) {
    for (const double at_the_edge : {0.001, 0.1, 0.7}) {
      const Seconds seconds = [&](const Case& input) {
        return vertices(input) >= 568 ? forever
                                      : at_the_edge * std::pow(vertices(input) / 568, power);
      };
      for (std::uint64_t seed = 0; seed < 5; ++seed) {
        const Overrun overrun = examined(tree, seconds, {}, 1.2, seed);
        EXPECT_EQ(overrun.cause, Cause::faulty) << power << " " << at_the_edge << overrun.evidence;
        EXPECT_EQ(overrun.input.graph.vertex_count, 568);
        EXPECT_THAT(overrun.evidence, testing::HasSubstr("567 vertices"));
      }
    }
  }
}

TEST(GateOverrun, SteadyGrowthIsNeverStuck) {
  const Case input = of_family("sparse", 1'000);
  const double whole = items(input);
  for (const double seconds : {11.0, 40.0, 3'000.0}) {
    const std::vector<Seconds> laws{
        [&](const Case& part) { return seconds * items(part) / whole; },
        [&](const Case& part) { return seconds * std::pow(vertices(part) / 1'000, 2); },
        [&](const Case& part) { return seconds * std::pow(items(part) / whole, 3); },
        [&](const Case& part) { return seconds * std::exp2((items(part) - whole) / 2); },
        // All of the cost comes with the last tenth.
        [&](const Case& part) { return seconds * std::max(0.0, 10 * items(part) / whole - 9); }};
    for (const Seconds& law : laws) {
      for (std::uint64_t seed = 0; seed < 5; ++seed) {
        const Overrun overrun = examined(input, law, {}, 1.5, seed);
        EXPECT_EQ(overrun.cause, Cause::slow)
            << seconds << " " << &law - laws.data() << overrun.evidence;
      }
    }
  }
}

TEST(GateOverrun, AJumpThatEndsIsSlowAndOneNearTheLimitIsUnclear) {
  const Case input = of_family("path", 700);
  const auto jump = [](double before, double after) {
    return [=](const Case& part) { return vertices(part) < 600 ? before : after; };
  };
  EXPECT_EQ(examined(input, jump(0.01, 15)).cause, Cause::slow);
  const Overrun near = examined(input, jump(3, forever));
  EXPECT_EQ(near.cause, Cause::unclear);
  EXPECT_THAT(near.evidence, testing::HasSubstr("too near the limit"));
  // It is answered this time, too quickly to be slow, and too slowly to blame earlier cases.
  EXPECT_EQ(examined(input, jump(1, 1)).cause, Cause::unclear);
  // No smaller graph may be sent.
  EXPECT_EQ(examined(input, jump(0.01, forever), {.min_vertices = 650}).cause, Cause::unclear);
}

TEST(GateOverrun, QueriesAreTriedOneByOne) {
  const Contract contract{.protocol = Protocol::pairs};
  const Case input = with_queries(of_family("path", 700), {{{699}, 0}, {{0}, 699}, {{5}, 600}});
  const auto each_query = [](double seconds) {
    return [=](const Case& part) { return seconds * static_cast<double>(part.queries.size()); };
  };
  EXPECT_EQ(examined(input, each_query(4), contract).cause, Cause::slow);
  // Only the queries that have far to go cost anything.
  const auto by_hops = [](const Case& part) { return std::pow(most_hops(part) / 50.0, 2); };
  EXPECT_EQ(examined(input, by_hops, contract).cause, Cause::slow);
  const auto far_hangs = [](const Case& part) { return most_hops(part) > 650 ? forever : 0; };
  EXPECT_EQ(examined(input, far_hangs, contract).input.graph.vertex_count, 652);
  const auto second_hangs = [](const Case& part) { return part.queries.size() > 1 ? forever : 0; };
  const Overrun together = examined(input, second_hangs, contract);
  EXPECT_EQ(together.cause, Cause::faulty);
  EXPECT_EQ(together.input.queries.size(), 3);
}

TEST(GateOverrun, AMatrixIsHungryAndALeakIsStuck) {
  const Case input = of_family("path", 700);
  const auto cause = [&](const std::function<double(const Case&)>& bytes) {
    const auto run = [&](const Case& part, const ProcessLimits& limits) {
      const auto allowed = static_cast<double>(limits.memory_bytes);
      JudgedRun attempt{{.peak_bytes = static_cast<std::uint64_t>(std::min(bytes(part), allowed))}};
      if (bytes(part) > allowed) attempt.fault = {FailureKind::memory};
      return attempt;
    };
    return examine_overrun({{}, {.memory_bytes = 1U << 30U}, {}, run}, input,
                           {{}, ProgramFault{FailureKind::memory}})
        .cause;
  };
  EXPECT_EQ(cause([](const Case& part) { return 1e4 * std::pow(vertices(part), 2); }), Cause::slow);
  EXPECT_EQ(cause([](const Case& part) { return vertices(part) > 400 ? forever : 1e6; }),
            Cause::faulty);
}

}  // namespace
}  // namespace pathproof::detail
