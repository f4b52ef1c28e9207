#include <pathproof/model/errors.hpp>
#include <pathproof/model/text/named.hpp>
#include <pathproof/properties/forward_backward/verifier_claims.hpp>
#include <pathproof/properties/forward_backward/watcher.hpp>
#include <pathproof/properties/sssp/answer_proof.hpp>

namespace pathproof::detail::fb_claims {
namespace {

// Each vertex but the source takes no parent, or the tail of one of its edges.
std::vector<Case> with_every_tree(const Case& shape) {
  constexpr std::size_t most_arrays = 100'000;
  const Vertex n = shape.graph.vertex_count;
  std::vector<Case> settings{shape};
  settings.front().choices.assign(first_parent_choice + n, 0);
  for (const Edge<Exact>& edge : shape.graph.edges) {
    const std::size_t slot = first_parent_choice + edge.to;
    for (std::size_t i = settings.size(); i-- > 0 && edge.to != shape.source;) {
      if (settings[i].choices[slot] != 0) continue;
      settings.push_back(settings[i]);
      settings.back().choices[slot] = edge.from + 1;
    }
    if (settings.size() > most_arrays)
      throw InputError("that graph has too many trees to prove fb.verifiers on each");
  }
  const Graph graph(shape.graph);
  std::erase_if(settings, [&](const Case& input) {
    return measure_tree(graph, input.source, listed_parents(input)).flaw.has_value();
  });
  return settings;
}

void check_tree(const Graph<Symbolic>& graph, const Case& input, Findings& findings) {
  const std::vector<Vertex> parent = listed_parents(input);
  check_verifiers<Symbolic>(graph, SortedGraph(graph), parent,
                            measure_tree(graph, input.source, parent).labels,
                            Symbolic::unknown(input.graph.edges.size()), findings);
}

}  // namespace

std::vector<BoundedProof> bounded_proofs() {
  const std::vector<const Claim*> claims{
      &sssp_claims::distances, &sssp_claims::tree, &sound_labels,      &monotone,
      &lightest_queued,        &reaches_all,       &requested_in_time, &correctness,
      &requests_pertinent,     &queue_contents};
  const std::vector<Solver<Symbolic>> solvers = forward_backward_solvers<Symbolic>();
  std::vector<BoundedProof> proofs{
      answer_proof(find_named(solvers, "solver", "spira")),
      {"forward-backward", claims,
       [](const Graph<Symbolic>& graph, const Case& input, Findings& findings) {
         check_run(graph, input.source, Scanner::forward_backward, findings);
       }},
      {.subject = "verifiers",
       .claims = {&verifiers},
       .check = check_tree,
       .settings = with_every_tree,
       .settings_text = "every tree from the source and every M >= 0",
       .unknown_choice = threshold_choice},
  };
  for (BoundedProof& proof : proofs) proof.ignores_list_order = true;
  return proofs;
}

}  // namespace pathproof::detail::fb_claims
