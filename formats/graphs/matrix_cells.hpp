// What the cells of an adjacency matrix mean. An empty one, `inf` or `-` is no edge. So is 0,
// unless the file has another way to say that.
#pragma once

#include <pathproof/formats/graph_draft.hpp>

namespace pathproof::detail {

[[nodiscard]] bool marks_no_edge(std::string_view cell);

class MatrixCells {
 public:
  explicit MatrixCells(GraphDraft& draft) : draft_(draft) {}

  // Call with every cell before any is read.
  void survey(std::string_view cell);
  // Throws an InputError that names the current line.
  void read(Vertex row, Vertex column, std::string_view cell);
  // Notes what was assumed.
  void finish();

 private:
  GraphDraft& draft_;
  // The first cell that marks no edge.
  std::optional<std::string> mark_;
  bool zero_off_diagonal_ = false;
  Exact greatest_;
};

}  // namespace pathproof::detail
