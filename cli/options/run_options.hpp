// The options that the searching commands share.
#pragma once

#include <pathproof/audit/effort.hpp>
#include <pathproof/cli/command.hpp>

namespace pathproof::detail {

inline constexpr const char* default_out = ".pathproof";

struct RunSettings {
  // Starts with a fresh seed, and a job for each core.
  RunSettings();

  RunOptions options;
  bool seed_given = false;
  // The folder for witnesses.
  std::string out = default_out;
};

[[nodiscard]] Option out_option(std::string& out);

// --effort, --seed, --jobs, --shard and --out.
[[nodiscard]] std::vector<Option> run_options(RunSettings& settings);

// Prints the seed before any work, so that even a run that is cut short can be repeated. Refuses
// a shard without a seed, since shards with different seeds are not parts of one run.
void announce_seed(const RunSettings& settings);

}  // namespace pathproof::detail
