// A witness as a picture.
#pragma once

#include <pathproof/cli/reports/html/svg.hpp>
#include <pathproof/generators/case.hpp>

namespace pathproof::detail {

// Draws the graph, or the part of a large one that lies nearest the `marked` vertices; the
// description gives the key, and says what was left out. Vertex 0 is shown as `first_vertex`.
// The case must have a vertex. `with_notes` leaves an empty text under each, for a script to fill.
[[nodiscard]] Picture draw_graph(const Case& input, std::span<const Vertex> marked,
                                 Vertex first_vertex = 0, bool with_notes = false);

}  // namespace pathproof::detail
