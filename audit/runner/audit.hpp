// The runner: decides claims by search and measurement.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/audit/results/result.hpp>
#include <pathproof/audit/runner/parallel.hpp>

#include <span>

namespace pathproof::detail {

struct AuditRequest {
  std::vector<const Claim*> claims;
  // Empty for all.
  std::vector<std::string> subjects;
  RunOptions options;
  // In place of generated cases.
  std::optional<Case> graph;
  // In place of each random suite's own number.
  std::optional<std::uint64_t> cases;
  Progress progress;
  // A paper's own parameters that the user has set.
  std::vector<OwnParameter> fixed = {};
};

// The report depends on the seed, never on the number of jobs. Witnesses are not yet saved.
[[nodiscard]] Report audit(std::span<const Paper> among, const AuditRequest& request);

}  // namespace pathproof::detail
