#include <pathproof/properties/bmssp/trace/errata.hpp>

namespace pathproof::detail::bmssp_claims {

std::vector<bool> with_second_paths(const Graph<Exact>& graph, const LeastTupleTree<Exact>& truth) {
  std::vector<std::size_t> edges_in(graph.vertex_count());
  for (const Vertex tail : truth.order) {
    for (const Arc<Exact>& arc : graph.out(tail)) edges_in[arc.to] += arc.to != tail ? 1 : 0;
  }
  std::vector<bool> has_second(graph.vertex_count());
  for (const Vertex v : std::span(truth.order).subspan(1))
    has_second[v] = edges_in[v] > 1 || has_second[truth.parent[v]];
  return has_second;
}

void StaleKeys::on_call(std::size_t depth, const TracedCall& call) {
  for (std::deque<VertexSet>* sets : {&completed_below_, &deleted_}) {
    if (sets->size() == depth) sets->emplace_back(static_cast<Vertex>(has_second_path_.size()));
    (*sets)[depth].clear();
  }
  if (depth == 0) return;
  pulled_ = pulled_ || std::ranges::any_of(call.S, [&](Vertex key) {
              return has_second_path_[key] && completed_below_[depth - 1].contains(key) &&
                     !deleted_[depth - 1].contains(key);
            });
}

void StaleKeys::on_return(std::size_t depth, const TracedCall& call) {
  if (depth == 0) return;
  for (const Vertex v : call.U) {
    if (!std::ranges::binary_search(call.S, v)) completed_below_[depth - 1].insert(v);
  }
}

void StaleKeys::on_delete(std::size_t depth, std::span<const Vertex> keys) {
  for (const Vertex key : keys) {
    if (completed_below_[depth].contains(key)) deleted_[depth].insert(key);
  }
}

bool StaleKeys::explain(const Claim& broken) const {
  return pulled_ && (&broken == &least_key || &broken == &slices || &broken == &recursion_tree);
}

bool is_about_too_few(const Claim& claim) {
  return &claim == &size_lower || &claim == &enough_work || &claim == &contract ||
         &claim == &recursion_tree;
}

bool low_bound_explains(const Claim& broken, const Call& call, const TracedCall& traced,
                        const TracedCalls& trace) {
  if (!is_about_too_few(broken) || traced.children.empty() || traced.U.size() >= call.quota() ||
      traced.returned_bound == traced.B ||
      traced.returned_bound != trace.calls[traced.children.back()].returned_bound) {
    return false;
  }
  // By proposition (b) of Lemma 3.7, D is empty just when nothing is left under the pivots.
  return std::ranges::all_of(call.T_P.below(call.B),
                             [&](Vertex v) { return call.union_of_U_i.contains(v); });
}

bool counted_repeats(const Call& call, const TracedCall& traced, const TracedCalls& trace) {
  std::size_t listed = 0;
  for (const std::uint32_t child : traced.children) listed += trace.calls[child].listed;
  return traced.U.size() < call.quota() && listed >= call.quota();
}

}  // namespace pathproof::detail::bmssp_claims
