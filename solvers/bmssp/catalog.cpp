#include <pathproof/solvers/bmssp/catalog.hpp>

namespace pathproof {

using detail::Audited;
template ShortestPaths<Audited> bmssp(const Graph<Audited>&, Vertex, const BmsspOptions&,
                                      BmsspObserver<Audited>&);

}  // namespace pathproof
