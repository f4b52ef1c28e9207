#include <pathproof/audit/results/shards.hpp>
#include <pathproof/gate/report.hpp>
#include <pathproof/model/named.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace pathproof::detail {
namespace {

struct NamedVerdict {
  std::string_view name;
  GateVerdict verdict;
};

// In the order of GateVerdict.
constexpr auto verdicts =
    std::to_array<NamedVerdict>({{"passed", GateVerdict::passed},
                                 {"failed", GateVerdict::failed},
                                 {"inconclusive", GateVerdict::inconclusive}});

// A timeout that never comes back may have been the machine's doing.
bool is_proven(const GateFailure& failure) {
  return failure.kind != FailureKind::timeout || failure.repeats > 0;
}

ShardLabel label_of(const GateShardFile& shard) {
  const GateReport& report = shard.report;
  const Invocation& invocation = report.invocation;
  const auto text = [](const auto& limit) { return limit ? fmt::format("{}", *limit) : "none"; };
  std::vector<std::string> files;
  files.reserve(report.checksums.size());
  for (const auto& [file, checksum] : report.checksums) {
    files.push_back(fmt::format("{} {}", file, checksum));
  }
  return {shard.path,
          report.build,
          report.options,
          {{"command", std::string(report.command())},
           {"program", join(invocation.arguments, " ")},
           {"the checksums of the program's files", join(files, ", ")},
           {"--batch", invocation.batch ? "on" : "off"},
           {"--timeout", text(invocation.timeout)},
           {"--memory", text(invocation.memory_megabytes)},
           {"protocol and preconditions", contract_text(report.contract)},
           {"graphs", join(report.graphs, "; ")},
           {"number of planned cases", std::to_string(report.planned)}}};
}

// How many of the plan's first `place` cases are the shard's.
std::uint64_t share_before(const Shard& shard, std::uint64_t place) {
  return (place + shard.count - shard.index) / shard.count;
}

}  // namespace

std::string_view gate_verdict_name(GateVerdict verdict) {
  return verdicts.at(static_cast<std::size_t>(verdict)).name;
}

GateVerdict parse_gate_verdict(std::string_view name) {
  return find_named(verdicts, "verdict of the gate", name).verdict;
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
             (report.reached < report.planned && report.cases - report.saved < fewest_cases)) {
    report.reason = "too few cases were run to say anything";
  }
  report.verdict = report.failure ? GateVerdict::failed : GateVerdict::passed;
  if (!report.reason.empty()) report.verdict = GateVerdict::inconclusive;
}

GateReport merge_gate_reports(std::vector<GateShardFile> files) {
  std::vector<ShardLabel> labels(files.size());
  std::ranges::transform(files, labels.begin(), label_of);
  check_shards(std::move(labels));
  std::vector<GateReport> shards(files.size());
  for (GateShardFile& file : files)
    shards[file.report.options.shard.index - 1] = std::move(file.report);
  if (shards.size() == 1) return std::move(shards.front());
  // A whole run ends where the first shard does, but no shard's failure may be lost.
  GateReport whole = std::ranges::min(shards, {}, [](const GateReport& shard) {
    return std::tuple(!shard.failure || !is_proven(*shard.failure), !shard.failure,
                      shard.failed_in_plan, shard.reached);
  });
  const bool before_plan = whole.failure && !whole.failed_in_plan;
  whole.options.shard = {};
  if (before_plan) return whole;

  const GateReport& first_stop = *std::ranges::min_element(shards, {}, &GateReport::reached);
  whole.reached = first_stop.reached;
  whole.out_of_budget = first_stop.out_of_budget;
  whole.saved = 0;
  whole.coverage = {};
  whole.slowest.reset();
  for (const GateReport& shard : shards) {
    whole.saved += shard.saved;
    // Its extremes may be those of cases that the report will call not run.
    if (share_before(shard.options.shard, shard.reached) >
        share_before(shard.options.shard, whole.reached))
      continue;
    whole.coverage.add(shard.coverage);
    if (shard.slowest && (!whole.slowest || shard.slowest->seconds > whole.slowest->seconds)) {
      whole.slowest = shard.slowest;
    }
  }
  whole.cases = whole.saved + whole.reached + (whole.failure ? 1 : 0);
  conclude(whole);
  return whole;
}

}  // namespace pathproof::detail
