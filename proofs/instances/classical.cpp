#include <pathproof/proofs/bounded_proof.hpp>
#include <pathproof/properties/sssp/answer.hpp>
#include <pathproof/solvers/classical/catalog.hpp>

namespace pathproof::detail {

std::vector<BoundedProof> classical_proofs() {
  std::vector<BoundedProof> proofs;
  for (const Solver<Symbolic>& solver : classical_solvers<Symbolic>()) {
    proofs.push_back(
        {std::string(solver.name),
         {&sssp_claims::distances, &sssp_claims::tree},
         [solver](const Graph<Symbolic>& graph, const Case& input, Findings& findings) {
           sssp_claims::check_answer(graph, input.source, solver.run(graph, input.source, {}),
                                     findings);
         }});
    if (solver.name == "dijkstra") proofs.back().deep = {4, 12};
  }
  return proofs;
}

}  // namespace pathproof::detail
