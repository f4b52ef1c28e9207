#include <pathproof/properties/bmssp/watcher.hpp>

namespace pathproof::detail::bmssp_claims {
namespace {

constexpr std::size_t most_edges_with_transform = 4;

std::vector<Case> with_small_k_and_t(const Case& shape) {
  std::vector<Case> settings(4, shape);
  for (std::uint32_t i = 0; i < 4; ++i)
    settings[i].parameters = {.k = 1 + i / 2, .t = 1 + i % 2, .transform = false};
  if (shape.graph.edges.size() <= most_edges_with_transform) {
    settings.resize(6, shape);
    settings[4].parameters = {.transform = true};
    settings[5].parameters = {.k = 2, .t = 2, .transform = true};
  }
  return settings;
}

}  // namespace

std::vector<BoundedProof> bounded_proofs() {
  const std::vector<const Claim*> claims{&sssp_claims::distances,
                                         &sssp_claims::tree,
                                         &label_order,
                                         &label_tree,
                                         &sound_labels,
                                         &contract,
                                         &pivot_cover,
                                         &base_case,
                                         &returned_set,
                                         &proposition_a,
                                         &proposition_b,
                                         &slices,
                                         &size_lower,
                                         &least_key};
  std::vector<BoundedProof> proofs;
  for (const bool repaired : {true, false}) {
    proofs.push_back(
        {.subject = repaired ? "bmssp" : "bmssp-published",
         .claims = claims,
         .check =
             [repaired](const Graph<Symbolic>& graph, const Case& input, Findings& findings) {
               check_run(graph, input.source, input.parameters, repaired, findings);
             },
         .settings = with_small_k_and_t,
         .settings_text = fmt::format(
             "k and t in {{1, 2}} without the transform and, up to {} edges, the paper's k "
             "and t and k = t = 2 with it",
             most_edges_with_transform),
         .deep = {.vertices = 5, .edges = repaired ? 6U : 5U, .all_edges_up_to = 4},
         // Without the transform, errata 1 and 2 need this much.
         .standard = {.vertices = 5, .edges = 5, .all_edges_up_to = 3},
         .ignores_list_order = true});
  }
  return proofs;
}

}  // namespace pathproof::detail::bmssp_claims
