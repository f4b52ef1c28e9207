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
  // `layout` must outlive this.
  Columns(const LineReader& lines, const TableLayout& layout) : lines_(lines), layout_(layout) {}

  [[nodiscard]] std::pair<std::size_t, std::size_t> endpoints(const ReadOptions& options) const;
  // Among the columns that are not `taken`; nothing for unit weights.
  [[nodiscard]] std::optional<std::size_t> weight(const ReadOptions& options,
                                                  const std::vector<std::size_t>& taken) const;
  // The column that a flag's value names or numbers.
  [[nodiscard]] std::size_t chosen(std::string_view flag, const std::string& value) const;
  [[nodiscard]] std::optional<std::size_t> with_key(std::string_view key) const;
  // "column 'length'" or "column 3".
  [[nodiscard]] std::string title(std::size_t column) const;

 private:
  [[nodiscard]] std::vector<std::size_t> best_named(int (*merit)(std::string_view key)) const;
  [[nodiscard]] bool may_hold_weights(std::size_t column) const;
  [[noreturn]] void refuse(std::string_view cause, std::string_view remedy) const;

  const LineReader& lines_;
  const TableLayout& layout_;
};

}  // namespace pathproof::detail
