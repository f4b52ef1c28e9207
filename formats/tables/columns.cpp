#include <pathproof/formats/tables/columns.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/number_reader.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/text.hpp>

#include <fmt/core.h>

namespace pathproof::detail {
namespace {

using Keys = std::initializer_list<std::string_view>;

// A name's merit is 2 if it is a usual one, 1 if it serves where no usual one is, and else 0.

bool is_vertex_noun(std::string_view key) {
  if (key.ends_with("id")) key.remove_suffix(2);
  return is_one_of(key, {"", "n", "node", "vertex", "station", "stop", "city", "airport"});
}

// "from", "from_node_id" and "node_from", for the word "from".
bool is_made_of(std::string_view key, Keys words) {
  return std::ranges::any_of(words, [&](std::string_view word) {
    return (key.starts_with(word) && is_vertex_noun(key.substr(word.size()))) ||
           (key.ends_with(word) && is_vertex_noun(key.substr(0, key.size() - word.size())));
  });
}

// "node1" and "a_node", but not "1" or "a", which are likelier to be vertices.
bool is_numbered(std::string_view key, Keys marks) {
  return key.size() > 2 && is_made_of(key, marks);
}

int from_merit(std::string_view key) {
  if (key == "u" || key == "node1" || is_made_of(key, {"source", "from", "src"})) return 2;
  return is_made_of(key, {"origin", "start", "init"}) || is_numbered(key, {"1", "a"}) ? 1 : 0;
}

int to_merit(std::string_view key) {
  if (key == "v" || key == "node2" || is_made_of(key, {"target", "to", "dst"})) return 2;
  return is_made_of(key, {"destination", "dest", "tgt", "end", "term"}) ||
                 is_numbered(key, {"2", "b"})
             ? 1
             : 0;
}

int weight_merit(std::string_view key) {
  int merit = is_one_of(key, {"w", "wt", "dist", "len"}) ? 1 : 0;
  for (const std::string_view word : {"weight", "cost", "length", "distance"}) {
    if (key == word) return 2;
    if (key.starts_with(word) || key.ends_with(word)) merit = 1;
  }
  return key.starts_with("reverse") ? 0 : merit;
}

bool is_called(std::string_view field, const std::optional<std::string>& name) {
  return name && !all_digits(*name) && !column_key(*name).empty() &&
         column_key(field) == column_key(*name);
}

}  // namespace

std::string column_key(std::string_view name) {
  std::string key = lowered(name.substr(0, name.find_first_of("([")));
  std::erase_if(key, [](char letter) {
    const bool ascii = static_cast<unsigned char>(letter) < 0x80;
    return ascii && !is_digit(letter) && (letter < 'a' || letter > 'z');
  });
  return key;
}

bool is_edge_header(const Fields& fields, const ReadOptions& options) {
  // `source target 5` and `u v {}` are edges.
  if (fields.size() == 3 && (looks_numeric(fields[2]) || fields[2].starts_with('{'))) return false;
  const auto has = [&](int (*merit)(std::string_view), const std::optional<std::string>& name) {
    return std::ranges::any_of(fields, [&](const std::string& field) {
      return merit(column_key(field)) > 0 || is_called(field, name);
    });
  };
  return has(from_merit, options.from) && has(to_merit, options.to);
}

std::pair<std::size_t, std::size_t> Columns::endpoints(const ReadOptions& options) const {
  const auto endpoint = [&](std::string_view flag, const std::optional<std::string>& value,
                            int (*merit)(std::string_view), std::size_t without_header) {
    if (value) return chosen(flag, *value);
    if (layout_.header.empty()) return without_header;
    const std::vector<std::size_t> best = best_named(merit);
    if (best.size() != 1) {
      refuse("it is unclear which columns hold the endpoints",
             "give --from COLUMN and --to COLUMN");
    }
    return best.front();
  };
  const std::size_t from = endpoint("--from", options.from, from_merit, 0);
  const std::size_t to = endpoint("--to", options.to, to_merit, 1);
  if (from == to)
    refuse("both endpoints are in " + title(from), "give --from COLUMN and --to COLUMN");
  return {from, to};
}

std::optional<std::size_t> Columns::weight(const ReadOptions& options,
                                           const std::vector<std::size_t>& taken) const {
  constexpr std::string_view remedy = "give --weight COLUMN, or --weight none for unit weights";
  const auto is_taken = [&](std::size_t column) { return std::ranges::count(taken, column) > 0; };
  if (options.weight == "none") return std::nullopt;
  if (options.weight) {
    const std::size_t column = chosen("--weight", *options.weight);
    if (is_taken(column)) refuse(title(column) + " is an endpoint, not a weight", remedy);
    return column;
  }
  std::vector<std::size_t> named = best_named(weight_merit);
  std::erase_if(named, is_taken);
  if (named.size() == 1) return named.front();

  std::vector<std::size_t> possible;
  for (std::size_t column = 0; column < layout_.width; ++column) {
    if (!is_taken(column) && may_hold_weights(column)) possible.push_back(column);
  }
  if (named.empty() && possible.empty()) return std::nullopt;
  if (layout_.header.empty() && possible.size() == 1) return possible.front();
  refuse("it is unclear which column holds the weights", remedy);
}

std::size_t Columns::chosen(std::string_view flag, const std::string& value) const {
  const Fields& header = layout_.header;
  if (std::ranges::count(header, value) == 1)
    return std::ranges::find(header, value) - header.begin();
  const auto matches = [&](const std::string& name) { return is_called(name, value); };
  const auto count = std::ranges::count_if(header, matches);
  if (count == 1) return std::ranges::find_if(header, matches) - header.begin();
  const std::uint64_t number = whole_number(value).value_or(0);
  if (number >= 1 && number <= layout_.width) return number - 1;
  refuse(fmt::format("{} column is called {}", count == 0 ? "no" : "more than one", cited(value)),
         fmt::format("give {} a column's name or number", flag));
}

std::optional<std::size_t> Columns::with_key(std::string_view key) const {
  const auto found = std::ranges::find(layout_.header, key, column_key);
  if (found == layout_.header.end()) return std::nullopt;
  return found - layout_.header.begin();
}

std::string Columns::title(std::size_t column) const {
  const bool named = column < layout_.header.size() && !layout_.header[column].empty();
  return "column " + (named ? cited(layout_.header[column]) : std::to_string(column + 1));
}

std::vector<std::size_t> Columns::best_named(int (*merit)(std::string_view key)) const {
  std::vector<std::size_t> best;
  for (int wanted = 2; wanted > 0 && best.empty(); --wanted) {
    for (std::size_t column = 0; column < layout_.header.size(); ++column) {
      if (merit(column_key(layout_.header[column])) == wanted) best.push_back(column);
    }
  }
  return best;
}

bool Columns::may_hold_weights(std::size_t column) const {
  if (layout_.header.empty()) return true;
  // pandas leaves its first column, the row number, without a name.
  const std::string key = column_key(layout_.header[column]);
  if ((key.empty() && column == 0) || key.ends_with("id") || is_one_of(key, {"key", "directed"})) {
    return false;
  }
  // A digit is enough: "12 km" should be refused, not passed over for unit weights.
  return std::ranges::any_of(layout_.sample, [&](const Fields& row) {
    return looks_numeric(row[column]) || (!row[column].empty() && is_digit(row[column].front()));
  });
}

void Columns::refuse(std::string_view cause, std::string_view remedy) const {
  constexpr std::size_t most_listed = 60;
  std::vector<std::string> names;
  for (std::size_t column = 0; column < std::min(layout_.width, most_listed); ++column) {
    if (!layout_.header.empty()) {
      names.push_back(cited(layout_.header[column]));
    } else if (!layout_.sample.empty()) {
      names.push_back(fmt::format("{} ({})", column + 1, cited(layout_.sample.front()[column])));
    }
  }
  if (layout_.width > most_listed) names.emplace_back("...");
  lines_.fail_at(std::max<std::uint64_t>(layout_.preamble_lines, 1),
                 fmt::format("{}; the columns are {}; {}", cause, join(names, ", "), remedy));
}

}  // namespace pathproof::detail
