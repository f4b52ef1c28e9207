// Bundle Dijkstra by name. catalog.cpp holds its instances on the audited weight.
#pragma once

#include <pathproof/solvers/bundle/bundle.hpp>
#include <pathproof/solvers/solver.hpp>

namespace pathproof {

extern template ShortestPaths<detail::Audited> bundle_dijkstra(const Graph<detail::Audited>&,
                                                               Vertex, const BundleOptions&,
                                                               BundleObserver<detail::Audited>&);
extern template ShortestPaths<detail::Audited> bundle_dijkstra(const Graph<detail::Audited>&,
                                                               Vertex, const BundleOptions&);

namespace detail {

// The claims also run the two stages apart.
extern template Bundles<Audited> construct_bundles(const Graph<Audited>&, const std::vector<bool>&,
                                                   std::size_t, BundleObserver<Audited>&);
extern template Distances<Audited> search_bundles(const Graph<Audited>&, Vertex,
                                                  const Bundles<Audited>&,
                                                  BundleObserver<Audited>&);

inline constexpr CostBound bundle_bound{
    "m sqrt(log n log log n)",
    [](double n, double m) { return m * std::sqrt(log_factor(n) * log_factor(log_factor(n))); }};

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
    return Solver<W>{name, summary, run, bundle_bound, {"k", "seed", "transform"}, true};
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
