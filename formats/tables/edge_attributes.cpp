#include <pathproof/formats/limits.hpp>
#include <pathproof/formats/tables/columns.hpp>
#include <pathproof/formats/tables/edge_attributes.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/model/text/text.hpp>

namespace pathproof::detail {

void EdgeAttributes::observe(std::string_view key, std::string_view value) {
  if (key.empty()) key = "''";
  Fields& values = table_.sample.front();
  const Vertex column = keys_.add(key);
  if (column < table_.width) {
    if (!Columns::may_be_weight(values[column])) values[column] = value;
    return;
  }
  if (table_.width == max_columns) {
    draft_.lines.fail("the edges have more attributes than the limit of " +
                      with_commas(max_columns));
  }
  if (table_.width++ == 0) table_.preamble_lines = draft_.lines.line_number();
  table_.header.emplace_back(key);
  values.emplace_back(value);
}

std::optional<std::size_t> EdgeAttributes::weight_column() const {
  return Columns(draft_.lines, table_, "key").weight(draft_.options, {});
}

std::optional<std::string> EdgeAttributes::weight_key() const {
  const auto column = weight_column();
  return column ? std::optional(table_.header[*column]) : std::nullopt;
}

void EdgeAttributes::describe() const {
  const auto column = weight_column();
  draft_.assume_unit_weights();
  if (column) draft_.weights = "weights from the key " + cited(table_.header[*column]);
  if (auto note = Columns(draft_.lines, table_, "key").unused_note({column}))
    draft_.notes.push_back(*note);
}

}  // namespace pathproof::detail
