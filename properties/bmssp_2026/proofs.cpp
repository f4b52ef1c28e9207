#include <pathproof/properties/bmssp_2026/watcher.hpp>

namespace pathproof::detail::successor_claims {
namespace {

constexpr std::size_t most_edges_to_split = 3;

std::vector<Case> with_small_parameters(const Case& shape) {
  std::vector<Case> settings;
  const auto add = [&](std::uint32_t k, std::uint32_t t, bool splits) {
    Parameters& parameters = settings.emplace_back(shape).parameters;
    parameters.k = k;
    parameters.t = t;
    parameters.transform = splits;
  };
  for (const std::uint32_t k : {1U, 2U, 3U}) add(k, 1, false);
  add(2, 2, false);
  if (shape.graph.edges.size() > most_edges_to_split) return settings;
  add(2, 1, true);
  add(2, 2, true);
  return settings;
}

}  // namespace

std::vector<BoundedProof> bounded_proofs() {
  const BoundedProof repaired{
      .subject = "bmssp-2026",
      .claims = {&sssp_claims::distances, &sssp_claims::tree, &sound_labels, &label_tree, &contract,
                 &base_case, &returned_set, &proposition_1, &proposition_2, &disjoint_results,
                 &item_1, &item_5, &item_6, &insert_once},
      .check = [](const Graph<Symbolic>& graph, const Case& input,
                  Findings& findings) { check_run(graph, input, all_repairs, findings); },
      .settings = with_small_parameters,
      .settings_text = fmt::format("t = 1 with k from 1 to 3, and k = t = 2, without the transform "
                                   "and, up to {} edges, k = 2 "
                                   "and t in {{1, 2}} with it at delta = 3",
                                   most_edges_to_split),
      .deep = {.vertices = 5, .edges = 6, .all_edges_up_to = 4},
      .standard = {.vertices = 5, .edges = 5, .all_edges_up_to = 3},
      .ignores_list_order = true,
      .sets_parameters = true};
  BoundedProof published = repaired;
  published.subject = "bmssp-2026-published";
  published.claims.resize(2);
  published.check = [](const Graph<Symbolic>& graph, const Case& input, Findings& findings) {
    check_run(graph, input, no_repairs, findings);
  };
  return {repaired, published};
}

}  // namespace pathproof::detail::successor_claims
