// Tells from the first lines how a table is laid out: its delimiter, its header and its width.
#pragma once

#include <pathproof/formats/tables/row_splitter.hpp>
#include <pathproof/formats/text/line_reader.hpp>

#include <algorithm>

namespace pathproof::detail {

using Fields = std::vector<std::string>;

// What the reader of a table knows beforehand.
struct TableKind {
  // Whether these are the names of its columns.
  std::function<bool(const Fields&)> is_header;
  // Likeliest first.
  std::string_view delimiters = "\t;,| ";
};

struct TableLayout {
  Dialect dialect;
  std::size_t width = 0;
  // Of any of the first rows, where `width` is that of the header or of most rows.
  std::size_t greatest_width = 0;
  // Empty if there is none.
  Fields header;
  // The rows begin after this line.
  std::uint64_t preamble_lines = 0;
  // Lines above the header that are neither comments nor empty.
  std::size_t titles = 0;
  // The first rows, each `width` long.
  std::vector<Fields> sample;
};

struct Row {
  std::uint64_t last_line = 0;
  Fields fields;
};

// The first rows as one dialect cuts them, without comments and faulty rows.
[[nodiscard]] std::vector<Row> first_rows(const Preview& preview, Dialect dialect,
                                          std::size_t most);

// A name such as `#rust`. A line that starts with two of them is a row, not a comment.
[[nodiscard]] bool is_tag(std::string_view name);

[[nodiscard]] TableLayout detect_layout(const Preview& preview, const TableKind& kind);

// The number of fields, less the empty ones at the end.
template <class Text>
std::size_t used_width(const std::vector<Text>& fields) {
  return std::ranges::find_if_not(fields.rbegin(), fields.rend(), &Text::empty).base() -
         fields.begin();
}

}  // namespace pathproof::detail
