// The lines that another program prints, so that `gate --trace stepping` can check its lemmas.
#include <pathproof/audit/traces/trace.hpp>

#include "lemmas.hpp"
#include "paper.hpp"

namespace stepping {
namespace {

void judge(TracedRun& run) {
  Lemmas<Exact> lemmas(run.graph(), run.source(), run.findings());
  if (const auto delta = width.value_in(run.parameters())) lemmas.on_start(*delta);
  run.follow([&](TraceLine& line) {
    if (line.name() == "@close") return lemmas.on_close(line.length("the limit"));
    const Vertex v = line.vertex("the vertex");
    if (line.name() == "@take") return lemmas.on_take(v);
    lemmas.on_edge(0, v, line.length("the label"));
  });
}

}  // namespace

void add_trace(Paper& paper) {
  static const TracedPaper trace{.name = "stepping",
                                 .lines = {{"@close", {"limit"}, "When a bucket closes."},
                                           {"@label", {"vertex", "label"}, "When a label falls."},
                                           {"@take", {"vertex"}, "When a round takes a vertex."}},
                                 .claims = {{.claim = &complete, .needs = {"@label"}},
                                            {.claim = &once_if_heavy, .needs = {"@take"}}},
                                 .judge = judge};
  paper.trace = &trace;
}

}  // namespace stepping
