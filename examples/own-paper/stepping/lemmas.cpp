// The lemmas on generated graphs, and for all weights and every delta on small ones.
#include "lemmas.hpp"

#include "paper.hpp"

namespace stepping {
namespace {

constexpr Erratum light_edges{1, "require every edge to be heavier than delta",
                              "distances are still right"};

const auto check_run = []<Weight W>(const Graph<W>& graph, const Case& input, Findings& findings) {
  Lemmas<W> lemmas(graph, input.source, findings);
  delta_stepping<W>(graph, input.source, width.value_in<W>(input.parameters), lemmas);
};

}  // namespace

void add_lemmas(Paper& paper) {
  paper.claims.insert(paper.claims.end(), {&complete, &once, &once_if_heavy});
  paper.suites.push_back({.name = "lemmas",
                          .subject = "delta",
                          .checks = {{&complete}, {&once, &light_edges}, {&once_if_heavy}},
                          .check = [](const Case& input, Findings& findings) {
                            check_run(input.audited_graph(), input, findings);
                          }});
  paper.proofs.push_back(
      {.subject = "delta", .claims = {&complete, &once, &once_if_heavy}, .check = check_run});
}

}  // namespace stepping
