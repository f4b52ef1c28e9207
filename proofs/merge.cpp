#include <pathproof/model/errors.hpp>
#include <pathproof/proofs/merge.hpp>
#include <pathproof/proofs/prove.hpp>
#include <pathproof/properties/registry.hpp>
#include <pathproof/properties/shards.hpp>
#include <pathproof/properties/tally.hpp>

#include <fmt/core.h>

namespace pathproof::detail {
namespace {

// What a shard planned: its results before any evidence. Only a specification's result is in one
// shard alone.
std::string plan_of(const Report& report) {
  std::string plan;
  for (const Result& result : report.results) {
    if (report.command == "prove" && !result.bound) continue;
    const Bound bound = result.bound.value_or(Bound{});
    plan += fmt::format("{} {} {} {};", result.claim, result.subject, bound.vertices, bound.edges);
  }
  return plan;
}

ShardLabel label_of(const ShardFile& shard) {
  const Report& report = shard.report;
  return {shard.path,
          report.build,
          report.options,
          {{"command", report.command}, {"scope", report.scope}, {"plan", plan_of(report)}}};
}

}  // namespace

Report merge_reports(std::vector<ShardFile> shards) {
  std::vector<ShardLabel> labels(shards.size());
  std::ranges::transform(shards, labels.begin(), label_of);
  check_shards(std::move(labels));
  std::ranges::sort(shards, {},
                    [](const ShardFile& shard) { return shard.report.options.shard.index; });
  if (const auto& [path, first] = shards.front();
      first.command != "audit" && first.command != "prove")
    throw InputError(fmt::format("{}: a result of {} has no shards to merge", path, first.command));
  Report whole = std::move(shards.front().report);
  whole.options.shard = {};
  for (ShardFile& shard : std::span(shards).subspan(1)) {
    for (Result& part : shard.report.results) add_result(whole.results, std::move(part));
    for (const auto& [subject, branches] : shard.report.coverage) {
      for (const auto& [branch, runs] : branches) whole.coverage[subject][branch] += runs;
    }
  }
  for (Result& result : whole.results) {
    const Claim* claim = find_claim(papers(), result.claim);
    if (claim == nullptr)
      throw InputError(
          fmt::format("{}: this version has no claim {}", shards.front().path, result.claim));
    if (whole.command == "audit")
      decide(result, *claim, whole.given_graph ? Search::given_input : Search::generated);
    if (result.bound) decide_bounded(result, true);
  }
  return whole;
}

}  // namespace pathproof::detail
