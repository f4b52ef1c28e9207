#include <pathproof/model/errors.hpp>
#include <pathproof/proofs/merge.hpp>
#include <pathproof/proofs/prove.hpp>
#include <pathproof/properties/registry.hpp>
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

std::string run_text(const Report& report) {
  return fmt::format("{}, seed {}, effort {}, {} shards, {}", report.command, report.options.seed,
                     effort_name(report.options.effort), report.options.shard.count, report.scope);
}

// Requires them in order of index.
void check_shards(const std::vector<ShardFile>& shards) {
  const ShardFile& first = shards.front();
  if (first.report.command != "audit" && first.report.command != "prove") {
    throw InputError(
        fmt::format("{}: a result of {} has no shards to merge", first.path, first.report.command));
  }
  for (const ShardFile& shard : shards) {
    if (run_text(shard.report) != run_text(first.report)) {
      throw InputError(fmt::format("{} ({}) and {} ({}) are not shards of one run", first.path,
                                   run_text(first.report), shard.path, run_text(shard.report)));
    }
    if (plan_of(shard.report) != plan_of(first.report)) {
      throw InputError(
          fmt::format("{} and {} list different claims; were they made by different versions?",
                      first.path, shard.path));
    }
  }
  const std::uint32_t count = first.report.options.shard.count;
  for (std::size_t i = 0; i < std::max<std::size_t>(shards.size(), count); ++i) {
    const std::size_t index = i < shards.size() ? shards[i].report.options.shard.index : SIZE_MAX;
    if (index > i + 1) throw InputError(fmt::format("shard {} of {} is missing", i + 1, count));
    if (index == 0) throw InputError(shards[i].path + ": shards count from 1");
    if (index <= i)
      throw InputError(fmt::format("{} and {} are both shard {} of {}", shards[i - 1].path,
                                   shards[i].path, index, count));
  }
}

}  // namespace

Report merge_reports(std::vector<ShardFile> shards) {
  std::ranges::stable_sort(shards, {},
                           [](const ShardFile& shard) { return shard.report.options.shard.index; });
  check_shards(shards);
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
