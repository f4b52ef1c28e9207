// Branches a CPU second of each paper's bounded proofs, with all their claims on.
#include <pathproof/proofs/prover/branches.hpp>
#include <pathproof/proofs/prover/shapes.hpp>
#include <pathproof/properties/papers.hpp>

#include <benchmark/benchmark.h>

namespace pathproof::detail {
namespace {

const BoundedProof& proof_of(std::string_view subject) {
  for (const Paper& paper : papers()) {
    const auto found = std::ranges::find(paper.proofs, subject, &BoundedProof::subject);
    if (found != paper.proofs.end()) return *found;
  }
  throw std::logic_error("no such subject");
}

// On an even sample of the simple graphs within the deep bound. Every branch that counts is run.
void proof_speed(benchmark::State& state, std::string_view subject, std::size_t stride) {
  const BoundedProof& proof = proof_of(subject);
  const std::vector<Shape> shapes = shapes_within(proof.deep, proof.undirected);
  double branches = 0;
  while (state.KeepRunning()) {
    for (std::size_t i = 0; i < shapes.size(); i += stride) {
      const Case shape = shapes[i].to_case(proof.undirected);
      const std::vector<Case> settings =
          proof.settings ? proof.settings(shape) : std::vector{shape};
      const Result result =
          explore_settings(proof, proof.claims, settings, 1, Deadline::max()).results.front();
      if (!result.error.empty()) return state.SkipWithError(result.error.c_str());
      branches += static_cast<double>(result.branches);
    }
  }
  state.counters["branches"] = {branches, benchmark::Counter::kIsRate};
  state.SetLabel("target 100k/s");
}

BENCHMARK_CAPTURE(proof_speed, bmssp, "bmssp", 101)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(proof_speed, bundle, "bundle", 17)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(proof_speed, forward_backward, "forward-backward", 17)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(proof_speed, verifiers, "verifiers", 53)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace pathproof::detail
