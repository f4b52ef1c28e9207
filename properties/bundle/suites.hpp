// The suites and experiments of the Bundle Dijkstra claims.
#pragma once

#include <pathproof/properties/bundle/claims.hpp>
#include <pathproof/solvers/solver.hpp>

namespace pathproof::detail::bundle_claims {

// An undirected graph with a generated k, and a seed or a hostile R.
[[nodiscard]] Case draw_case(const Draw& draw);

// For Suite::unfold. `dense` chooses Section 5's transform.
[[nodiscard]] Case after_transform(bool dense, const Case& input);

[[nodiscard]] std::vector<Suite> transform_suites();
[[nodiscard]] Suite hierarchy_suite();

// The count claims take any solver, so that a test can see a slow one fail them.
[[nodiscard]] Suite construction_cost_suite(const Solver<Audited>& solver);
[[nodiscard]] Suite total_cost_suite(const Solver<Audited>& solver);
[[nodiscard]] Suite dense_cost_suite(const Solver<Audited>& solver);

// How R is drawn and searches are cut short. A test passes a wrong law, to see it rejected.
struct Law {
  // R is sampled with probability 1/(thinning k).
  double thinning = 1;
  bool truncates = true;
};
[[nodiscard]] std::vector<Experiment> experiments(Law law = {});

}  // namespace pathproof::detail::bundle_claims
