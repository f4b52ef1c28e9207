#include <pathproof/model/errors.hpp>
#include <pathproof/properties/bundle/suites.hpp>
#include <pathproof/properties/bundle/watcher.hpp>

namespace pathproof::detail::bundle_claims {
namespace {

// Once R is given, k only limits Algorithm 2's searches: to 2 vertices for k = 2, and 4 for k = 3.
std::vector<Case> with_every_sample(BundleVariant variant, const Case& shape) {
  constexpr Vertex most_vertices = 16;
  const Vertex n = shape.graph.vertex_count;
  if (n > most_vertices)
    throw InputError("a proof for every R takes a graph of at most 16 vertices");
  std::vector<Case> settings;
  for (std::uint32_t members = 0; members < 1U << n; ++members) {
    if ((members >> shape.source) % 2 == 1) continue;  // The source is always added.
    Case input = shape;
    input.parameters = {.transform = false, .sample = std::vector<Vertex>{}};
    for (Vertex vertex = 0; vertex < n; ++vertex) {
      if ((members >> vertex) % 2 == 1) input.parameters.sample->push_back(vertex);
    }
    for (std::uint32_t k = 2; k <= (variant == BundleVariant::simple ? 2U : 3U); ++k) {
      input.parameters.k = k;
      settings.push_back(input);
    }
  }
  return settings;
}

}  // namespace

std::vector<BoundedProof> bounded_proofs() {
  const std::vector<const Claim*> claims{&sssp_claims::distances,
                                         &sssp_claims::tree,
                                         &construction,
                                         &observation_2,
                                         &lemma_7_1,
                                         &lemma_7_2,
                                         &lemma_7_3,
                                         &step_3};
  const auto proof = [&](std::string subject, BundleVariant variant) {
    return BoundedProof{
        .subject = std::move(subject),
        .claims = claims,
        .check =
            [variant](const Graph<Symbolic>& graph, const Case& input, Findings& findings) {
              check_run(graph, input.source, input.parameters, variant, findings);
            },
        .settings = std::bind_front(with_every_sample, variant),
        .settings_text = variant == BundleVariant::simple
                             ? "every R, without the transform"
                             : "every R1 and k in {2, 3}, without the transform",
        .deep = {.vertices = 5, .edges = 5, .all_edges_up_to = 4},
        .undirected = true};
  };
  return {proof("bundle", BundleVariant::simple), proof("bundle-improved", BundleVariant::improved),
          proof("bundle-dense", BundleVariant::dense)};
}

}  // namespace pathproof::detail::bundle_claims
