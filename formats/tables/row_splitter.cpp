#include <pathproof/formats/limits.hpp>
#include <pathproof/formats/tables/row_splitter.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/text/text.hpp>

#include <utility>

namespace pathproof::detail {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

// The first quote from `start` on that is not doubled.
std::size_t closing_quote(std::string_view text, std::size_t start) {
  std::size_t quote = text.find('"', start);
  while (quote != nowhere && text.substr(quote).starts_with("\"\""))
    quote = text.find('"', quote + 2);
  return quote;
}

}  // namespace

std::optional<std::string> RowSplitter::split(std::string_view line) {
  if (!split_plain(line) && !split_closed(line)) {
    joined_lines_ = line;
    std::size_t scanned = 0;
    for (bool closed = false; !closed;) {
      const auto next = more_ ? more_() : std::nullopt;
      if (!next || joined_lines_.size() + next->size() > max_line_bytes) {
        return "a quoted field is never closed";
      }
      (joined_lines_ += '\n') += *next;
      if (closing_quote(*next, 0) == nowhere) continue;
      // Each such line has the row split anew.
      scanned += joined_lines_.size();
      if (scanned > 4 * max_line_bytes) return "too many of the row's quoted fields span lines";
      const std::size_t open_field = fields_.size();
      closed = split_closed(joined_lines_);
      if (!closed && fields_.size() == open_field) return "a quoted field is never closed";
    }
  }
  if (fields_.size() <= max_columns) return std::nullopt;
  return "the row has more columns than the limit of " + with_commas(max_columns);
}

// The usual row of a large file: fields of printable ASCII without quotes or spaces, and one
// delimiter between them. Returns false for any other.
bool RowSplitter::split_plain(std::string_view row) {
  if (dialect_.python || row.size() > max_columns) return false;
  fields_.clear();
  const char* start = row.data();
  const char* const end = start + row.size();
  for (const char* at = start; at != end; ++at) {
    if (*at == dialect_.delimiter) {
      if (at == start) return false;
      fields_.emplace_back(std::exchange(start, at + 1), at);
    } else if (static_cast<signed char>(*at) <= '#') {
      return false;
    }
  }
  fields_.emplace_back(start, end);
  return start != end;
}

bool RowSplitter::split_closed(std::string_view row) {
  fields_.clear();
  unquoted_.clear();
  unquoted_.reserve(row.size());  // The fields point into it, so it must not move.
  while (fields_.size() <= max_columns) {
    while (!row.empty() && is_padding(row.front())) row.remove_prefix(1);
    if (dialect_.delimiter == ' ') {
      const bool trailing_comment = fields_.size() >= 2 && row.starts_with('#');
      if (row.empty() || trailing_comment) break;
    }
    if (!take_field(row)) return false;
    if (row.empty()) break;
    row.remove_prefix(1);
  }
  return true;
}

// Leaves `rest` at the delimiter. Returns false if a quote is left open.
bool RowSplitter::take_field(std::string_view& rest) {
  if (rest.starts_with('"')) {
    const std::size_t close = closing_quote(rest, 1);
    if (close == nowhere) return false;
    if (take_quoted(rest, close)) return true;
    // `"Big" Joe` is a name, but a stray quote must not swallow the rows after it.
    if (rest.substr(0, close).find('\n') != nowhere) return false;
  }
  std::size_t end = 0;
  if (dialect_.python && rest.starts_with('{')) end = rest.size();
  if (dialect_.python && rest.starts_with('(')) end = std::min(rest.find(')'), rest.size());
  while (end < rest.size() && !ends_field(rest[end])) ++end;
  fields_.push_back(trimmed(rest.substr(0, end)));
  rest.remove_prefix(end);
  return true;
}

bool RowSplitter::take_quoted(std::string_view& rest, std::size_t close) {
  std::size_t end = close + 1;
  while (end < rest.size() && !ends_field(rest[end]) && is_blank(rest[end])) ++end;
  if (end < rest.size() && !ends_field(rest[end])) return false;
  const std::size_t start = unquoted_.size();
  for (std::size_t i = 1; i < close; i += rest[i] == '"' ? 2 : 1) unquoted_ += rest[i];
  fields_.push_back(trimmed(std::string_view(unquoted_).substr(start)));
  rest.remove_prefix(end);
  return true;
}

bool RowSplitter::is_padding(char letter) const {
  return letter == ' ' || (letter == '\t' && dialect_.delimiter != '\t');
}

bool RowSplitter::ends_field(char letter) const {
  return letter == dialect_.delimiter || (dialect_.delimiter == ' ' && letter == '\t');
}

}  // namespace pathproof::detail
