#include <pathproof/model/named.hpp>
#include <pathproof/solvers/bmssp/catalog.hpp>
#include <pathproof/solvers/bundle/catalog.hpp>
#include <pathproof/solvers/catalog.hpp>
#include <pathproof/solvers/classical/catalog.hpp>
#include <pathproof/solvers/forward_backward/catalog.hpp>

namespace pathproof::detail {

const std::vector<Solver<Audited>>& solvers() {
  static const auto all = [] {
    std::vector<Solver<Audited>> joined;
    for (const auto& group : {
             classical_solvers<Audited>(),
             bmssp_solvers<Audited>(),
             bundle_solvers<Audited>(),
             forward_backward_solvers<Audited>(),
         }) {
      joined.insert(joined.end(), group.begin(), group.end());
    }
    return joined;
  }();
  return all;
}

const Solver<Audited>& find_solver(std::string_view name) {
  return find_named(solvers(), "solver", name);
}

}  // namespace pathproof::detail
