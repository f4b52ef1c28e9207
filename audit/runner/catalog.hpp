// Every paper, and look-ups among them.
#pragma once

#include <pathproof/audit/paper.hpp>

#include <span>

namespace pathproof::detail {

[[nodiscard]] const std::vector<Paper>& papers();

// The claims whose ids match any of the globs, or all if none is given, in the papers' order.
// Throws InputError on a glob that matches nothing.
[[nodiscard]] std::vector<const Claim*> select_claims(std::span<const Paper> among,
                                                      std::span<const std::string> globs);

// Null if there is none.
[[nodiscard]] const Claim* find_claim(std::span<const Paper> among, std::string_view id);
[[nodiscard]] const Check* find_check(std::span<const Paper> among, std::string_view claim,
                                      std::string_view subject);

}  // namespace pathproof::detail
