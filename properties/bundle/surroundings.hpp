// What truly lies around a vertex, as far as the nearest members of R. It shares no code with the
// solver's searches, and costs about as much as one.
#pragma once

#include <pathproof/model/graph.hpp>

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
  // Every vertex at that distance or less.
  std::map<Vertex, W> distance;
};

template <Weight W, class IsMember>
Surroundings<W> survey(const Graph<W>& graph, Vertex start, IsMember is_member) {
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
