#include <pathproof/audit/results/shards.hpp>
#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/audit/runner/tally.hpp>
#include <pathproof/cli/join_shards.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/proofs/prover/prove.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

// What a shard planned: a digest of its results before any evidence.
std::string plan_of(const Report& report) {
  std::string plan;
  for (const Result& result : report.results) {
    const Bound bound = result.bound.value_or(Bound{});
    plan += fmt::format("{} {} {} {} {};", result.claim, result.subject, bound.vertices,
                        bound.edges, result.planned);
  }
  return fmt::format("{:016x}", derive_seed(0, plan));
}

ShardLabel label_of(const ShardFile& shard) {
  const Report& report = shard.report;
  return {shard.path,
          report.build,
          report.options,
          {{"command", report.command},
           {"scope", report.scope},
           {"the digest of their claims and bounds", plan_of(report)}}};
}

void add_shard(Report& whole, Report shard) {
  for (std::size_t i = 0; i < shard.results.size(); ++i) {
    Result& part = shard.results[i];
    if (whole.command != "prove" || part.bound) {
      absorb(whole.results.at(i), std::move(part));
    } else if (part.verdict == Verdict::proved || !part.error.empty()) {
      // One shard decides a specification.
      whole.results.at(i) = std::move(part);
    }
  }
  for (const auto& [subject, branches] : shard.coverage) {
    for (const auto& [branch, runs] : branches) whole.coverage[subject][branch] += runs;
  }
}

}  // namespace

Report join_shards(const Catalog& catalog, std::vector<ShardFile> shards) {
  std::vector<ShardLabel> labels(shards.size());
  std::ranges::transform(shards, labels.begin(), label_of);
  check_shards(std::move(labels));
  std::ranges::sort(shards, {},
                    [](const ShardFile& shard) { return shard.report.options.shard.index; });
  Report whole = std::move(shards.front().report);
  if (shards.size() == 1) return whole;

  whole.options.shard = {};
  for (ShardFile& shard : std::span(shards).subspan(1)) add_shard(whole, std::move(shard.report));
  for (Result& result : whole.results) {
    if (result.bound) decide_bounded(result, true);
    if (whole.command != "audit") continue;
    const Claim* claim = find_claim(catalog.papers, result.claim);
    if (claim == nullptr) {
      throw InputError(fmt::format(
          "{}: this version has no claim {}; merge with the program that made it, of version {}",
          shards.front().path, result.claim, whole.build.text()));
    }
    decide(result, *claim, whole.given_graph ? Search::given_input : Search::generated);
  }
  return whole;
}

std::vector<Report> join_runs(const Catalog& catalog, std::vector<ShardFile> shards) {
  const auto run_of = [](const ShardFile& shard) {
    const RunOptions& options = shard.report.options;
    return std::tuple(label_of(shard).settings, options.seed, options.effort, options.shard.count);
  };
  std::vector<std::vector<ShardFile>> runs;
  for (ShardFile& shard : shards) {
    const auto run = std::ranges::find(runs, run_of(shard),
                                       [&](const auto& files) { return run_of(files.front()); });
    (run != runs.end() ? *run : runs.emplace_back()).push_back(std::move(shard));
  }
  std::vector<Report> reports;
  reports.reserve(runs.size());
  for (std::vector<ShardFile>& run : runs) reports.push_back(join_shards(catalog, std::move(run)));
  return reports;
}

}  // namespace pathproof::detail
