// Cases for Bundle Dijkstra. Lemma 7 holds for any R, so most have one that was chosen to hurt.
#include <pathproof/generators/families.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>
#include <pathproof/properties/bundle/suites.hpp>

#include <array>

namespace pathproof::detail::bundle_claims {
namespace {

// Gives one vertex two members of R at the same small distance.
void plant_tie(Case& input, Random& random, std::vector<Vertex>& sample) {
  const Vertex middle = random.below(input.graph.vertex_count);
  const Exact distance(random.below<std::int64_t>(3));
  std::erase(sample, middle);
  for (int side = 0; side < 2; ++side) {
    sample.push_back(random.below(input.graph.vertex_count));
    input.graph.edges.push_back({middle, sample.back(), distance});
  }
}

std::vector<Vertex> hostile_sample(Case& input, Random& random) {
  const Vertex n = input.graph.vertex_count;
  std::vector<Vertex> sample;
  const auto take_one_in = [&](std::uint64_t odds) {
    for (Vertex vertex = 0; vertex < n; ++vertex) {
      if (random.one_in(odds)) sample.push_back(vertex);
    }
  };
  switch (random.below(12)) {
    case 0:  // Only the source.
      break;
    case 1:  // Everything.
      take_one_in(1);
      break;
    case 2:
    case 3: {  // The far ends.
      const std::vector<Vertex> order =
          least_tuple_tree(Graph(input.directed_edges()), input.source).order;
      sample.assign(order.end() - random.between<std::ptrdiff_t>(1, std::ssize(order) / 2 + 1),
                    order.end());
      break;
    }
    case 4:
      take_one_in(4);
      plant_tie(input, random, sample);
      break;
    case 5:  // Members at distance zero from others.
      for (Edge<Exact>& edge : input.graph.edges) {
        if (!random.one_in(5)) continue;
        edge.weight = {};
        sample.push_back(edge.to);
      }
      break;
    default:
      take_one_in(random.between<std::uint64_t>(2, 5));
  }
  std::ranges::sort(sample);
  sample.erase(std::unique(sample.begin(), sample.end()), sample.end());
  return sample;
}

}  // namespace

Case draw_case(const Draw& draw) {
  Random& random = draw.random;
  const auto size = static_cast<Vertex>(draw.size);
  Case input = random_case(random, random.one_in(200) ? 2 + size : 6 + size / 6);
  input.undirected = true;
  input.parameters.transform = random.one_in(8);
  if (!random.one_in(8))
    input.parameters.k = random.pick(std::array{1U, 2U, 3U, 3U, 4U, 4U, 6U, 9U});
  if (random.one_in(4)) {
    input.parameters.seed = random.below(1000U);
  } else {
    input.parameters.sample = hostile_sample(input, random);
  }
  return input;
}

// The paper's k leaves nearly every vertex in R, so two larger ones follow it.
std::vector<Case> with_several_parameters(const Case& input) {
  std::vector<Case> variants(3, input);
  variants[1].parameters = {.k = 4, .seed = 1};
  variants[2].parameters = {.k = 9, .transform = false, .seed = 2};
  return variants;
}

}  // namespace pathproof::detail::bundle_claims
