// Our own papers. cmake/papers.cmake defines these from the list in properties/papers.cmake.
#pragma once

#include <pathproof/audit/runner/catalog.hpp>

namespace pathproof::detail {

[[nodiscard]] const std::vector<Paper>& papers();

// It needs none of the suites and provers, so the gate links without them.
[[nodiscard]] std::span<const TracedPaper* const> traced_papers();

[[nodiscard]] std::vector<std::string> counted_solvers();

// The one paper that has such a solver defines this.
[[nodiscard]] AllPairsSolver all_pairs_solver();

}  // namespace pathproof::detail
