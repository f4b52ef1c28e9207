// Proves a subject's claims on single shapes, and adds up what the branches showed.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/audit/results/result.hpp>

#include <chrono>

namespace pathproof::detail {

using Deadline = std::chrono::steady_clock::time_point;

struct BranchTally {
  // One for each claim. A witness has the explorer's weights, and has not been replayed yet.
  std::vector<Result> results;
  std::map<std::string_view, std::uint64_t> reached;
};

// Explores each of the settings in full. If anything stops that, every result gets the error.
// Each branch counts `copies` times, once for each list of edges that shares the search.
[[nodiscard]] BranchTally explore_settings(const BoundedProof& proof,
                                           std::span<const Claim* const> claims,
                                           std::span<const Case> settings, std::uint64_t copies,
                                           Deadline deadline);

}  // namespace pathproof::detail
