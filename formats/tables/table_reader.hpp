// The rows of an edge list, a CSV or TSV file, or an answer.
#pragma once

#include <pathproof/formats/tables/table_layout.hpp>

namespace pathproof::detail {

class TableReader {
 public:
  using MarkedRowTest = std::function<bool(const std::vector<std::string_view>& fields)>;

  // `is_marked_row` says whether a line that starts with # or % is a row, not a comment.
  TableReader(LineReader& lines, TableLayout layout, MarkedRowTest is_marked_row);

  // Moves to the next row. Throws an InputError on one that does not fit the table.
  [[nodiscard]] bool next();
  // Empty past the row's end.
  std::string_view operator[](std::size_t column) const {
    return column < splitter_.fields().size() ? splitter_.fields()[column] : std::string_view();
  }
  [[nodiscard]] std::size_t size() const { return splitter_.fields().size(); }

  // What was passed over, for the summary.
  [[nodiscard]] std::vector<std::string> notes() const;

 private:
  bool is_row(std::string_view line);
  bool is_row_despite_mark(std::string_view line) const;

  LineReader& lines_;
  TableLayout layout_;
  MarkedRowTest is_marked_row_;
  RowSplitter splitter_;
  std::uint64_t comments_ = 0;
  std::uint64_t repeated_headers_ = 0;
  std::uint64_t short_rows_ = 0;
};

}  // namespace pathproof::detail
