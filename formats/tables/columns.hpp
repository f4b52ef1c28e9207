// Which columns of a table hold an edge's endpoints and its weight.
#pragma once

#include <pathproof/formats/read_graph.hpp>
#include <pathproof/formats/tables/table_layout.hpp>

namespace pathproof::detail {

// Only letters and digits, in lower case, and no unit in brackets: "Length (m)" is "length".
[[nodiscard]] std::string column_key(std::string_view name);

// Whether the fields name endpoint columns, in the usual words or in those of `options`.
[[nodiscard]] bool is_edge_header(const Fields& fields, const ReadOptions& options);

// Columns count from 0 here, and from 1 for the user. Where a choice is unclear, it throws an
// InputError that lists the columns and names the flag.
class Columns {
 public:
  // `layout` must outlive this. `noun` is what messages call a column.
  Columns(const LineReader& lines, const TableLayout& layout, std::string_view noun = "column")
      : lines_(lines), layout_(layout), noun_(noun) {}

  // "12 km" and "$1.50" should be refused, not passed over for unit weights.
  [[nodiscard]] static bool may_be_weight(std::string_view value);

  [[nodiscard]] std::pair<std::size_t, std::size_t> endpoints(const ReadOptions& options) const;
  // Among the columns that are not `taken`; nothing for unit weights.
  [[nodiscard]] std::optional<std::size_t> weight(const ReadOptions& options,
                                                  const std::vector<std::size_t>& taken) const;
  // The column that a flag's value names or numbers.
  [[nodiscard]] std::size_t chosen(std::string_view flag, const std::string& value) const;
  [[nodiscard]] std::optional<std::size_t> with_key(std::string_view key) const;
  // "column 'length'" or "column 3".
  [[nodiscard]] std::string title(std::size_t column) const;
  // Names the columns but these, if there are any.
  [[nodiscard]] std::optional<std::string> unused_note(
      const std::vector<std::optional<std::size_t>>& used) const;
  // For a table without a header: the first column counts the rows, and the next two share values
  // as endpoints do.
  [[nodiscard]] bool may_start_with_row_numbers() const;

 private:
  [[nodiscard]] std::string name_of(std::size_t column) const;
  [[nodiscard]] std::string argument_for(std::size_t column) const;
  [[nodiscard]] std::string weight_remedy(const ReadOptions& options) const;
  [[nodiscard]] std::vector<std::size_t> best_named(int (*merit)(std::string_view key)) const;
  [[nodiscard]] bool may_hold_weights(std::size_t column) const;
  [[noreturn]] void refuse(std::string_view cause, std::string_view remedy) const;

  const LineReader& lines_;
  const TableLayout& layout_;
  std::string_view noun_;
};

}  // namespace pathproof::detail
