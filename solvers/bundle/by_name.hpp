// Bundle Dijkstra by name. by_name.cpp holds its instances on TestWeight.
#pragma once

#include <pathproof/solvers/bundle/bundle.hpp>
#include <pathproof/solvers/solver.hpp>

namespace pathproof {

extern template ShortestPaths<TestWeight> bundle_dijkstra(const Graph<TestWeight>&, Vertex,
                                                          const BundleOptions&,
                                                          BundleObserver<TestWeight>&);
extern template ShortestPaths<TestWeight> bundle_dijkstra(const Graph<TestWeight>&, Vertex,
                                                          const BundleOptions&);

namespace detail {

// The claims also run the two stages apart.
extern template Bundles<TestWeight> construct_bundles(const Graph<TestWeight>&,
                                                      const std::vector<bool>&, std::size_t,
                                                      BundleObserver<TestWeight>&);
extern template Distances<TestWeight> search_bundles(const Graph<TestWeight>&, Vertex,
                                                     const Bundles<TestWeight>&,
                                                     BundleObserver<TestWeight>&);

inline constexpr CostBound bundle_bound{
    "m sqrt(log n log log n)",
    [](double n, double m) { return m * std::sqrt(log_factor(n) * log_factor(log_factor(n))); },
    "bundle.theorem-1"};

[[nodiscard]] inline BundleOptions bundle_options(const Parameters& parameters,
                                                  BundleVariant variant) {
  return {variant, parameters.k, parameters.seed.value_or(0), parameters.sample,
          parameters.transform.value_or(true)};
}

// In the order of BundleVariant.
template <Weight W>
std::vector<Solver<W>> bundle_solvers() {
  const auto solver = [](std::string_view name, std::string_view summary, BundleVariant variant) {
    const auto run = [variant](const Graph<W>& graph, Vertex source, const Parameters& parameters) {
      return bundle_dijkstra(graph, source, bundle_options(parameters, variant));
    };
    CostBound cost = bundle_bound;
    if (variant == BundleVariant::dense) cost.claim = "bundle.section-5";
    return Solver<W>{name, summary, run, cost, {"k", "seed", "transform"}, true};
  };
  return {
      solver("bundle", "Bundle Dijkstra with the simple construction", BundleVariant::simple),
      solver("bundle-improved", "Bundle Dijkstra with truncated searches", BundleVariant::improved),
      solver("bundle-dense", "Bundle Dijkstra on vertices split to degree m/n",
             BundleVariant::dense),
  };
}

}  // namespace detail
}  // namespace pathproof
