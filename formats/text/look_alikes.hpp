#pragma once

#include <pathproof/formats/vertex_names.hpp>

#include <utility>

namespace pathproof::detail {

// Two vertices that the file's writer may have meant as one: their names differ only in case, in
// Unicode form, or as 1 does from 01, 1.0 and 1e+00. Not for a run of numbers.
[[nodiscard]] std::optional<std::pair<Vertex, Vertex>> find_look_alikes(const VertexNames& names);

}  // namespace pathproof::detail
