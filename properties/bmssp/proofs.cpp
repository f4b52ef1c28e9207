#include <pathproof/proofs/prover/bounded_proof.hpp>
#include <pathproof/properties/bmssp/watcher.hpp>

namespace pathproof::detail {
namespace {

std::vector<Case> with_small_k_and_t(const Case& shape) {
  std::vector<Case> settings(4, shape);
  for (std::uint32_t i = 0; i < 4; ++i)
    settings[i].parameters = {.k = 1 + i / 2, .t = 1 + i % 2, .transform = false};
  return settings;
}

}  // namespace

std::vector<BoundedProof> bmssp_proofs() {
  std::vector<const Claim*> claims = bmssp_claims::paper().claims;
  claims.insert(claims.end(), {&sssp_claims::distances, &sssp_claims::tree});
  std::vector<BoundedProof> proofs;
  for (const bool repaired : {true, false}) {
    proofs.push_back(
        {repaired ? "bmssp" : "bmssp-published", claims,
         [repaired](const Graph<Symbolic>& graph, const Case& input, Findings& findings) {
           bmssp_claims::check_run(graph, input.source, input.parameters, repaired, findings);
         },
         with_small_k_and_t, "k and t in {1, 2}, without the transform"});
  }
  proofs.front().deep = {4, 12};
  return proofs;
}

}  // namespace pathproof::detail
