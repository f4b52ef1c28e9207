// What to prove of one subject on small graphs. Each file in instances/ compiles one paper's
// unchanged solvers and claims on Symbolic weights.
#pragma once

#include <pathproof/audit/findings.hpp>
#include <pathproof/generators/case.hpp>
#include <pathproof/proofs/explorer/symbolic.hpp>
#include <pathproof/proofs/prover/shapes.hpp>

namespace pathproof::detail {

struct BoundedProof {
  std::string subject;
  // Those marked `bounded` are proved.
  std::vector<const Claim*> claims;
  std::function<void(const Graph<Symbolic>&, const Case&, Findings&)> check;
  // Every setting to prove a shape under, and the same in words. Empty for none but the default.
  std::function<std::vector<Case>(const Case&)> settings;
  std::string settings_text;
  ShapeBound deep = {.vertices = 4, .edges = 6, .all_edges_up_to = 3};
  bool undirected = false;
  // The check has an unknown of its own, after the edges'. A witness keeps it as this choice.
  std::optional<std::size_t> unknown_choice;
};

[[nodiscard]] std::vector<BoundedProof> classical_proofs();
[[nodiscard]] std::vector<BoundedProof> bmssp_proofs();
[[nodiscard]] std::vector<BoundedProof> bundle_proofs();
[[nodiscard]] std::vector<BoundedProof> forward_backward_proofs();

}  // namespace pathproof::detail
