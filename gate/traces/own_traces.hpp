// pathproof's own solvers, printing their traces as any other program would.
#pragma once

#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/gate/traces/papers.hpp>

#include <functional>

namespace pathproof::detail {

// The paper whose trace the solver prints, or null.
[[nodiscard]] const TracedPaper* paper_traced_by(std::string_view solver);

// Empty if the solver has none, refuses the case, or prints more than a person could step through.
[[nodiscard]] std::optional<OwnTrace> own_trace(std::string_view solver, const Case& input);

using TraceSink = std::function<void(std::string_view)>;

// Runs such a solver, and hands over each line as it comes: every kind that its paper has.
ShortestPaths<TestWeight> run_traced(std::string_view solver, const Graph<TestWeight>& graph,
                                     Vertex source, const Parameters& parameters,
                                     const TraceSink& sink);

}  // namespace pathproof::detail
