// Joins the shards of an audit or a proof.
#pragma once

#include <pathproof/properties/result.hpp>

namespace pathproof::detail {

struct ShardFile {
  std::string path;
  Report report;
};

// Gives the verdicts and counts of one whole run. Throws InputError on missing, repeated or
// mismatched shards, so that part of a proof never passes for all of it.
[[nodiscard]] Report merge_reports(std::vector<ShardFile> shards);

}  // namespace pathproof::detail
