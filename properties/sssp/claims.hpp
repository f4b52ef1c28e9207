// What every solver must do, whatever its paper.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/solvers/solver.hpp>

namespace pathproof::detail::sssp_claims {

inline constexpr Claim distances{"sssp.distances", "The problem",
                                 "The solver's distances equal those of an independent oracle."};
inline constexpr Claim tree{
    "sssp.tree", "The problem",
    "The solver's parents form a shortest-path tree, with no cycle even among zero weights."};
inline constexpr Claim metamorphic{
    "sssp.metamorphic", "The problem",
    "Renaming vertices, reordering edges, scaling weights, subdividing an edge and adding a "
    "dominated edge change the distances only as they must."};
inline constexpr Claim certificate{
    "sssp.certificate", "The problem",
    "The all-edges checker accepts a labelling exactly when it is the distance function."};

inline constexpr std::string_view title = "Every solver";

[[nodiscard]] Paper paper();

// The first three claims on one solver.
[[nodiscard]] Suite solver_suite(const Solver<TestWeight>& solver, Generator generate);

// The papers as the runner takes them: each solver gains its solver_suite, those claims are
// listed first if no paper lists them, and cases gain their own parameters. Throws InputError on a
// paper whose parts do not fit.
[[nodiscard]] std::vector<Paper> with_answer_claims(std::vector<Paper> papers);

}  // namespace pathproof::detail::sssp_claims
