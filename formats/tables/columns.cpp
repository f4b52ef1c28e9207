#include <pathproof/formats/tables/columns.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/number_reader.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>
#include <utf8proc.h>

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

// What may come before an amount: `$`, `~`, `R$ `, or `USD ` if the number has decimals. `A1` and
// `US 101` are names.
bool leads_an_amount(std::string_view lead, bool has_decimals) {
  std::size_t capitals = 0;
  bool has_currency = false;
  while (!lead.empty()) {
    utf8proc_int32_t code = 0;
    const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(lead.data()),
                                         std::ssize(lead), &code);
    if (length <= 0) return false;
    lead.remove_prefix(length);
    const utf8proc_category_t kind = utf8proc_category(code);
    has_currency = has_currency || kind == UTF8PROC_CATEGORY_SC;
    if (code >= 'A' && code <= 'Z') {
      ++capitals;
    } else if (kind != UTF8PROC_CATEGORY_SC && kind != UTF8PROC_CATEGORY_SM &&
               kind != UTF8PROC_CATEGORY_ZS && code != '.' && code != '-') {
      return false;
    }
  }
  return capitals == 0 || (capitals <= 3 && (has_currency || (capitals == 3 && has_decimals)));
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
  if (layout_.width > 3 && !options.from && !options.to && options.weight != "3" &&
      may_start_with_row_numbers()) {
    refuse("column 1 counts the rows, so it is unclear which columns hold the endpoints",
           "if it numbers the edges, give --from 2 --to 3 --weight " +
               std::string(layout_.width == 4 ? "4" : "COLUMN") +
               "; if it is an endpoint, give --from 1 --to 2 --weight COLUMN");
  }
  const std::size_t from = endpoint("--from", options.from, from_merit, 0);
  const std::size_t to = endpoint("--to", options.to, to_merit, 1);
  if (from == to)
    refuse("both endpoints are in " + title(from), "give --from COLUMN and --to COLUMN");
  return {from, to};
}

std::optional<std::size_t> Columns::weight(const ReadOptions& options,
                                           const std::vector<std::size_t>& taken) const {
  const std::string remedy = weight_remedy(options);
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
  const bool has_one = named.empty() && possible.size() == 1;
  refuse(fmt::format("it is unclear which {} holds the weights", noun_),
         has_one ? fmt::format("{}; --weight {} takes the only one with numbers", remedy,
                               argument_for(possible.front()))
                 : remedy);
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
  refuse(
      fmt::format("{} {} is called {}", count == 0 ? "no" : "more than one", noun_, cited(value)),
      fmt::format("give {} a {}'s name or number", flag, noun_));
}

std::optional<std::size_t> Columns::with_key(std::string_view key) const {
  const auto found = std::ranges::find(layout_.header, key, column_key);
  if (found == layout_.header.end()) return std::nullopt;
  return found - layout_.header.begin();
}

// Without a header, nothing but the user says that the rows are edges at all.
std::string Columns::weight_remedy(const ReadOptions& options) const {
  if (layout_.header.empty() && !options.from && !options.to) {
    return "give --weight COLUMN if each row is an edge from column 1 to column 2, or --from and "
           "--to as well if other columns hold its ends";
  }
  return fmt::format("give --weight {}, or --weight none for unit weights",
                     noun_ == "key" ? "KEY" : "COLUMN");
}

bool Columns::may_be_weight(std::string_view value) {
  const std::size_t digit = value.find_first_of("0123456789");
  if (digit == std::string_view::npos) return looks_numeric(value);
  return leads_an_amount(value.substr(0, digit), value.find_first_of(".,", digit) < value.size());
}

bool Columns::may_start_with_row_numbers() const {
  const std::vector<Fields>& rows = layout_.sample;
  if (!layout_.header.empty() || layout_.width < 3 || rows.size() < 2) return false;
  const std::size_t first = rows.front()[0] == "0" ? 0 : 1;
  bool shared = false;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows[i][0] != std::to_string(first + i) || rows[i][2].find('.') != std::string::npos)
      return false;
    shared = shared ||
             std::ranges::any_of(rows, [&](const Fields& row) { return row[1] == rows[i][2]; });
  }
  return shared;
}

std::optional<std::string> Columns::unused_note(
    const std::vector<std::optional<std::size_t>>& used) const {
  constexpr std::size_t most_named = 8;
  std::vector<std::string> names;
  std::size_t count = 0;
  for (std::size_t column = 0; column < layout_.width; ++column) {
    if (std::ranges::count(used, std::optional(column)) > 0) continue;
    // Those that may change the graph are never among the "more".
    const bool matters = !layout_.header.empty() &&
                         is_one_of(column_key(layout_.header[column]),
                                   {"oneway", "reversecost", "carbackward", "bidirectional"});
    if (++count <= most_named || matters) names.push_back(name_of(column));
  }
  if (count == 0) return std::nullopt;
  if (count == 1) return fmt::format("{} {} is not used", noun_, names.front());
  return fmt::format("{}s {}{} are not used", noun_, join(names, ", "),
                     count > names.size() ? fmt::format(" and {} more", count - names.size()) : "");
}

std::string Columns::argument_for(std::size_t column) const {
  const std::string& name = layout_.header[column];
  const bool is_plain = name.size() <= 40 && shell_word(name) == name && name != "none";
  return is_plain ? name : std::to_string(column + 1);
}

std::string Columns::title(std::size_t column) const {
  return fmt::format("{} {}", noun_, name_of(column));
}

std::string Columns::name_of(std::size_t column) const {
  const bool named = column < layout_.header.size() && !layout_.header[column].empty();
  return named ? cited(layout_.header[column]) : std::to_string(column + 1);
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
  const bool is_id = key.ends_with("id") && !key.ends_with("paid") && key != "bid";
  if ((key.empty() && column == 0) || is_id || is_one_of(key, {"key", "directed", "undirected"}))
    return false;
  return std::ranges::any_of(layout_.sample,
                             [&](const Fields& row) { return may_be_weight(row[column]); });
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
  if (names.empty()) names.emplace_back("none");
  if (layout_.width > most_listed) names.emplace_back("...");
  lines_.fail_at(std::max<std::uint64_t>(layout_.preamble_lines, 1),
                 fmt::format("{}; the {}s are {}; {}", cause, noun_, join(names, ", "), remedy));
}

}  // namespace pathproof::detail
