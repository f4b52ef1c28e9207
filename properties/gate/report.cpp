#include <pathproof/model/errors.hpp>
#include <pathproof/model/text.hpp>
#include <pathproof/properties/gate/report.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace pathproof::detail {
namespace {

// A timeout that never comes back may have been the machine's doing.
bool is_proven(const GateFailure& failure) {
  return failure.kind != FailureKind::timeout || failure.repeats > 0;
}

// All that decides which cases run and how they are judged, by name.
std::vector<std::pair<std::string, std::string>> settings_of(const GateReport& report) {
  const Invocation& invocation = report.invocation;
  const auto text = [](const auto& limit) { return limit ? fmt::format("{}", *limit) : "none"; };
  return {{"seed", std::to_string(report.options.seed)},
          {"effort", std::string(effort_name(report.options.effort))},
          {"number of shards", std::to_string(report.options.shard.count)},
          {"program", join(invocation.arguments, " ")},
          {"--batch", invocation.batch ? "on" : "off"},
          {"--timeout", text(invocation.timeout)},
          {"--memory", text(invocation.memory_megabytes)},
          {"protocol and preconditions", contract_text(report.contract)},
          {"graphs", join(report.graphs, "; ")},
          {"number of planned cases", std::to_string(report.planned)}};
}

// `shards` is sorted by index.
void check_shards(const std::vector<GateReport>& shards) {
  if (shards.empty()) throw InputError("there are no gate results to merge");
  const auto expected = settings_of(shards.front());
  for (const GateReport& shard : shards) {
    const auto settings = settings_of(shard);
    const auto [ours, theirs] = std::ranges::mismatch(expected, settings);
    if (ours == expected.end()) continue;
    throw InputError(fmt::format("the shards are not of one run: they differ in {} ('{}' and '{}')",
                                 ours->first, ours->second, theirs->second));
  }
  const std::uint32_t count = shards.front().options.shard.count;
  for (std::size_t i = 0; i < std::max<std::size_t>(count, shards.size()); ++i) {
    const std::size_t index = i < shards.size() ? shards[i].options.shard.index : SIZE_MAX;
    if (index <= i) throw InputError(fmt::format("shard {}/{} is given twice", index, count));
    if (index > i + 1) throw InputError(fmt::format("shard {}/{} is missing", i + 1, count));
  }
}

}  // namespace

std::string_view gate_verdict_name(GateVerdict verdict) {
  static constexpr std::array<std::string_view, 3> names{"passed", "failed", "inconclusive"};
  return names.at(static_cast<std::size_t>(verdict));
}

void GateCoverage::add(const GateCoverage& other) {
  families.insert(other.families.begin(), other.families.end());
  traits.insert(other.traits.begin(), other.traits.end());
  vertices = std::max(vertices, other.vertices);
  edges = std::max(edges, other.edges);
  degree = std::max(degree, other.degree);
  hops = std::max(hops, other.hops);
  weight = std::max(weight, other.weight);
}

void conclude(GateReport& report) {
  // About one for each family.
  constexpr std::uint64_t fewest_cases = 30;
  report.reason.clear();
  if (report.failure) {
    if (!is_proven(*report.failure)) {
      report.reason = "one case ran out of time, but never when it was run again";
    }
  } else if (report.reached < report.graphs.size()) {
    report.reason = "a graph given with --graph was not answered";
  } else if (report.cases == 0 ||
             (report.reached < report.planned && report.reached < fewest_cases)) {
    report.reason = "too few cases were run to say anything";
  }
  report.verdict = report.failure ? GateVerdict::failed : GateVerdict::passed;
  if (!report.reason.empty()) report.verdict = GateVerdict::inconclusive;
}

GateReport merge_gate_reports(std::vector<GateReport> shards) {
  std::ranges::sort(shards, {}, [](const GateReport& shard) { return shard.options.shard.index; });
  check_shards(shards);
  // A whole run ends where the first shard does, but no shard's failure may be lost.
  GateReport whole = std::ranges::min(shards, {}, [](const GateReport& shard) {
    return std::tuple(!shard.failure || !is_proven(*shard.failure), !shard.failure,
                      shard.failed_in_plan, shard.reached);
  });
  const bool before_plan = whole.failure && !whole.failed_in_plan;
  whole.options.shard = {};
  if (before_plan) return whole;

  std::uint64_t all_cases = 0;
  const std::uint64_t end = whole.reached;
  whole.saved = 0;
  for (const GateReport& shard : shards) {
    all_cases += shard.cases;
    whole.saved += shard.saved;
    whole.reached = std::min(whole.reached, shard.reached);
    whole.out_of_budget = whole.out_of_budget || shard.out_of_budget;
    whole.coverage.add(shard.coverage);
    if (shard.slowest && (!whole.slowest || shard.slowest->seconds > whole.slowest->seconds)) {
      whole.slowest = shard.slowest;
    }
  }
  const bool unbroken = whole.reached == end && !whole.out_of_budget;
  whole.cases = unbroken ? whole.saved + end + (whole.failure ? 1 : 0) : all_cases;
  conclude(whole);
  return whole;
}

}  // namespace pathproof::detail
