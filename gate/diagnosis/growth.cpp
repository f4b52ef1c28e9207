#include <pathproof/gate/diagnosis/growth.hpp>
#include <pathproof/gate/diagnosis/traits.hpp>
#include <pathproof/generators/edits.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

namespace pathproof::detail {

CaseGrowth::CaseGrowth(const Case& whole)
    : whole_(whole), vertex_step_(whole.graph.vertex_count), edge_step_(whole.graph.edges.size()) {
  const auto tree = least_tuple_tree(sent_graph(whole), last_query(whole).sources);
  std::vector<Vertex> order = tree.order;
  for (const Vertex vertex : unreachable_vertices(whole)) order.push_back(vertex);
  std::vector<std::size_t> rank(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) rank[order[i]] = i;

  const auto& edges = whole.graph.edges;
  std::vector<std::vector<std::size_t>> edges_with(order.size());
  for (std::size_t i = 0; i < edges.size(); ++i)
    edges_with[std::max(rank[edges[i].from], rank[edges[i].to])].push_back(i);
  for (const Vertex vertex : order) {
    vertex_step_[vertex] = ++steps_;
    bool lacks_its_edge = tree.parent[vertex] != no_vertex;
    for (const std::size_t i : edges_with[rank[vertex]]) {
      const auto& [from, to, weight] = edges[i];
      const Vertex tail = whole.undirected && from == vertex ? to : from;
      const bool is_its_edge = lacks_its_edge && tail == tree.parent[vertex] &&
                               *tree.distance[tail] + weight == *tree.distance[vertex];
      lacks_its_edge = lacks_its_edge && !is_its_edge;
      edge_step_[i] = is_its_edge ? vertex_step_[vertex] : ++steps_;
    }
  }
}

Case CaseGrowth::part(std::size_t step) const {
  Case cut = whole_;
  cut.graph.edges.clear();
  for (std::size_t i = 0; i < edge_step_.size(); ++i) {
    if (edge_step_[i] <= step) cut.graph.edges.push_back(whole_.graph.edges[i]);
  }
  std::vector<Vertex> names(vertex_step_.size(), no_vertex);
  Vertex kept = 0;
  Vertex newest = 0;
  for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
    if (vertex_step_[vertex] > step) continue;
    if (kept == 0 || vertex_step_[vertex] > vertex_step_[newest]) newest = vertex;
    names[vertex] = kept++;
  }
  if (const auto target = last_query(cut).target; target && names[*target] == no_vertex)
    retarget(cut, newest);
  return renamed(std::move(cut), names, kept);
}

}  // namespace pathproof::detail
