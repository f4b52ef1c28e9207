#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail::sssp_claims {

// Tries the all-edges checker on right labellings and on near misses.
[[nodiscard]] Suite certificate_suite();

}  // namespace pathproof::detail::sssp_claims
