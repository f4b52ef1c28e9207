// Cuts a row into fields. Quotes follow RFC 4180, and spaces around a field are dropped.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pathproof::detail {

struct Dialect {
  // A space stands for any run of blanks.
  char delimiter = ' ';
  // NetworkX's rows, in which `(0, 1)` and a final `{'weight': 3}` are one field each.
  bool python = false;
};

class RowSplitter {
 public:
  using MoreLines = std::function<std::optional<std::string_view>()>;

  // `more` gives the following lines, into which a quoted field may run.
  explicit RowSplitter(Dialect dialect = {}, MoreLines more = {})
      : dialect_(dialect), more_(std::move(more)) {}

  // Returns what is wrong with the row, if anything.
  [[nodiscard]] std::optional<std::string> split(std::string_view line);
  // Valid until the next split, and while the line is.
  [[nodiscard]] const std::vector<std::string_view>& fields() const { return fields_; }

 private:
  bool split_plain(std::string_view row);
  bool split_closed(std::string_view row);
  bool take_field(std::string_view& rest);
  bool take_quoted(std::string_view& rest, std::size_t close);
  [[nodiscard]] bool is_padding(char letter) const;
  [[nodiscard]] bool ends_field(char letter) const;

  Dialect dialect_;
  MoreLines more_;
  std::vector<std::string_view> fields_;
  std::string joined_lines_;
  std::string unquoted_;
};

}  // namespace pathproof::detail
