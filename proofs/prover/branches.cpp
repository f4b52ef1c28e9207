#include <pathproof/audit/process/interrupt.hpp>
#include <pathproof/audit/runner/tally.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/proofs/explorer/explorer.hpp>
#include <pathproof/proofs/prover/branches.hpp>

namespace pathproof::detail {
namespace {

Graph<Symbolic> with_unknown_weights(const Case& shape) {
  EdgeList<Symbolic> list{shape.graph.vertex_count, {}};
  for (const Edge<Exact>& edge : shape.graph.edges) {
    list.edges.push_back({edge.from, edge.to, Symbolic::unknown(list.edges.size())});
  }
  if (shape.undirected) add_reverse_edges(list);
  return Graph(list);
}

Case with_weights(Case input, const BoundedProof& proof, const Assignment& point) {
  std::vector<Edge<Exact>>& edges = input.graph.edges;
  for (std::size_t i = 0; i < edges.size(); ++i) edges[i].weight = Exact(point[i]);
  if (proof.unknown_choice) input.choices[*proof.unknown_choice] = point[edges.size()];
  for (OwnParameter& parameter : input.parameters.own) {
    if (const auto unknown = std::exchange(parameter.unknown, {}))
      parameter.value = Exact(point[*unknown]);
  }
  return input;
}

// Gives each weight among the parameters the next unknown, and returns how many there are in all.
std::size_t number_unknowns(const BoundedProof& proof, Case& input) {
  std::size_t count = input.graph.edges.size();
  if (proof.unknown_choice) {
    if (*proof.unknown_choice >= input.choices.size()) {
      throw InputError(
          "unknown_choice is past the end of the case's choices; declare a Parameter<Exact> "
          "instead");
    }
    ++count;
  }
  for (OwnParameter& parameter : input.parameters.own) {
    if (parameter.unknown) parameter.unknown = count++;
  }
  return count;
}

// On this branch, no weight that must be positive is 0.
bool keeps_limits(const Parameters& parameters) {
  return std::ranges::all_of(parameters.own, [](const OwnParameter& each) {
    return !each.unknown || !each.positive || Symbolic{} < Symbolic::unknown(*each.unknown);
  });
}

void note_failure(Result& result, Case failing, std::uint64_t copies) {
  const Bound size{failing.graph.vertex_count,
                   static_cast<std::uint32_t>(failing.graph.edges.size())};
  absorb(result, {.failures = copies,
                  .fewest = size,
                  .witness = Witness{result.claim, result.subject, std::move(failing)}});
}

}  // namespace

BranchTally explore_settings(const BoundedProof& proof, std::span<const Claim* const> claims,
                             std::span<const Case> settings, std::uint64_t copies,
                             Deadline deadline) {
  // Its memory serves every task of this thread.
  thread_local Explorer explorer;
  BranchTally tally;
  for (const Claim* claim : claims)
    tally.results.push_back({.claim = std::string(claim->id), .subject = proof.subject});
  const auto run_branch = [&](const Graph<Symbolic>& graph, const Case& input) {
    if (std::chrono::steady_clock::now() > deadline) throw std::runtime_error("out of time");
    throw_if_interrupted();
    if (!keeps_limits(input.parameters)) return;
    Findings findings(claims);
    proof.check(graph, input, findings);
    for (std::size_t i = 0; i < claims.size(); ++i) {
      Result& result = tally.results[i];
      result.branches += copies;
      result.exercised += findings.entries()[i].exercised ? copies : 0;
      if (findings.entries()[i].failed)
        note_failure(result, with_weights(input, proof, explorer.point()), copies);
    }
    for (const std::string_view branch : findings.reached()) tally.reached[branch] += copies;
  };
  try {
    for (Case input : settings) {
      const Graph<Symbolic> graph = with_unknown_weights(input);
      explorer.explore(number_unknowns(proof, input), [&] { run_branch(graph, input); });
    }
  } catch (const std::exception& fault) {
    for (Result& result : tally.results)
      result.error = std::string("the search did not finish: ") + fault.what();
  }
  return tally;
}

}  // namespace pathproof::detail
