// Structural edits of a case. Each keeps the source, target, queries and R pointing at the right
// vertices.
#pragma once

#include <pathproof/generators/case.hpp>

#include <span>

namespace pathproof::detail {

// The case with these queries in place of its own.
[[nodiscard]] Case with_queries(Case input, std::vector<Query> queries);

// The last query, or else what the source and the target ask.
[[nodiscard]] Query last_query(const Case& input);

// Changes the target of the last query, or else the case's own.
void retarget(Case& input, Vertex target);

// `names` maps each vertex to its new number, or to no_vertex to drop it. A query goes with its
// target, or with the last of its sources.
[[nodiscard]] Case renamed(Case input, const std::vector<Vertex>& names, Vertex vertex_count);

// Drops the vertices, but never the source or the last query's target, with their edges. The rest
// keep their order.
[[nodiscard]] Case without_vertices(const Case& input, std::span<const Vertex> dropped);

// Gives the edges and queries of `gone` to `kept`, which must be another vertex.
[[nodiscard]] Case merged(Case input, Vertex gone, Vertex kept);

// Merges the head of an edge into its tail. With `keep_lengths`, the edge's weight moves onto the
// head's out-edges, so that paths through it keep their length. The edge must not be a loop.
[[nodiscard]] Case contracted(const Case& input, std::size_t edge, bool keep_lengths);

// Merges each vertex v into v mod `vertex_count`, and keeps every edge.
[[nodiscard]] Case folded(const Case& input, Vertex vertex_count);

// Every vertex, those that take the most hops from the source first.
[[nodiscard]] std::vector<Vertex> farthest_first(const Case& input);

// One small change at random: to a weight, an edge, k, t or R. The graph must have a vertex.
[[nodiscard]] Case nudged(Case input, Random& random);

// Numbers the vertices so that the source is 0.
[[nodiscard]] Case with_source_first(const Case& input);

}  // namespace pathproof::detail
