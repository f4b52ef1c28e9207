// The formats, one source file each: how to recognise one, and how to read it.
#pragma once

#include <pathproof/model/io/graph_draft.hpp>

namespace pathproof::detail {

[[nodiscard]] bool looks_like_dimacs(const Preview& preview);
void read_dimacs(GraphDraft& draft);

[[nodiscard]] bool looks_like_matrix_market(const Preview& preview);
void read_matrix_market(GraphDraft& draft);

[[nodiscard]] bool looks_like_contest(const Preview& preview);
void read_contest(GraphDraft& draft);

}  // namespace pathproof::detail
