#include <pathproof/model/errors.hpp>
#include <pathproof/model/text.hpp>
#include <pathproof/proofs/prover/shapes.hpp>

#include <fmt/core.h>

#include <bit>

namespace pathproof::detail {
namespace {

// The next larger number with as many bits set.
std::uint64_t next_combination(std::uint64_t bits) {
  const std::uint64_t carried = bits + (bits & -bits);
  return carried | ((carried ^ bits) >> (std::countr_zero(bits) + 2));
}

}  // namespace

Case Shape::to_case(bool undirected) const {
  Case input{{vertices, {}}, undirected};
  std::uint64_t rest = edges;
  for (Vertex from = 0; from < vertices; ++from) {
    for (Vertex to = undirected ? from + 1 : 0; to < vertices; ++to) {
      if (to == from) continue;
      if (rest % 2 == 1) input.graph.edges.push_back({from, to});
      rest /= 2;
    }
  }
  return input;
}

std::vector<Shape> shapes_within(const ShapeBound& bound, bool undirected) {
  constexpr std::size_t most_shapes = 20'000'000;
  std::vector<Shape> shapes;
  for (Vertex n = 1; n <= bound.vertices; ++n) {
    const std::uint32_t pairs = pair_count(n, undirected);
    shapes.push_back({n, 0});
    for (std::uint32_t m = 1; m <= pairs && (m <= bound.edges || n <= bound.all_edges_up_to); ++m) {
      for (std::uint64_t bits = (std::uint64_t{1} << m) - 1; bits >> pairs == 0;
           bits = next_combination(bits)) {
        if (shapes.size() == most_shapes) {
          throw InputError(
              fmt::format("that bound holds over {} graphs; lower --vertices or --edges",
                          with_commas(most_shapes)));
        }
        shapes.push_back({n, bits});
      }
    }
  }
  return shapes;
}

std::string bound_text(const ShapeBound& bound, bool undirected) {
  const std::string_view kind = undirected ? "undirected graph" : "digraph";
  const std::string vertices = quantity(bound.vertices, "vertex", "vertices");
  if (bound.edges >= pair_count(bound.vertices, undirected))
    return fmt::format("every {} with at most {}", kind, vertices);
  std::string text =
      fmt::format("every {} with at most {} and {}", kind, vertices, quantity(bound.edges, "edge"));
  if (bound.all_edges_up_to > 0 && pair_count(bound.all_edges_up_to, undirected) > bound.edges) {
    text += fmt::format(", or at most {} vertices", bound.all_edges_up_to);
  }
  return text;
}

}  // namespace pathproof::detail
