// The vertices of an edge list. Looking names up costs more than all the rest of the reading, so
// while every name is a plain number the edges hold those, and are renumbered at the end.
#pragma once

#include <pathproof/formats/graph_draft.hpp>

namespace pathproof::detail {

class EndpointNames {
 public:
  // Any names that the draft has already stay.
  explicit EndpointNames(GraphDraft& draft) : draft_(draft), numbers_(draft.names.size() == 0) {}

  // For the edge that is added next.
  [[nodiscard]] std::pair<Vertex, Vertex> vertices(std::string_view from, std::string_view to);
  // Puts numbers in order, and makes the first vertex named the source.
  void finish();

 private:
  void rank_numbers();

  GraphDraft& draft_;
  bool numbers_;
  Vertex highest_ = 0;
};

}  // namespace pathproof::detail
