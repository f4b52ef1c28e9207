#include <pathproof/generators/edits.hpp>
#include <pathproof/generators/families.hpp>
#include <pathproof/generators/threshold_shapes.hpp>
#include <pathproof/model/text/named.hpp>

#include <algorithm>
#include <array>
#include <numeric>

namespace pathproof::detail {

EdgeList<Exact> Family::make(Random& random, Vertex n, WeightStyle weights) const {
  Sketch sketch{random, weights, {n, {}}};
  shape(sketch);
  return std::move(sketch.graph);
}

std::span<const Family> families() {
  using enum WeightStyle;
  constexpr bool keeps_style = true;
  constexpr bool quadratic = true;
  static constexpr auto all = std::to_array<Family>({
      {"sparse", "4n random edges, all vertices reachable: the everyday case", shapes::sparse,
       ordinary},
      {"dense", "most pairs joined: many rival paths", shapes::dense, ordinary, !keeps_style,
       quadratic},
      {"degree-2", "in- and out-degree 2, as BMSSP assumes", shapes::degree_two, ordinary},
      {"tree", "one path to each vertex: wrong quotas and bounds lose it", shapes::tree, ordinary},
      {"path", "n - 1 hops: long sums and deep recursion", shapes::path, ordinary},
      {"grid", "symmetric and road-like: a wide, slow frontier", shapes::grid, ordinary},
      {"star", "one vertex of degree n - 1: iteration caps, transforms", shapes::star, unit},
      {"layered", "many shortest paths of equal length and hops", shapes::layered, unit,
       keeps_style},
      {"zero-cycles", "cycles of weight zero: stalls and cycles of parents", shapes::zero_cycles,
       small},
      {"multigraph", "parallel edges and self loops", shapes::multigraph, small},
      {"unreachable", "unreachable parts and isolated vertices", shapes::unreachable, small},
      {"tiny", "one or two vertices: degenerate parameters", shapes::tiny, small},
      {"shortcuts", "near-paths with rival jumps: labels that fall late", shapes::shortcuts,
       ordinary},
      {"decrease-keys", "nearly every edge lowers a key", shapes::decrease_keys, ordinary,
       keeps_style},
      {"ladder", "quadratic work for label-correcting searches", shapes::ladder, ordinary,
       keeps_style},
      {"stale-keys", "quadratic work where stale heap entries are scanned again",
       shapes::stale_keys, ordinary, keeps_style},
      {"overtaken", "a path that overtakes its own jumps: stale keys in BMSSP", shapes::overtaken,
       ordinary, keeps_style},
      {"strip", "a narrow grid: quadratic work for queue-based Bellman-Ford", shapes::strip,
       ordinary},
      {"spindle", "high out- and in-degree away from the source", shapes::spindle, ordinary},
      {"rivals", "long paths that a single edge ties, beats or misses by 1", shapes::rivals,
       ordinary},
      {"thick", "4n edges on at most 8 vertices: long runs of parallel edges", shapes::thick,
       ordinary},
      {"bushy", "a frontier that holds most of the vertices", shapes::bushy, ordinary},
      {"all-zero", "every weight zero: ties that stall or lose vertices", shapes::shortcuts, zero,
       keeps_style},
      {"wide", "degree 2, weights of every magnitude: finite infinities, shared scratch state",
       shapes::degree_two, wide, keeps_style},
      {"nearly-equal", "weights of 10^9 that differ in the last digit", shapes::sparse,
       nearly_equal, keeps_style},
      {"overflow", "sums that pass 64 bits", shapes::shortcuts, huge, keeps_style},
      {"fractions", "proper fractions with unlike denominators", shapes::sparse, fractions,
       keeps_style},
      {"tenths", "decimal ties that rounding hides", shapes::shortcuts, tenths, keeps_style},
      {"large-decimals", "decimals near 100000.7: rounded keys", shapes::sparse, large_decimals,
       keeps_style},
      {"minute", "weights near 10^-9 that a tolerance drops", shapes::sparse, minute, keeps_style},
      {"fringed", "a near-path with far leaves: sources that are no pivots", shapes::fringed,
       ordinary},
      {"complete-exponential", "complete, EXP(1) weights: Wilson and Zwick's model",
       shapes::complete_exponential, fractions, keeps_style, quadratic},
      {"complete-uniform", "complete, weights uniform on [0, 1]", shapes::complete_uniform,
       fractions, keeps_style, quadratic},
      {"complete-root", "complete, EXP(1)^0.5 weights", shapes::complete_root, fractions,
       keeps_style, quadratic},
      {"complete-direct", "complete-exponential, with its tree drawn first",
       shapes::complete_direct, fractions, keeps_style, quadratic},
  });
  return all;
}

const Family& find_family(std::string_view name) { return find_named(families(), "family", name); }

void scramble(Case& input, Random& random) {
  const Vertex n = input.graph.vertex_count;
  std::vector<Vertex> names(n);
  std::iota(names.begin(), names.end(), 0);
  random.shuffle(names);
  input = renamed(std::move(input), names, n);
  random.shuffle(input.graph.edges);
  if (random.one_in(8)) input.source = random.pick(names);
}

Case random_case(Random& random, Vertex most_vertices) {
  constexpr Vertex most_dense_vertices = 24;
  const Family& family = random.pick(families());
  if (family.quadratic) most_vertices = std::min(most_vertices, most_dense_vertices);
  const Vertex n = random.between<Vertex>((most_vertices + 1) / 2, most_vertices);
  Case input{.graph = family.make(random, n,
                                  family.keeps_style ? family.style : draw_weight_style(random))};
  // A few edges fewer give the irregular graphs that lie between the families.
  if (random.one_in(3)) {
    std::erase_if(input.graph.edges, [&](const Edge<Exact>&) { return random.one_in(4); });
  }
  if (!random.one_in(8)) scramble(input, random);
  return input;
}

}  // namespace pathproof::detail
