// Our own papers. cmake/papers.cmake defines this from the list in properties/papers.cmake.
#pragma once

#include <pathproof/audit/runner/catalog.hpp>

namespace pathproof::detail {

[[nodiscard]] const std::vector<Paper>& papers();

}  // namespace pathproof::detail
