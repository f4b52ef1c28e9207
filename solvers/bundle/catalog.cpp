#include <pathproof/solvers/bundle/catalog.hpp>

namespace pathproof {

using detail::Audited;
template ShortestPaths<Audited> bundle_dijkstra(const Graph<Audited>&, Vertex,
                                                const BundleOptions&);
template ShortestPaths<Audited> bundle_dijkstra(const Graph<Audited>&, Vertex, const BundleOptions&,
                                                BundleObserver<Audited>&);
template Bundles<Audited> detail::construct_bundles(const Graph<Audited>&, const std::vector<bool>&,
                                                    std::size_t, BundleObserver<Audited>&);
template detail::Distances<Audited> detail::search_bundles(const Graph<Audited>&, Vertex,
                                                           const Bundles<Audited>&,
                                                           BundleObserver<Audited>&);

}  // namespace pathproof
