#include <pathproof/solvers/bmssp_2026/by_name.hpp>

namespace pathproof::detail::successor {

template ShortestPaths<TestWeight> solve(const Graph<TestWeight>&, Vertex, const Bmssp2026Options&,
                                         Observer<TestWeight>&, const Variation<TestWeight>&);

}  // namespace pathproof::detail::successor
