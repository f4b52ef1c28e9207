#include <pathproof/formats/read_answer.hpp>
#include <pathproof/formats/tables/columns.hpp>
#include <pathproof/formats/tables/table_reader.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/number_reader.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

bool is_vertex_key(std::string_view name) {
  return is_one_of(column_key(name),
                   {"vertex", "vertexid", "node", "nodeid", "id", "name", "target"});
}
bool is_distance_key(std::string_view name) {
  return is_one_of(column_key(name), {"distance", "distances", "dist", "cost", "length"});
}
bool is_parent_key(std::string_view name) {
  return is_one_of(column_key(name), {"parent", "predecessor", "pred", "previous", "prev"});
}

bool is_answer_header(const Fields& fields) {
  return std::ranges::any_of(fields, is_vertex_key) && std::ranges::any_of(fields, is_distance_key);
}

bool means_unreachable(std::string_view text) {
  return is_one_of(lowered(text), {"inf", "+inf", "infinity", "+infinity", "∞", "unreachable"});
}

// The next item of `0 5 inf` or `[0, 5, inf]`.
std::string_view take_item(std::string_view& text) {
  constexpr std::string_view separators = " \t,[]";
  text.remove_prefix(std::min(text.find_first_not_of(separators), text.size()));
  const std::string_view item = text.substr(0, text.find_first_of(separators));
  text.remove_prefix(item.size());
  return item;
}

enum class Arrangement { table, column, run };

Arrangement arrangement_of(const Preview& preview, Vertex vertex_count) {
  std::vector<std::string_view> lines;
  for (const Line& line : preview.lines) {
    if (!is_comment(line.text)) lines.push_back(trimmed(line.text));
  }
  if (lines.empty()) return Arrangement::table;
  std::size_t items = 0;
  bool numbers = true;
  std::string_view first = lines.front();
  for (std::string_view item; !(item = take_item(first)).empty(); ++items) {
    numbers = numbers && (looks_numeric(item) || means_unreachable(item));
  }
  const bool alone = lines.size() == 1;
  constexpr std::size_t widest_row = 4;  // `1 0,5 2` has four items.
  if (numbers && (items > widest_row || (alone && (items == vertex_count || items > 2)))) {
    return Arrangement::run;
  }
  // The source's plain 0 tells decimal commas from `vertex,distance`.
  const auto lacks = [](std::string_view marks) {
    return [marks](std::string_view line) { return line.find_first_of(marks) >= line.size(); };
  };
  const bool column =
      std::ranges::all_of(lines, lacks(" \t;|")) &&
      (std::ranges::all_of(lines, lacks(",")) || std::ranges::count(lines, "0") > 0);
  return column ? Arrangement::column : Arrangement::table;
}

class AnswerReader {
 public:
  AnswerReader(const std::string& path, const VertexNames& names, const AnswerOptions& options)
      : lines_(path, options.allow_large),
        names_(names),
        numbers_(lines_, "distance", options.allow_large) {
    lines_.never_rewind();
    if (options.infinity) infinity_.emplace(*options.infinity);
    answer_.spelling_starts.resize(names.size());
    answer_.paths.distance.resize(names.size());
    answer_.listed.resize(names.size());
  }

  Answer read() {
    refuse_json();
    const Arrangement arrangement = arrangement_of(lines_.preview(), names_.size());
    const std::string form =
        arrangement == Arrangement::table ? read_table() : read_list(arrangement);
    if (auto marks = numbers_.finish()) notes_.push_back(std::move(*marks));
    if (infinities_ > 0)
      notes_.push_back(quantity(infinities_, "distance") + " taken as infinite by --infinity");
    std::vector<std::string> parts = lines_.notes();
    parts.insert(parts.begin(), fmt::format("{}: {}", lines_.name(), form));
    parts.insert(parts.end(), notes_.begin(), notes_.end());
    answer_.summary = join(parts, "; ");
    return std::move(answer_);
  }

 private:
  void refuse_json() const {
    const std::string_view first = trimmed(lines_.preview().first_data());
    if (first != "{" && !first.starts_with("{\"")) return;
    lines_.fail_at(lines_.preview().lines.front().number,
                   "this is JSON, such as solve --json writes; verify reads a table, such as solve "
                   "prints or writes with --output");
  }

  std::string read_list(Arrangement arrangement) {
    while (auto line = lines_.next()) {
      *line = trimmed(*line);
      if (line->empty() || is_comment(*line) || (count_ == 0 && is_distance_key(*line))) continue;
      if (arrangement == Arrangement::column) {
        append(*line);
        continue;
      }
      for (std::string_view item; !(item = take_item(*line)).empty();) append(item);
    }
    if (count_ < names_.size()) {
      lines_.fail(fmt::format("the list ends after {}, but the graph has {}",
                              quantity(count_, "distance"),
                              quantity(names_.size(), "vertex", "vertices")));
    }
    return fmt::format("a list of {}, taken in the order {} to {}", quantity(count_, "distance"),
                       names_.shown(0), names_.shown(count_ - 1));
  }

