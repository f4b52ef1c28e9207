#include <pathproof/solvers/forward_backward/catalog.hpp>

namespace pathproof {

using detail::Audited;
template ShortestPaths<Audited> spira(const SortedLists<Audited>&, Vertex,
                                      ForwardBackwardObserver<Audited>&);
template ShortestPaths<Audited> forward_backward(const SortedLists<Audited>&, Vertex,
                                                 ForwardBackwardObserver<Audited>&);
template ShortestPaths<Audited> forward_backward_buckets(const SortedLists<Audited>&, Vertex,
                                                         ForwardBackwardObserver<Audited>&);

void detail::audited_all_pairs(const Graph<Audited>& graph, const VisitSource& visit) {
  all_pairs(graph, visit);
}

}  // namespace pathproof
