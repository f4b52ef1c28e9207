// Cases that come from outside the generators: the user's graphs, and saved failures.
#pragma once

#include <pathproof/gate/protocol/contract.hpp>

namespace pathproof::detail {

// Restates a case in the contract's terms: undirected or not, with or without a target or
// queries, with the source first. Under `undirected`, a graph that is not symmetric is made so. A
// breach may remain.
[[nodiscard]] Case restated(const Contract& contract, Case input, std::uint64_t seed = 0);

}  // namespace pathproof::detail
