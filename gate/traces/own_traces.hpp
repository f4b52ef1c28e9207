// pathproof's own solvers, printing their traces as any other program would.
#pragma once

#include <pathproof/gate/traces/papers.hpp>

namespace pathproof::detail {

// The paper whose trace the solver prints, or null.
[[nodiscard]] const TracedPaper* paper_traced_by(std::string_view solver);

// Runs such a solver, and appends every kind of line that its paper has.
ShortestPaths<Audited> run_traced(std::string_view solver, const Graph<Audited>& graph,
                                  Vertex source, const Parameters& parameters, std::string& trace);

}  // namespace pathproof::detail
