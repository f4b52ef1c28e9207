// The queries of the protocols `pairs` and `bounded`, aimed at the faults of such searches.
#pragma once

#include <pathproof/gate/protocol/contract.hpp>
#include <pathproof/model/random.hpp>

namespace pathproof::detail {

// Draws queries for a case that has none, at least `fewest`. Then it drops those that the contract
// rules out, and if none is left, asks a plain one from the source.
void fit_queries(const Contract& contract, Case& input, Random& random, std::size_t fewest = 2);

// From the source: to the vertex that takes the most hops, or to all of them with no bound.
[[nodiscard]] Query plain_query(const Contract& contract, const Case& input);

}  // namespace pathproof::detail
