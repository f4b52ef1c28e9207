// Where to draw the vertices of a small graph. Only layout.cpp knows Boost Graph.
#pragma once

#include <pathproof/cli/reports/html/svg.hpp>

#include <utility>
#include <vector>

namespace pathproof::detail {

// The two ends of an edge, in either order.
using Link = std::pair<std::size_t, std::size_t>;

// Neighbours lie about 1 apart, and the drawing is turned to be wide, with vertex 0 leftward. The
// same graph always gets the same layout. For a few dozen vertices at most.
[[nodiscard]] std::vector<Spot> lay_out(std::size_t vertex_count, const std::vector<Link>& links);

}  // namespace pathproof::detail
