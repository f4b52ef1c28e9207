#include <pathproof/solvers/classical/catalog.hpp>

namespace pathproof {

using detail::Audited;
template ShortestPaths<Audited> dijkstra(const Graph<Audited>&, Vertex, DijkstraHeap,
                                         DijkstraObserver<Audited>&);
template ShortestPaths<Audited> bellman_ford(const Graph<Audited>&, Vertex);

}  // namespace pathproof
