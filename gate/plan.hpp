// The fixed list of generated cases that a run goes through: small to large in a short pass, then
// again in a thorough one.
#pragma once

#include <pathproof/audit/effort.hpp>
#include <pathproof/gate/protocol/contract.hpp>
#include <pathproof/generators/families.hpp>

namespace pathproof::detail {

inline constexpr Vertex most_generated_vertices = 100'000;
inline constexpr std::size_t most_generated_edges = 400'000;

struct PlannedCase {
  const Family* family;
  // The number of vertices; for a family with many edges on few vertices, a quarter of the edges.
  Vertex size;
  std::uint64_t seed;
  // The family as it is defined: its own weights, all its edges, its own source.
  bool pure = false;
  // Its ties are taken out, since a trace is judged exactly only without them.
  bool tieless = false;
  // What is not set here is swept.
  Parameters parameters = {};
};

[[nodiscard]] std::vector<PlannedCase> plan_cases(const Contract& contract, Effort effort,
                                                  std::uint64_t seed);

// A few cases, from the smallest size to the largest.
[[nodiscard]] std::vector<PlannedCase> size_ladder(const Contract& contract);

// Depends on nothing but its arguments, and has no breach of the contract.
[[nodiscard]] Case make_case(const Contract& contract, const PlannedCase& planned);

// A few plain graphs, to learn whether a program speaks the protocol and how long it takes to
// start.
[[nodiscard]] std::vector<Case> greeting_cases(const Contract& contract);

}  // namespace pathproof::detail
