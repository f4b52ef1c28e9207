#pragma once

#include <pathproof/audit/traces/verdict.hpp>
#include <pathproof/cli/reports/html/markup.hpp>

namespace pathproof::detail {

// A figure with a call a row, each joined to its caller, and the culprit marked.
[[nodiscard]] Markup recursion_tree_figure(std::span<const CallRow> calls);

}  // namespace pathproof::detail
