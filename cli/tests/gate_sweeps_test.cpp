// Faults that only large or extreme graphs show, each at the default effort. They take minutes, so
// they run only on request: ./run test -C slow -R gate-sweeps
#include <pathproof/cli/tests/gate_testing.hpp>

namespace pathproof::detail {
namespace {

struct DistantFault {
  std::string name;
  FailureKind kind;
  Arguments flags;
};

TEST_F(GateTest, DISABLED_TheSweepsReachEveryThreshold) {
  using enum FailureKind;
  const std::vector<DistantFault> faults{
      {"hidden-by-fallback", wrong_distance},
      {"sum-64", wrong_distance, {"--max-weight", "9e18"}},
      {"deep-recursion", crash},
      {"degree-256", wrong_distance},
      {"inner-degree-40", wrong_distance},
      {"degree-65536", wrong_distance},
      {"frontier-4096", wrong_distance},
      {"tie-run-64", wrong_distance},
      {"decreases-20", wrong_distance},
      {"late-narrow-win", wrong_distance},
      {"weight-2^40", wrong_distance},
      {"id-16-bits", wrong_distance},
      {"crowded", wrong_distance},
      {"flaky", wrong_distance},
      {"ties-stall", timeout},
      {"hang-300", timeout},
      {"hoards-when-large", memory},
      {"stale-entries", timeout, {"--timeout", "1"}},
      {"queue-bellman-ford", timeout, {"--timeout", "1"}},
  };
  effort = "standard";
  for (auto [name, kind, flags] : faults) {
    SCOPED_TRACE(name);
    flags.emplace_back("--batch");
    const GateReport report = gate(flags, {faulty, name});
    EXPECT_EQ(report.verdict, GateVerdict::failed);
    if (!report.failure) continue;
    EXPECT_EQ(report.failure->kind, kind);
    std::cout << name << ": " << report.failure->origin << std::endl;
  }
  // It is the fault that fails them, and not the limit or the search that they share.
  expect_pass(gate({"--batch", "--timeout", "1"}, {faulty, "none"}));
  expect_pass(gate({"--batch"}, {faulty, "quadratic"}));
  for (const std::string protocol : {"pairs", "bounded"})
    expect_pass(gate({"--batch", "--protocol", protocol}, {faulty, "quadratic", protocol}));
}

}  // namespace
}  // namespace pathproof::detail
