#pragma once

#include <pathproof/cli/reports/html/markup.hpp>
#include <pathproof/gate/traces/verdict.hpp>

namespace pathproof::detail {

// A figure with a call a row, each joined to its caller, and the culprit marked.
[[nodiscard]] Markup recursion_tree_figure(std::span<const CallRow> calls);

}  // namespace pathproof::detail
