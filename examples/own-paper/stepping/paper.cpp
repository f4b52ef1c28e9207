// Two stepping algorithms as one paper. The statements about them are this example's own.
#include "paper.hpp"

#include "delta_stepping.hpp"
#include "rho_stepping.hpp"

namespace stepping {
namespace {

ShortestPaths<TestWeight> run_delta(const Graph<TestWeight>& graph, Vertex source,
                                    const Parameters& given) {
  Observer<TestWeight> nobody;
  return delta_stepping(graph, source, width.value_in<TestWeight>(given), nobody);
}

ShortestPaths<TestWeight> run_rho(const Graph<TestWeight>& graph, Vertex source,
                                  const Parameters& given) {
  const std::uint32_t rho = batch.value_in(given).value_or(8);
  if (splits.value_in(given).value_or(false)) return rho_stepping_at_degree_two(graph, source, rho);
  return rho_stepping(graph, source, rho);
}

double worst_case(double n, double m) { return n * (m + n) * std::log2(2 * n); }

Paper whole_paper() {
  Paper paper{.title = "Stepping algorithms"};
  paper.parameters = {width, batch, splits};
  paper.solvers = {{.name = "delta",
                    .summary = "Delta-stepping",
                    .run = run_delta,
                    .cost = {"n (m + n) log n", worst_case, "stepping.cost"},
                    .parameters = {"delta"}},
                   {.name = "rho",
                    .summary = "Rho-stepping",
                    .run = run_rho,
                    .cost = {"n (m + n) log n", worst_case},
                    .parameters = {"rho", "split"}}};
  paper.published = {"delta", "rho", "specification", "ledger"};
  add_lemmas(paper);
  add_follows_spec(paper);
  add_ledger(paper);
  add_trace(paper);
  return paper;
}

}  // namespace
}  // namespace stepping

int main(int argc, char** argv) {
  return pathproof::run_paper(argc, argv, stepping::whole_paper());
}
