// The prover: bounded proofs of the real code, and the specifications' proofs for any size.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/audit/results/result.hpp>
#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/audit/runner/parallel.hpp>
#include <pathproof/proofs/prover/shapes.hpp>

#include <chrono>

namespace pathproof::detail {

struct ProofRequest {
  std::vector<const Claim*> claims;
  // Empty for all.
  std::vector<std::string> subjects;
  RunOptions options;
  // In place of the effort's bound.
  std::optional<Vertex> vertices;
  std::optional<std::uint32_t> edges;
  // One shape in place of every graph within a bound. Its weights only show which edges are twins.
  std::optional<Case> graph;
  // What is unfinished by then is inconclusive.
  std::optional<std::chrono::milliseconds> time_limit;
  Progress progress;
  // False keeps to simple graphs from the source 0, which is all that `prove_answers` promises.
  bool with_lists = true;
  // Where to write the obligations of the proofs for any size, as plain SMT-LIB.
  std::optional<std::string> export_folder = {};
  // A paper's own parameters that the user has set. None is a weight.
  std::vector<OwnParameter> fixed = {};
};

// Witnesses have been replayed on exact weights by the suites of `among`, and are not yet saved.
[[nodiscard]] Report prove(std::span<const Paper> among, const ProofRequest& request);

// Sets the verdict of a bounded result. Only a whole run that finished every planned graph proves.
void decide_bounded(Result& result, bool whole);

}  // namespace pathproof::detail
