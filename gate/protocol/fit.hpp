// Bending a generated case to a contract.
#pragma once

#include <pathproof/gate/protocol/contract.hpp>
#include <pathproof/model/random.hpp>

namespace pathproof::detail {

// Changes a generated case as little as it can, so that it has no breach, and gives it the target
// or the queries that it lacks. The case must already respect `undirected`, `decimal` and
// `max_vertices`.
void fit(const Contract& contract, Case& input, Random& random);

// The vertex, other than the source, that takes the most hops to reach. Needs two vertices.
[[nodiscard]] Vertex farthest_target(const Case& input);

}  // namespace pathproof::detail
