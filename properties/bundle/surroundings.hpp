// What truly lies around a vertex, as far as the nearest members of R. It shares no code with the
// solver's searches, and costs about as much as one.
#pragma once

#include <pathproof/oracles/enumeration.hpp>

#include <map>
#include <optional>
#include <queue>
#include <vector>

namespace pathproof::detail::bundle_claims {

template <Weight W>
struct Surroundings {
  // dist(v, R); empty if no member can be reached.
  std::optional<W> radius;
  // The members at that distance.
  std::vector<Vertex> nearest;
  // Every vertex at that distance or less, and perhaps others.
  std::map<Vertex, W> distance;

  [[nodiscard]] bool is_nearest(Vertex member) const {
    return std::ranges::find(nearest, member) != nearest.end();
  }
  [[nodiscard]] bool is_at(Vertex vertex, const W& length) const {
    const auto known = distance.find(vertex);
    return known != distance.end() && equal(known->second, length);
  }
  // The vertices strictly nearer than any member. There must be a radius.
  [[nodiscard]] std::vector<Vertex> nearer_than_R() const {
    std::vector<Vertex> inside;
    inside.reserve(distance.size());
    for (const auto& [vertex, length] : distance) {
      if (length < *radius) inside.push_back(vertex);
    }
    return inside;
  }
};

// As in Truth, enumeration spares a proof most of its branches.
template <Weight W, class IsMember>
Surroundings<W> survey_tiny(const Graph<W>& graph, Vertex start, IsMember is_member) {
  Surroundings<W> found;
  const Distances<W> all = enumerated_distances(graph, start);
  for (Vertex vertex = 0; vertex < all.size(); ++vertex) {
    if (!all[vertex]) continue;
    found.distance.emplace(vertex, *all[vertex]);
    if (is_member(vertex) && (!found.radius || *all[vertex] < *found.radius))
      found.radius = all[vertex];
  }
  for (const auto& [vertex, distance] : found.distance) {
    if (is_member(vertex) && !(*found.radius < distance)) found.nearest.push_back(vertex);
  }
  return found;
}

template <Weight W, class IsMember>
Surroundings<W> survey(const Graph<W>& graph, Vertex start, IsMember is_member) {
  if (is_tiny(graph)) return survey_tiny(graph, start, is_member);
  const auto farther = [](const Arc<W>& a, const Arc<W>& b) { return b.weight < a.weight; };
  std::priority_queue<Arc<W>, std::vector<Arc<W>>, decltype(farther)> open(farther);
  open.push({start, W{}});
  Surroundings<W> found;
  while (!open.empty()) {
    const auto [vertex, distance] = open.top();
    open.pop();
    if (found.distance.contains(vertex)) continue;
    if (found.radius && *found.radius < distance) break;
    found.distance.emplace(vertex, distance);
    if (is_member(vertex)) {
      found.radius = distance;
      found.nearest.push_back(vertex);
    }
    for (const auto& [head, weight] : graph.out(vertex)) {
      if (!found.distance.contains(head)) open.push({head, add(distance, weight)});
    }
  }
  return found;
}

}  // namespace pathproof::detail::bundle_claims
