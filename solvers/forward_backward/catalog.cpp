#include <pathproof/solvers/forward_backward/catalog.hpp>

namespace pathproof {

using detail::Audited;
using Lists = SortedLists<Audited>;
using Observer = ForwardBackwardObserver<Audited>;
template ShortestPaths<Audited> spira<Audited>(const Lists&, Vertex, Observer&);
template ShortestPaths<Audited> forward_backward<Audited>(const Lists&, Vertex, Observer&);
template ShortestPaths<Audited> forward_backward_buckets<Audited>(const Lists&, Vertex, Observer&);

void detail::audited_all_pairs(const Graph<Audited>& graph, const VisitSource& visit) {
  all_pairs(graph, visit);
}

}  // namespace pathproof
