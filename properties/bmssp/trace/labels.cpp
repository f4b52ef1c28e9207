#include <pathproof/oracles/answer_text.hpp>
#include <pathproof/properties/bmssp/label_lemmas.hpp>
#include <pathproof/properties/bmssp/trace/labels.hpp>

namespace pathproof::detail::bmssp_claims {
namespace {

Graph<Exact> reversed(const Graph<Exact>& graph) {
  EdgeList<Exact> list = edge_list(graph);
  for (Edge<Exact>& edge : list.edges) std::swap(edge.from, edge.to);
  return Graph(list);
}

}  // namespace

TracedLabels::TracedLabels(const TracedRun& run)
    : truth_(run.truth()),
      are_shown_(run.has("@label")),
      in_edges_(reversed(run.graph())),
      histories_(run.graph().vertex_count()) {
  histories_[run.source()].emplace_back();
}

std::optional<Exact> TracedLabels::operator[](Vertex v) const {
  return histories_[v].empty() ? std::nullopt : std::optional(histories_[v].back());
}

void TracedLabels::take(Vertex v, const Exact& length, const Claim& sound, Findings& findings) {
  std::vector<Exact>& history = histories_[v];
  if (!history.empty() && history.back() == length) return;
  // A program may extend a label that it read before that label fell.
  const bool extends = std::ranges::any_of(in_edges_.out(v), [&](const Arc<Exact>& arc) {
    return std::ranges::binary_search(histories_[arc.to], length - arc.weight, std::greater{});
  });
  const BmsspLabel<Exact> label{.length = length, .vertex = v};
  std::optional<BmsspLabel<Exact>> old;
  if (!history.empty()) old = {.length = history.back(), .vertex = v};
  check_sound(label, old, extends, {sound, findings, assignment_of(label)});
  history.push_back(length);
}

std::string TracedLabels::truth_text(Vertex v, const Limit* above) const {
  std::string text = detail::truth_text(truth_, v);
  if (above != nullptr) text += ", which is below " + above->text;
  return are_shown_ ? text + "; its label is " + weight_text((*this)[v]) : text;
}

}  // namespace pathproof::detail::bmssp_claims
