#include <pathproof/audit/runner/given_graph.hpp>
#include <pathproof/gate/given.hpp>
#include <pathproof/gate/protocol/fit.hpp>
#include <pathproof/gate/protocol/queries.hpp>
#include <pathproof/generators/edits.hpp>

namespace pathproof::detail {

Case restated(const Contract& contract, Case input, std::uint64_t seed) {
  const bool has_pairs = !input.queries.empty() && input.queries.front().target;
  if (!contract.has_queries() || has_pairs != (contract.protocol == Protocol::pairs))
    input.queries.clear();
  if (contract.undirected && !input.undirected) input = as_undirected(std::move(input));
  if (contract.without.contains(Trait::other_sources)) input = with_source_first(input);
  if (!contract.asks_for_path()) {
    input.target.reset();
  } else if (!input.target && input.graph.vertex_count > 1) {
    input.target = farthest_target(input);
  }
  // It is the only case of its kind, so it gets more than a generated one of its size.
  constexpr std::size_t queries = 8;
  if (Random random(seed); contract.has_queries() && input.queries.empty())
    fit_queries(contract, input, random, queries);
  return input;
}

}  // namespace pathproof::detail
