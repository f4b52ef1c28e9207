// Joins the shards of an audit or a proof, or reopens a whole result.
#pragma once

#include <pathproof/audit/results/result.hpp>
#include <pathproof/audit/runner/catalog.hpp>

namespace pathproof::detail {

struct ShardFile {
  std::string path;
  Report report;
};

// Gives the verdicts and counts of one whole run, though perhaps other witnesses. Throws InputError
// on missing, repeated or mismatched shards, so that part of a proof never passes for all of it.
// A result that is already whole keeps its verdicts, whatever this version's rules and claims.
[[nodiscard]] Report join_shards(const Catalog& catalog, std::vector<ShardFile> shards);

// The same for the shards of several runs, in the order of each run's first file.
[[nodiscard]] std::vector<Report> join_runs(const Catalog& catalog, std::vector<ShardFile> shards);

}  // namespace pathproof::detail
