#include <pathproof/formats/tables/table_layout.hpp>
#include <pathproof/formats/text/number_reader.hpp>
#include <pathproof/formats/text/words.hpp>

#include <map>
#include <set>
#include <span>

namespace pathproof::detail {
namespace {

constexpr std::size_t sample_rows = 100;
constexpr std::size_t most_titles = 20;

// The first rows as one dialect cuts them, without comments and empty rows.
struct Reading {
  Dialect dialect;
  std::vector<Row> rows;
};

Reading read_with(const Preview& preview, Dialect dialect) {
  Reading reading{dialect, first_rows(preview, dialect, preview.lines.size())};
  std::erase_if(reading.rows, [](const Row& row) { return used_width(row.fields) == 0; });
  if (reading.rows.size() > sample_rows) reading.rows.resize(sample_rows);
  return reading;
}

struct Shape {
  std::size_t rows = 0;
  std::size_t width = 0;
  auto operator<=>(const Shape&) const = default;
};

// The commonest width of two or more, and how many rows have it.
Shape shape_of(std::span<const Row> rows) {
  std::map<std::size_t, std::size_t> rows_of_width;
  Shape best;
  for (const Row& row : rows) {
    const std::size_t width = used_width(row.fields);
    if (width >= 2) best = std::max(best, Shape{++rows_of_width[width], width});
  }
  return best;
}

bool has_number(const Fields& fields) { return std::ranges::any_of(fields, looks_numeric); }

std::size_t filled(const Fields& fields) {
  return fields.size() - std::ranges::count(fields, std::string());
}

// The first row that the caller knows for a header, if what is above it can be titles.
std::optional<std::size_t> known_header(const Reading& reading, const TableKind& kind) {
  const std::span rows = reading.rows;
  for (std::size_t index = 0; index < std::min(rows.size(), most_titles); ++index) {
    if (!kind.is_header(rows[index].fields)) continue;
    const auto is_like_the_rows = [&](const Row& above) {
      const Fields& row = rows[std::min(index + 1, rows.size() - 1)].fields;
      return filled(above.fields) == filled(rows[index].fields) &&
             std::ranges::equal(above.fields, row, {}, looks_numeric, looks_numeric);
    };
    const auto below = rows.subspan(index + 1);
    if (std::ranges::any_of(rows.first(index), is_like_the_rows)) break;
    // Cut at its blanks, the title "Roads from Oslo to Bergen" has a `from` and a `to`.
    const Shape shape = shape_of(below);
    const bool is_prose =
        reading.dialect.delimiter == ' ' && rows[index].fields.size() > shape.width + 1;
    if (below.empty() || (shape.rows > 0 && !is_prose)) return index;
  }
  return std::nullopt;
}

// The first full row, if it is all text and heads a column of numbers.
std::optional<std::size_t> unknown_header(std::span<const Row> rows, std::size_t width) {
  const auto first =
      std::ranges::find(rows, width, [](const Row& row) { return used_width(row.fields); });
  if (first == rows.end() || first + 1 == rows.end() || has_number(first->fields)) return {};
  // In `Oslo,Bergen,n/a` the names come again, and it is the number that is wrong.
  const auto names_it_again = [&](const Row& row) {
    return row.fields != first->fields &&
           std::ranges::any_of(row.fields, [&](const std::string& field) {
             return !field.empty() && (field == first->fields[0] || field == first->fields[1]);
           });
  };
  if (std::any_of(first + 1, rows.end(), names_it_again)) return std::nullopt;
  for (std::size_t column = 0; column < width; ++column) {
    const auto holds_number = [&](const Row& row) {
      return column < row.fields.size() && looks_numeric(row.fields[column]);
    };
    if (!first->fields[column].empty() && std::all_of(first + 1, rows.end(), holds_number)) {
      return first - rows.begin();
    }
  }
  return std::nullopt;
}

// SNAP and NumPy name the columns in a comment above the rows.
void find_header_in_comments(const Preview& preview, const TableKind& kind, TableLayout& layout) {
  for (const Line& line : preview.lines) {
    if (!is_comment(line.text)) return;
    const std::string_view text = trimmed(line.text).substr(1);
    for (const char delimiter : {layout.dialect.delimiter, '\t', ' '}) {
      RowSplitter splitter({delimiter});
      if (splitter.split(text) || used_width(splitter.fields()) != layout.width) continue;
      const Fields names(splitter.fields().begin(), splitter.fields().end());
      if (!kind.is_header(names)) continue;
      layout.header = names;
      layout.header.resize(layout.width);
      layout.preamble_lines = line.number;
    }
  }
}

TableLayout layout_of(const Reading& reading, std::optional<std::size_t> header) {
  TableLayout layout{reading.dialect, shape_of(reading.rows).width};
  if (header) {
    layout.header = reading.rows[*header].fields;
    layout.width = layout.header.size();
    layout.preamble_lines = reading.rows[*header].last_line;
    layout.titles = *header;
  }
  for (const Row& row : std::span(reading.rows).subspan(header ? *header + 1 : 0)) {
    layout.greatest_width = std::max(layout.greatest_width, used_width(row.fields));
    layout.sample.emplace_back(row.fields).resize(layout.width);
  }
  return layout;
}

// Blanks separate `1 2 0,5`, and `1<tab>2 3`, although a comma or a tab cuts every row as well.
bool is_plain_numbers(const Reading& reading) {
  return reading.dialect.delimiter == ' ' && std::ranges::all_of(reading.rows, [](const Row& row) {
           const auto is_number = [](const std::string& field) {
             return looks_numeric(field) && !field.starts_with(',') && !field.ends_with(',');
           };
           return row.fields.size() >= 2 && all_digits(row.fields[0]) &&
                  std::ranges::all_of(row.fields, is_number);
         });
}

// And they separate `A B 1,5`, where every comma is the decimal mark of a weight.
bool has_decimal_commas(const Reading& reading) {
  bool has_comma = false;
  for (const Row& row : reading.rows) {
    if (reading.dialect.delimiter != ' ' || row.fields.size() < 3) return false;
    for (std::size_t column = 0; column < row.fields.size(); ++column) {
      const std::string& field = row.fields[column];
      if (field.find_first_of(",;|") == std::string::npos) continue;
      has_comma = column >= 2 && looks_numeric(field) && std::ranges::count(field, ',') == 1 &&
                  is_digit(field.front()) && is_digit(field.back());
      if (!has_comma) return false;
    }
  }
  return has_comma;
}

const Reading& most_regular(const std::vector<Reading>& readings) {
  const auto merit = [](const Reading& reading) {
    const Shape shape = shape_of(reading.rows);
    const char delimiter = reading.dialect.delimiter;
    // Names hold spaces and commas far more often than they hold tabs.
    return std::tuple(is_plain_numbers(reading),
                      2 * shape.rows >= reading.rows.size() && shape.rows > 0, delimiter == '\t',
                      has_decimal_commas(reading), delimiter != ' ', shape);
  };
  return *std::ranges::max_element(readings, {}, merit);
}

// The delimiter before NetworkX's dictionary, if the first row ends in one.
std::optional<char> delimiter_before_dictionary(const Preview& preview) {
  const auto line = std::ranges::find_if_not(preview.lines, is_comment, &Line::text);
  if (line == preview.lines.end()) return std::nullopt;
  const std::string_view text = trimmed(line->text);
  const std::size_t open = std::min({text.find("{'"), text.find("{\""), text.find("{}")});
  if (!text.ends_with('}') || open == 0 || open > text.size()) return std::nullopt;
  const char before = text[open - 1];
  return TableKind().delimiters.find(before) == std::string_view::npos ? std::nullopt
                                                                       : std::optional(before);
}

// R's write.table quotes every name, and gives the column of row names no heading.
bool lacks_heading_for_row_names(const Preview& preview, const Reading& reading,
                                 std::size_t header) {
  const auto is_quoted = [&](const Row& row) {
    const auto line = std::ranges::find(preview.lines, row.last_line, &Line::number);
    return line->text.starts_with('"') &&
           !(line->text.ends_with('"') && looks_numeric(row.fields.back()));
  };
  const auto below = std::span(reading.rows).subspan(header + 1);
  std::set<std::string_view> row_names;
  return !below.empty() && is_quoted(reading.rows[header]) &&
         std::ranges::all_of(below, [&](const Row& row) {
           return used_width(row.fields) == reading.rows[header].fields.size() + 1 &&
                  is_quoted(row) && row_names.insert(row.fields.front()).second;
         });
}

}  // namespace

std::vector<Row> first_rows(const Preview& preview, Dialect dialect, std::size_t most) {
  std::vector<Row> rows;
  auto line = preview.lines.begin();
  RowSplitter splitter(dialect, [&]() -> std::optional<std::string_view> {
    if (line + 1 == preview.lines.end()) return std::nullopt;
    return (++line)->text;
  });
  RowSplitter alone(dialect);
  const auto is_row_of_tags = [&](std::string_view text) {
    return !alone.split(text) && alone.fields().size() > 1 && is_tag(alone.fields()[0]) &&
           is_tag(alone.fields()[1]);
  };
  for (; line != preview.lines.end() && rows.size() < most; ++line) {
    if (is_comment(line->text) && !is_row_of_tags(line->text)) continue;
    // A faulty row is reported when it is read in earnest.
    if (splitter.split(line->text)) continue;
    rows.push_back({line->number, {splitter.fields().begin(), splitter.fields().end()}});
  }
  return rows;
}

bool is_tag(std::string_view name) {
  return name.size() > 1 && name.find_first_of("#%") == 0 && !is_digit(name[1]) &&
         name.substr(1, 1).find_first_of(" \t#%") == std::string_view::npos;
}

TableLayout detect_layout(const Preview& preview, const TableKind& kind) {
  if (const auto delimiter = delimiter_before_dictionary(preview)) {
    const Reading reading = read_with(preview, {*delimiter, true});
    if (shape_of(reading.rows).width == 3) return layout_of(reading, std::nullopt);
  }
  // Excel's way to state the delimiter.
  const Line& first = preview.lines.front();
  const bool stated = first.text.starts_with("sep=") && first.text.size() == 5;
  std::vector<Reading> readings;
  for (const char delimiter : stated ? std::string_view(first.text).substr(4) : kind.delimiters) {
    Reading& reading = readings.emplace_back(read_with(preview, {delimiter}));
    if (stated && !reading.rows.empty()) reading.rows.erase(reading.rows.begin());
    const auto header = known_header(reading, kind);
    if (!header) continue;
    if (lacks_heading_for_row_names(preview, reading, *header)) {
      Fields& names = reading.rows[*header].fields;
      names.insert(names.begin(), "");
    }
    return layout_of(reading, header);
  }
  const Reading& best = most_regular(readings);
  TableLayout layout = layout_of(best, unknown_header(best.rows, shape_of(best.rows).width));
  if (layout.header.empty()) {
    if (stated) layout.preamble_lines = first.number;
    find_header_in_comments(preview, kind, layout);
  }
  return layout;
}

}  // namespace pathproof::detail
