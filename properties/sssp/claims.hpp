// What every solver must do, whatever its paper.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/solvers/solver.hpp>

namespace pathproof::detail::sssp_claims {

inline constexpr Claim distances{"sssp.distances", "The problem",
                                 "The solver's distances equal those of an independent oracle.",
                                 Method::invariant, bounded};
inline constexpr Claim tree{
    "sssp.tree", "The problem",
    "The solver's parents form a shortest-path tree, with no cycle even among zero weights.",
    Method::invariant, bounded};
inline constexpr Claim metamorphic{
    "sssp.metamorphic", "The problem",
    "Renaming vertices, reordering edges, scaling weights, subdividing an edge and adding a "
    "dominated edge change the distances only as they must."};
inline constexpr Claim certificate{
    "sssp.certificate", "The problem",
    "The all-edges checker accepts a labelling exactly when it is the distance function."};

[[nodiscard]] Paper paper();

// The first three claims on one solver. Its paper supplies the cases, and the runs to make on a
// given graph, because it knows the parameters.
[[nodiscard]] Suite solver_suite(const Solver<Audited>& solver,
                                 std::function<Case(const Draw&)> generate,
                                 std::function<std::vector<Case>(const Case&)> on_given_graph);

// A graph of any family that grows with the draw: mostly small, now and then of hundreds.
[[nodiscard]] Case draw_graph(const Draw& draw);

// For `Suite::on_given_graph`, where there are no parameters to vary.
[[nodiscard]] std::vector<Case> as_given(const Case& input);

// Adds `count` random decisions to the case.
[[nodiscard]] Case with_choices(Case input, Random& random, std::size_t count);

}  // namespace pathproof::detail::sssp_claims