  void append(std::string_view distance) {
    if (count_ == names_.size()) {
      lines_.fail(fmt::format("the list has more distances than the graph's {}",
                              quantity(names_.size(), "vertex", "vertices")));
    }
    record(count_, distance);
  }

  std::string read_table() {
    TableLayout layout = detect_layout(lines_.preview(), {is_answer_header});
    // Most rows may lack a parent.
    if (layout.header.empty()) layout.width = std::max<std::size_t>(layout.greatest_width, 2);
    const auto [vertex, distance, parent] = columns_of(layout);
    if (layout.dialect.delimiter == ';') numbers_.expect_decimal_commas();
    escapes_first_ = !layout.header.empty();
    if (parent) answer_.paths.parent.resize(names_.size(), no_vertex);

    TableReader row(lines_, layout,
                    [this](const auto& fields) { return find(fields.front()).has_value(); });
    while (row.next()) {
      const Vertex listed = vertex_called(row[vertex], "vertex");
      if (answer_.listed[listed] && std::ranges::count(layout.header, "source", column_key) > 0) {
        lines_.fail(
            "this table has several sources, as solve --all-pairs writes; keep the rows of one, "
            "and "
            "name it with --source");
      }
      record(listed, row[distance]);
      if (parent) answer_.paths.parent[listed] = parent_called(row[*parent]);
    }
    if (count_ == 0) lines_.fail("the file has no distances");
    notes_ = row.notes();
    if (count_ < names_.size()) {
      notes_.push_back(quantity(names_.size() - count_, "vertex", "vertices") +
                       " without a row, taken as unreachable");
    }
    return fmt::format("{}, {} parents", quantity(count_, "distance"), parent ? "with" : "without");
  }

  struct AnswerColumns {
    std::size_t vertex = 0;
    std::size_t distance = 1;
    std::optional<std::size_t> parent;
  };

  [[nodiscard]] AnswerColumns columns_of(const TableLayout& layout) const {
    const Fields& header = layout.header;
    const auto count = [&](auto is_key) { return std::ranges::count_if(header, is_key); };
    const auto find = [&](auto is_key) -> std::size_t {
      return std::ranges::find_if(header, is_key) - header.begin();
    };
    if (count(is_vertex_key) == 1 && count(is_distance_key) == 1 && count(is_parent_key) <= 1) {
      return {find(is_vertex_key), find(is_distance_key),
              count(is_parent_key) == 1 ? std::optional(find(is_parent_key)) : std::nullopt};
    }
    if (layout.width == 2) return {};
    if (layout.width == 3 && header.empty()) return {.parent = 2};
    lines_.fail_at(std::max<std::uint64_t>(layout.preamble_lines, 1),
                   "it is unclear what the columns hold; head them vertex, distance and, if there "
                   "are parents, parent");
  }

  void record(Vertex vertex, std::string_view text) {
    if (answer_.listed[vertex]) {
      lines_.fail(fmt::format("the vertex {} is listed twice", cited(names_[vertex])));
    }
    answer_.listed[vertex] = true;
    ++count_;
    answer_.spelling_starts[vertex] = answer_.spellings.size();
    (answer_.spellings += text) += '\n';
    if (means_unreachable(text)) return;
    std::optional<Exact> distance;
    if (!infinity_ || !infinity_->matches(text)) distance = numbers_.read(text);
    if (!distance || (infinity_ && infinity_->matches(*distance))) {
      ++infinities_;
    } else if (*distance != Exact(-1)) {
      answer_.paths.distance[vertex] = std::move(distance);
    }
  }

  // Our own table, which has a header, escapes names. Other programs write them as they are.
  [[nodiscard]] std::optional<Vertex> find(std::string_view text) const {
    const auto as_written = names_.find(text);
    if (as_written && !escapes_first_) return as_written;
    const auto decoded = names_.find(unescaped(text));
    return decoded ? decoded : as_written;
  }

  [[nodiscard]] Vertex vertex_called(std::string_view text, std::string_view role) const {
    if (const auto vertex = find(text)) return *vertex;
    lines_.fail(fmt::format("the {} {} is not in the graph; {}", role, cited(text),
                            names_.suggestion(text)));
  }

  [[nodiscard]] Vertex parent_called(std::string_view text) const {
    if (const auto vertex = find(text)) return *vertex;
    const bool none =
        is_one_of(lowered(text), {"", "-", "-1", "-9999", "none", "null", "nil", "na"});
    return none ? no_vertex : vertex_called(text, "parent");
  }

  LineReader lines_;
  const VertexNames& names_;
  NumberReader numbers_;
  std::optional<Sentinel> infinity_;
  std::uint64_t infinities_ = 0;
  Answer answer_;
  Vertex count_ = 0;
  bool escapes_first_ = false;
  std::vector<std::string> notes_;
};

}  // namespace

std::string_view Answer::as_written(Vertex vertex) const {
  const std::string_view rest = std::string_view(spellings).substr(spelling_starts[vertex]);
  return rest.substr(0, rest.find('\n'));
}

Answer read_answer(const std::string& path, const VertexNames& names,
                   const AnswerOptions& options) {
  return AnswerReader(path, names, options).read();
}

}  // namespace pathproof::detail
