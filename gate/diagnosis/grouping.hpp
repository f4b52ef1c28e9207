// Which shrunk failures are one report. Two stay apart only on evidence: each needs something that
// the other does without, or they break different claims, or differ in kind and in their needs.
#pragma once

#include <pathproof/gate/report.hpp>

namespace pathproof::detail {

// The names of the needs that set a bug apart. A failure with none may turn up on any graph.
[[nodiscard]] std::set<std::string> telling_needs(const GateFailure& failure);

// One failure of each group, which names the others. It is the one that needs least. The groups
// keep the order of their first members.
[[nodiscard]] std::vector<GateFailure> group_failures(std::vector<GateFailure> found);

}  // namespace pathproof::detail
