#include <pathproof/formats/limits.hpp>
#include <pathproof/formats/tables/networkx_weights.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/words.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

struct Entry {
  std::string_view key;
  std::string_view value;
};

// Up to the first `stop` that is outside quotes and brackets.
std::string_view take_until(std::string_view& text, char stop) {
  std::size_t end = 0;
  int depth = 0;
  for (char quote = 0; end < text.size(); ++end) {
    const char letter = text[end];
    if (quote != 0) {
      if (letter == '\\') ++end;
      if (letter == quote) quote = 0;
    } else if (letter == stop && depth == 0) {
      break;
    } else if (letter == '\'' || letter == '"') {
      quote = letter;
    } else if (letter == '(' || letter == '[' || letter == '{') {
      ++depth;
    } else if (letter == ')' || letter == ']' || letter == '}') {
      --depth;
    }
  }
  const std::string_view taken = text.substr(0, end);
  text.remove_prefix(std::min(end + 1, text.size()));
  return trimmed(taken);
}

// The 3 of `'3'`, `np.float64(3)` and `Decimal('3')`.
std::string_view unwrapped(std::string_view text) {
  const bool call =
      text.starts_with("np.") || text.starts_with("Decimal(") || text.starts_with("Fraction(");
  if (const std::size_t open = text.find('('); call && open < text.size() && text.ends_with(')')) {
    text = text.substr(open + 1, text.size() - open - 2);
  }
  const bool quoted =
      text.size() >= 2 && text.front() == text.back() && text.find_first_of("'\"") == 0;
  return quoted ? text.substr(1, text.size() - 2) : text;
}

std::optional<std::vector<Entry>> entries_of(std::string_view dictionary) {
  if (!dictionary.starts_with('{') || !dictionary.ends_with('}')) return std::nullopt;
  std::string_view rest = trimmed(dictionary.substr(1, dictionary.size() - 2));
  std::vector<Entry> entries;
  while (!rest.empty()) {
    const std::string_view key = unwrapped(take_until(rest, ':'));
    if (entries.size() == max_columns) return std::nullopt;
    entries.push_back({key, take_until(rest, ',')});
  }
  return entries;
}

}  // namespace

NetworkxWeights::NetworkxWeights(GraphDraft& draft, const TableLayout& layout)
    : draft_(draft), attributes_(draft) {
  for (const Fields& row : layout.sample) {
    for (const auto& [key, value] : entries_of(row.back()).value_or(std::vector<Entry>())) {
      attributes_.observe(key, unwrapped(value));
    }
  }
  // The first rows may all lack the key.
  const ReadOptions& options = draft.options;
  if (options.missing_weight && options.weight == "weight") attributes_.observe("weight", "");
  key_ = attributes_.weight_key();
}

void NetworkxWeights::finish() const {
  if (const auto key = attributes_.weight_key(); key != key_) {
    draft_.lines.fail(fmt::format("later edges have the key {}, but it is missing from the first",
                                  cited(key.value_or(""))));
  }
  attributes_.describe();
}

Exact NetworkxWeights::read(std::string_view dictionary) {
  const auto entries = entries_of(dictionary);
  if (!entries) {
    draft_.lines.fail(
        fmt::format("the edge's dictionary is missing or malformed: {}", cited(dictionary)));
  }
  for (const auto& [key, value] : *entries) attributes_.observe(key, unwrapped(value));
  const auto entry = std::ranges::find(*entries, key_.value_or("weight"), &Entry::key);
  if (!key_) {
    if (entry == entries->end() || draft_.options.weight) return Exact(1);
    draft_.lines.fail(
        "this edge has a weight, but it is missing from the first edges; --weight weight "
        "--missing-weight 1 gives those the weight 1");
  }
  if (entry == entries->end()) return draft_.weight("", ": the edge has no key " + cited(*key_));
  std::string text(unwrapped(entry->value));
  const std::size_t comma = text.find(", ");
  if (entry->value.starts_with("Fraction(") && comma != std::string::npos) {
    text.erase(comma, 1)[comma] = '/';
  }
  return draft_.weight(text);
}

}  // namespace pathproof::detail
