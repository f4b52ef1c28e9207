#include <pathproof/model/errors.hpp>
#include <pathproof/properties/bundle/suites.hpp>
#include <pathproof/properties/bundle/watcher.hpp>

#include <set>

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

bool is_simple(const Case& shape) {
  std::set<std::pair<Vertex, Vertex>> pairs;
  return std::ranges::all_of(shape.graph.edges, [&](const Edge<Exact>& edge) {
    return edge.from != edge.to && pairs.insert(std::minmax(edge.from, edge.to)).second;
  });
}

// A given sample names only the first node of each vertex, so each R is reached by a seed instead.
std::vector<Case> with_every_sample_of_nodes(BundleVariant variant, const Case& shape) {
  const Case split = after_transform(variant == BundleVariant::dense, shape);
  const Vertex nodes = split.graph.vertex_count;
  const std::uint32_t k = variant == BundleVariant::simple ? 2 : 3;
  std::set<std::vector<bool>> samples;
  std::vector<Case> settings;
  for (std::uint64_t seed = 0; samples.size() < std::size_t{1} << (nodes - 1); ++seed) {
    if (samples.insert(draw_sample(nodes, split.source, k, seed)).second)
      settings.emplace_back(shape).parameters = {.k = k, .transform = true, .seed = seed};
  }
  return settings;
}

// The transform makes two nodes of each edge, so it is covered within a lower bound.
std::vector<Case> settings_for(BundleVariant variant, const Case& shape) {
  std::vector<Case> settings = with_every_sample(variant, shape);
  const std::size_t edges = shape.graph.edges.size();
  if (shape.graph.vertex_count > 5 || edges > 4) return settings;
  settings.emplace_back(shape).parameters = {};
  if (edges <= 2 || (edges == 3 && shape.source == 0 && is_simple(shape)))
    std::ranges::move(with_every_sample_of_nodes(variant, shape), std::back_inserter(settings));
  return settings;
}

std::string settings_text(BundleVariant variant) {
  const bool simple = variant == BundleVariant::simple;
  return fmt::format(
      "{} without the transform; with it, on at most 5 vertices, the default k and seed up to 4 "
      "edges, and {} up to 2 edges, or 3 in a simple graph from the source 0",
      simple ? "every R" : "every R1 and k in {2, 3}", simple ? "every R" : "every R1 at k = 3");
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
        .settings = std::bind_front(settings_for, variant),
        .settings_text = settings_text(variant),
        .deep = {.vertices = 5, .edges = 5, .all_edges_up_to = 4},
        .undirected = true,
        .ignores_list_order = true};
  };
  return {proof("bundle", BundleVariant::simple), proof("bundle-improved", BundleVariant::improved),
          proof("bundle-dense", BundleVariant::dense)};
}

}  // namespace pathproof::detail::bundle_claims
