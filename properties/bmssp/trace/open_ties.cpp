#include <pathproof/model/text/text.hpp>
#include <pathproof/properties/bmssp/trace/open_ties.hpp>

#include <queue>

namespace pathproof::detail::bmssp_claims {
namespace {

std::vector<std::vector<Vertex>> ways_in(const Graph<Exact>& graph,
                                         const LeastTupleTree<Exact>& truth) {
  std::vector<std::vector<Vertex>> ways(graph.vertex_count());
  for (const Vertex tail : truth.order) {
    for (const auto& [head, weight] : graph.out(tail)) {
      const bool is_new = head != tail && (ways[head].empty() || ways[head].back() != tail);
      if (is_new && *truth.distance[tail] + weight == *truth.distance[head])
        ways[head].push_back(tail);
    }
  }
  return ways;
}

// Immediate dominators, by Cooper, Harvey and Kennedy's iteration from a spanning tree. Boost's
// routine recurses as deep as a path is long.
std::vector<Vertex> last_on_every_path(const LeastTupleTree<Exact>& truth,
                                       const std::vector<std::vector<Vertex>>& ways) {
  std::vector<Rank> rank(ways.size());
  for (Rank place = 0; place < truth.order.size(); ++place) rank[truth.order[place]] = place;
  std::vector<Vertex> parent = truth.parent;
  for (bool changed = true; changed;) {
    changed = false;
    for (const Vertex vertex : std::span(truth.order).subspan(1)) {
      Vertex common = parent[vertex];
      for (Vertex other : ways[vertex]) {
        while (other != common) {
          Vertex& farther = rank[other] > rank[common] ? other : common;
          farther = parent[farther];
        }
      }
      changed = std::exchange(parent[vertex], common) != common || changed;
    }
  }
  return parent;
}

}  // namespace

TrueTree tree_with_open_ties(const Graph<Exact>& graph, const LeastTupleTree<Exact>& truth) {
  OpenTies ties{ways_in(graph, truth), std::vector<Rank>(graph.vertex_count())};
  for (Rank rank = 1; rank < truth.order.size(); ++rank) {
    const Vertex vertex = truth.order[rank];
    const Vertex before = truth.order[rank - 1];
    ties.nearer[vertex] =
        truth.distance[before] < truth.distance[vertex] ? rank : ties.nearer[before];
  }
  const std::vector<Vertex> parent = last_on_every_path(truth, ties.ways_in);
  return {truth.order, parent, std::move(ties)};
}

bool has_ties(const Graph<Exact>& graph, const LeastTupleTree<Exact>& truth) {
  const auto distance = [&](Vertex vertex) -> const Exact& { return *truth.distance[vertex]; };
  return std::ranges::adjacent_find(truth.order, {}, distance) != truth.order.end() ||
         std::ranges::any_of(ways_in(graph, truth),
                             [](const auto& ways) { return ways.size() > 1; });
}

// A label may be the length of any path, not only of a shortest one and an edge. So this lists
// walks by rising length, for as long as that costs about as much as the rest of the judging.
BoundRanker::BoundRanker(const Graph<Exact>& graph, const LeastTupleTree<Exact>& truth)
    : truth_(truth), is_alone_(truth.order.size()) {
  const auto longer = [](const Arc<Exact>& a, const Arc<Exact>& b) { return b.weight < a.weight; };
  std::priority_queue<Arc<Exact>, std::vector<Arc<Exact>>, decltype(longer)> walks(longer);
  walks.push({truth.order.front(), {}});
  const Exact& farthest = *truth.distance[truth.order.back()];
  auto budget = static_cast<std::int64_t>(10'000 + 2 * (graph.vertex_count() + graph.edge_count()));
  for (Rank rank = 0; rank < truth.order.size(); ++rank) {
    const Exact& distance = *truth.distance[truth.order[rank]];
    std::size_t as_long = 0;
    while (!walks.empty() && walks.top().weight <= distance) {
      const auto [end, length] = walks.top();
      walks.pop();
      as_long += length == distance ? 1 : 0;
      budget -= std::ssize(graph.out(end));
      if (budget < 0) return;
      for (const auto& [head, weight] : graph.out(end)) {
        if (head != end && length + weight <= farthest) walks.push({head, length + weight});
      }
    }
    is_alone_[rank] = as_long == 1;
  }
}

void BoundRanker::leave_pulled_bounds_open(const TracedCalls& trace, const TrueTree& tree) {
  for (const TracedCall& call : trace.calls) {
    for (const Vertex v : call.S) {
      if (call.B && truth_.distance[v] == call.B) is_alone_[tree.rank(v)] = false;
    }
  }
}

Limit BoundRanker::limit_of(const std::optional<Exact>& bound) const {
  if (!bound) return {static_cast<Rank>(truth_.order.size()), "inf"};
  const auto tied = std::ranges::equal_range(
      truth_.order, *bound, {}, [&](Vertex v) -> const Exact& { return *truth_.distance[v]; });
  const auto rank = static_cast<Rank>(tied.begin() - truth_.order.begin());
  return {rank, bound->to_string(),
          tied.empty() || is_alone_[rank] ? 0 : static_cast<Rank>(tied.size())};
}

}  // namespace pathproof::detail::bmssp_claims
