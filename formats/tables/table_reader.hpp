// The rows of an edge list, a CSV or TSV file, or an answer.
#pragma once

#include <pathproof/formats/tables/table_layout.hpp>

namespace pathproof::detail {

class TableReader {
 public:
  // `is_vertex` says whether a first field that starts with # or % is a name, not a comment.
  TableReader(LineReader& lines, TableLayout layout,
              std::function<bool(std::string_view)> is_vertex);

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
  std::function<bool(std::string_view)> is_vertex_;
  RowSplitter splitter_;
  std::uint64_t comments_ = 0;
  std::uint64_t repeated_headers_ = 0;
  std::uint64_t short_rows_ = 0;
};

}  // namespace pathproof::detail
