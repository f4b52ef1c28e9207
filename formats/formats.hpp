// The formats, one source file each: how to recognise one, and how to read it.
#pragma once

#include <pathproof/formats/graph_draft.hpp>

namespace pathproof::detail {

[[nodiscard]] bool looks_like_dimacs(const Preview& preview);
void read_dimacs(GraphDraft& draft);

[[nodiscard]] bool looks_like_matrix_market(const Preview& preview);
void read_matrix_market(GraphDraft& draft);

[[nodiscard]] bool looks_like_tntp(const Preview& preview);
void read_tntp(GraphDraft& draft);

// Whether the first line cannot be an edge like the rest.
[[nodiscard]] bool looks_like_contest(const Preview& preview);
// Whether the first line could be an edge, but fits the rest as `n m` or `n m s`.
[[nodiscard]] bool first_line_fits_as_counts(const Preview& preview);
void read_contest(GraphDraft& draft);

// An edge list may have any delimiter.
void read_edge_list(GraphDraft& draft);
void read_csv(GraphDraft& draft);
void read_tsv(GraphDraft& draft);

}  // namespace pathproof::detail
