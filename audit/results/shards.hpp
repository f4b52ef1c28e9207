// Whether some stored results are the shards of one run.
#pragma once

#include <pathproof/audit/effort.hpp>
#include <pathproof/audit/results/build.hpp>

#include <utility>

namespace pathproof::detail {

struct ShardLabel {
  std::string path;
  Build build;
  RunOptions options;
  // By name, all else that decides which cases run and how they are judged. Every shard of a run
  // has the same names in the same order.
  std::vector<std::pair<std::string, std::string>> settings;
};

// They may come in any order. Throws an InputError, which names the files, unless they agree in
// build, seed, effort and settings, and each shard is there exactly once. Their build need not be
// this one.
void check_shards(std::vector<ShardLabel> shards);

}  // namespace pathproof::detail
