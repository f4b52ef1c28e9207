#pragma once

#include <pathproof/properties/sssp/answer.hpp>
#include <pathproof/solvers/solver.hpp>

namespace pathproof::detail {

// The distances and tree of a solver that has no lemmas to prove.
[[nodiscard]] inline BoundedProof answer_proof(const Solver<Symbolic>& solver) {
  return {std::string(solver.name),
          {&sssp_claims::distances, &sssp_claims::tree},
          [solver](const Graph<Symbolic>& graph, const Case& input, Findings& findings) {
            sssp_claims::check_answer(graph, input.source, solver.run(graph, input.source, {}),
                                      findings);
          }};
}

}  // namespace pathproof::detail
