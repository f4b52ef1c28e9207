// What the comments above an edge list say of it: SNAP's counts, and KONECT's kind of network.
#pragma once

#include <pathproof/formats/graph_draft.hpp>

namespace pathproof::detail {

struct TableComments {
  // KONECT: column 3 is the weight, and any after it a time.
  bool weight_is_third = false;
};

// Puts the number of edges and the direction into the draft, where the comments state them.
[[nodiscard]] TableComments read_leading_comments(GraphDraft& draft);

}  // namespace pathproof::detail
