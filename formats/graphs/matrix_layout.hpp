// Tells from the first lines how an adjacency matrix is laid out: its delimiter, size and labels.
#pragma once

#include <pathproof/formats/tables/table_layout.hpp>

namespace pathproof::detail {

struct MatrixLayout {
  Dialect dialect;
  std::size_t size = 0;
  // The rows begin after this line: after any titles, line with the size, and column labels.
  std::uint64_t preamble_lines = 0;
  std::size_t titles = 0;
  // Empty if there are none.
  Fields column_labels;
  bool has_row_labels = false;
  // A label is no number, or a line states the size: it is meant as a matrix, whatever its cells.
  bool evident = false;
  // The first row and column are taken as cells, but might be labels.
  bool may_have_labels = false;
  // The previewed rows, without their labels.
  std::vector<Fields> rows;
};

// Whether the text could be a cell: a number, or a mark or a word for no edge.
[[nodiscard]] bool is_cell(std::string_view text);

// With `labelled`, the first row and column are labels, whatever they look like.
[[nodiscard]] MatrixLayout detect_matrix_layout(const Preview& preview, bool labelled);

}  // namespace pathproof::detail
