#include <pathproof/audit/event_guard.hpp>
#include <pathproof/audit/traces/lines.hpp>
#include <pathproof/formats/text/number_reader.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

std::string shown_text(std::string_view text) {
  const std::vector<std::string> lines = excerpt(text, 2);
  return lines.empty() ? "" : lines.front();
}

std::string_view next_token(std::string_view text) { return take_token(text); }

}  // namespace

TraceLine::TraceLine(std::size_t number, std::string_view text, Numbering numbering)
    : number_(number), text_(text), rest_(text), name_(take_token(rest_)), numbering_(numbering) {}

std::string TraceLine::shown() const { return shown_text(text_); }

bool TraceLine::has_more() const { return !next_token(rest_).empty(); }

bool TraceLine::takes(std::string_view word) {
  return next_token(rest_) == word && !take_token(rest_).empty();
}

void TraceLine::refuse(std::string_view cause) const {
  throw MalformedTrace(fmt::format("line {} of its trace, '{}', {}", number_, shown(), cause));
}

void TraceLine::refuse_field(std::string_view word, std::string_view what,
                             std::string_view wanted) const {
  refuse(bad_field_text(shown_text(word), what, wanted));
}

std::string_view TraceLine::field(std::string_view what) {
  const std::string_view word = take_token(rest_);
  if (word.empty()) refuse(fmt::format("ends before {}", what));
  return word;
}

std::uint32_t TraceLine::whole(std::string_view what, std::uint32_t least, std::uint32_t most) {
  const std::string_view word = field(what);
  // A language with one kind of number may print 2 as 2.0.
  const auto value = whole_number(word.ends_with(".0") ? word.substr(0, word.size() - 2) : word);
  if (!value || *value < least || *value > most) {
    refuse_field(word, what, whole_range_text(least, most));
  }
  return static_cast<std::uint32_t>(*value);
}

Vertex TraceLine::vertex(std::string_view what) {
  return whole(what, numbering_.first, numbering_.first + numbering_.count - 1) - numbering_.first;
}

Exact TraceLine::number_in(std::string_view word, std::string_view what) const {
  try {
    Exact value = Exact::parse(word);
    if (value.is_negative()) refuse_field(word, what, "at least 0");
    return value;
  } catch (const std::invalid_argument&) {
    refuse_field(word, what, "a number");
  }
}

Exact TraceLine::length(std::string_view what) { return number_in(field(what), what); }

std::optional<Exact> TraceLine::bound(std::string_view what) {
  const std::string_view word = field(what);
  if (is_one_of(lowered(word), {"inf", "+inf", "infinity", "+infinity"})) return std::nullopt;
  const Sentinel* infinity = numbering_.infinity;
  if (infinity != nullptr && infinity->matches(word)) return std::nullopt;
  Exact value = number_in(word, what);
  if (infinity != nullptr && infinity->matches(value)) return std::nullopt;
  return value;
}

std::vector<Vertex> TraceLine::vertices() {
  std::vector<Vertex> list;
  while (!is_one_of(next_token(rest_), {"", "/"})) list.push_back(vertex("a vertex"));
  return list;
}

void TraceLine::slash() { field("the slash between its two sets"); }

void TraceLine::end() {
  if (has_more()) refuse(fmt::format("goes on too long, at '{}'", shown_text(next_token(rest_))));
}

std::optional<TraceLine> TraceReader::next() {
  while (!rest_.empty()) {
    const std::size_t end = std::min(rest_.find('\n'), rest_.size());
    std::string_view text = rest_.substr(0, end);
    rest_.remove_prefix(std::min(end + 1, rest_.size()));
    ++lines_read_;
    if (text.ends_with('\r')) text.remove_suffix(1);
    if (next_token(text).starts_with('@')) return TraceLine(lines_read_, text, numbering_);
  }
  return std::nullopt;
}

}  // namespace pathproof::detail
