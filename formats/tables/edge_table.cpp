// One edge a row: edge lists (SNAP, LDBC, NetworkX), CSV and TSV.
#include <pathproof/formats/graphs/formats.hpp>
#include <pathproof/formats/limits.hpp>
#include <pathproof/formats/tables/columns.hpp>
#include <pathproof/formats/tables/direction.hpp>
#include <pathproof/formats/tables/endpoint_names.hpp>
#include <pathproof/formats/tables/networkx_weights.hpp>
#include <pathproof/formats/tables/table_comments.hpp>
#include <pathproof/formats/tables/table_reader.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <filesystem>

namespace pathproof::detail {
namespace {

std::string format_name(const TableLayout& layout) {
  if (layout.dialect.python) return "NetworkX edge list";
  switch (layout.dialect.delimiter) {
    case ' ':
      return "edge list";
    case '\t':
      return "TSV";
    case ',':
      return "CSV";
    default:
      return fmt::format("CSV with {}", cited({&layout.dialect.delimiter, 1}));
  }
}

// LDBC Graphalytics lists the vertices of x.e in x.v.
std::optional<std::string> vertex_file_for(std::string_view path) {
  if (path.ends_with(".gz")) path.remove_suffix(3);
  if (!path.ends_with(".e")) return std::nullopt;
  for (const std::string_view ending : {"v", "v.gz"}) {
    std::string candidate = fmt::format("{}{}", path.substr(0, path.size() - 1), ending);
    std::error_code absent;
    if (std::filesystem::exists(candidate, absent)) return candidate;
  }
  return std::nullopt;
}

void read_vertex_file(const std::string& path, GraphDraft& draft) {
  LineReader lines(path, draft.options.allow_large);
  while (const auto line = lines.next()) {
    const Words words(*line);
    if (words.empty() || is_comment(words[0])) continue;
    const Vertex known = draft.names.size();
    if (draft.named_vertex(words[0]) != known) {
      lines.fail(fmt::format("the vertex {} is listed twice", cited(words[0])));
    }
  }
  if (draft.names.size() == 0) lines.fail("the file lists no vertices");
  draft.notes.push_back("vertices from " + lines.name());
}

// From 1998 to 2039, in seconds or in milliseconds.
bool is_unix_time(std::string_view text) {
  const std::uint64_t seconds =
      whole_number(text.substr(0, text.size() == 13 ? 10 : text.size())).value_or(0);
  return all_digits(text) && seconds >= 900'000'000 && seconds <= 2'200'000'000;
}

bool has_marked_name(const VertexNames& names) {
  for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
    if (const std::string name = names[vertex]; name.size() > 1 && name.find_first_of("#%") == 0)
      return true;
  }
  return false;
}

// Reads the edges, once the layout is known.
class EdgeRows {
 public:
  // On a second reading, `known` has the names of the first, some of which start with # or %.
  EdgeRows(GraphDraft& draft, const TableLayout& layout, const std::optional<VertexNames>& known)
      : draft_(draft), layout_(layout), known_(known) {
    const TableComments comments = read_leading_comments(draft);
    ReadOptions options = draft.options;
    if (comments.weight_is_third && layout.width > 2 && !options.weight) options.weight = "3";
    const Columns columns(draft.lines, layout);
    std::tie(from_, to_) = columns.endpoints(options);
    draft.format = format_name(layout);
    if (!layout.header.empty() || draft.options.from || draft.options.to) {
      draft.format += fmt::format(" from {} to {}", columns.title(from_), columns.title(to_));
    } else if (layout.dialect.delimiter != ' ') {
      draft.format += " without a header";
    }
    choose_weight(columns, options);
    std::vector<std::optional<std::size_t>> used{from_, to_, weight_};
    if (dictionaries_) used.emplace_back(layout.width - 1);
    for (std::size_t column = 0; column < layout.header.size(); ++column) {
      const std::string key = column_key(layout.header[column]);
      if (!may_state_direction(key) || std::ranges::count(used, std::optional(column)) > 0)
        continue;
      directions_.emplace_back(column, key);
      if (!layout.sample.empty() && says_undirected(key, layout.sample.front()[column]))
        used.emplace_back(column);
    }
    if (auto note = columns.unused_note(used)) draft.notes.push_back(*note);
    note_doubts(columns);
  }

  void read(const std::optional<std::string>& vertex_file) {
    TableReader row(draft_.lines, layout_,
                    [this](const auto& fields) { return is_marked_row(fields); });
    EndpointNames names(draft_);
    draft_.reserve_likely_edges();
    const Vertex listed = draft_.names.size();
    while (row.next()) {
      if (row[from_].empty() || row[to_].empty()) {
        draft_.lines.fail(
            "an endpoint is missing; if this row is a title or a total, start it with '# '");
      }
      const auto [from, to] = names.vertices(row[from_], row[to_]);
      if (vertex_file && std::max(from, to) >= listed) {
        draft_.lines.fail(fmt::format("the vertex {} is not listed in {}",
                                      cited(draft_.names[listed]), escaped(*vertex_file)));
      }
      if (is_two_way(row)) draft_.two_way_edges.push_back(draft_.edges.size());
      draft_.add_edge(from, to, weight_of(row));
    }
    if (dictionaries_) dictionaries_->finish();
    std::ranges::copy(row.notes(), std::back_inserter(draft_.notes));
    if (first_shaped_comment_ != 0) {
      draft_.notes.push_back(fmt::format("line {} is taken as a comment, but has an edge's shape",
                                         first_shaped_comment_));
    }
    if (marked_rows_ > 0)
      draft_.notes.push_back(fmt::format("# or % starts a name, not a comment, on {}",
                                         quantity(marked_rows_, "line")));
    names.finish();
    note_possible_header();
  }

  [[nodiscard]] bool skipped_an_edges_shape() const { return first_shaped_comment_ != 0; }

 private:
  void choose_weight(const Columns& columns, const ReadOptions& options) {
    if (layout_.dialect.python) {
      dictionaries_.emplace(draft_, layout_);
      return;
    }
    weight_ = columns.weight(options, {from_, to_});
    if (weight_) {
      draft_.weights = "weights from " + columns.title(*weight_);
    } else {
      draft_.assume_unit_weights();
    }
    if (layout_.dialect.delimiter == ';') draft_.numbers.expect_decimal_commas();
    if (!weight_) return;
    for (const Fields& row : layout_.sample) draft_.numbers.foresee(row[*weight_]);
  }

  // Where only its place says that column 3 is a weight.
  void note_doubts(const Columns& columns) {
    if (!layout_.header.empty() || draft_.options.weight || draft_.options.from || weight_ != 2 ||
        layout_.sample.empty())
      return;
    if (std::ranges::all_of(layout_.sample,
                            [](const Fields& row) { return is_unix_time(row[2]); })) {
      draft_.notes.emplace_back(
          "column 3 looks like Unix times, and --weight none gives unit weights");
    }
    if (layout_.sample.size() > 2 && columns.may_start_with_row_numbers()) {
      draft_.notes.emplace_back(
          "column 1 counts the rows, and if it is no endpoint, --from 2 --to 3 --weight none reads "
          "the others");
    }
  }

  // A header in words that we do not know is just like an edge between two names that never recur.
  void note_possible_header() {
    const std::vector<Edge<Exact>>& edges = draft_.edges;
    if (!layout_.header.empty() || weight_ || dictionaries_ || edges.size() < 3) return;
    const auto touches_first = [&](const Edge<Exact>& edge) {
      return edge.from == edges[0].from || edge.from == edges[0].to || edge.to == edges[0].from ||
             edge.to == edges[0].to;
    };
    if (looks_numeric(draft_.names[edges[0].from]) ||
        std::any_of(edges.begin() + 1, edges.end(), touches_first))
      return;
    draft_.notes.emplace_back(
        "the first row is read as an edge, and if it is a header, --from NAME --to NAME says so");
  }

  [[nodiscard]] Exact weight_of(const TableReader& row) {
    if (dictionaries_) return dictionaries_->read(row[layout_.width - 1]);
    Exact weight = weight_ ? draft_.weight(row[*weight_]) : Exact(1);
    // Blanks leave no trace of an empty field, so the others may have moved.
    const bool lacks_only_weight = row.size() + 1 == layout_.width && weight_ == row.size();
    if (layout_.dialect.delimiter == ' ' && row.size() < layout_.width && !lacks_only_weight) {
      draft_.lines.fail(fmt::format("the row has only {} of {} fields", row.size(), layout_.width));
    }
    return weight;
  }

  // GMNS has a column `directed`, and Gephi a column `Type`.
  [[nodiscard]] bool is_two_way(const TableReader& row) const {
    return std::ranges::any_of(directions_, [&](const auto& column) {
      return says_undirected(column.second, row[column.first]).value_or(false);
    });
  }

  // A file may have the vertex `#rust`, but `# a remark` is always a comment.
  [[nodiscard]] bool is_marked_row(const std::vector<std::string_view>& fields) {
    const std::string_view name = fields.front();
    if (name.size() < 2 || is_blank(name[1]) || name.starts_with("//")) return false;
    if (layout_.dialect.delimiter != ' ' && !layout_.header.empty() && !is_digit(name[1]))
      return true;
    if (used_width(fields) != layout_.width || (weight_ && !looks_numeric(fields[*weight_])))
      return false;
    const bool is_row =
        known_ ? is_tag(name) || known_->find(name) : is_tag(name) && is_tag(fields[1]);
    if (is_row) ++marked_rows_;
    if (!is_row && first_shaped_comment_ == 0) first_shaped_comment_ = draft_.lines.line_number();
    return is_row;
  }

  GraphDraft& draft_;
  const TableLayout& layout_;
  const std::optional<VertexNames>& known_;
  std::uint64_t first_shaped_comment_ = 0;
  std::uint64_t marked_rows_ = 0;
  std::size_t from_ = 0;
  std::size_t to_ = 0;
  std::optional<std::size_t> weight_;
  std::optional<NetworkxWeights> dictionaries_;
  // Each column that may state one, with its key.
  std::vector<std::pair<std::size_t, std::string>> directions_;
};

// For a file in which no row has two fields. Otherwise it would be said to lack an endpoint.
void refuse_unsplit_row(const LineReader& lines, std::string_view delimiters) {
  const std::vector<Line>& first = lines.preview().lines;
  const auto line = std::ranges::find_if_not(first, is_comment, &Line::text);
  if (line == first.end()) return;
  for (const char delimiter : delimiters) {
    RowSplitter splitter({delimiter});
    const std::optional<std::string> fault = splitter.split(line->text);
    if (splitter.fields().size() > max_columns) lines.fail_at(line->number, fault.value());
    if (!fault && delimiter != ' ' && trimmed(line->text).starts_with('"') &&
        splitter.fields().front().find(delimiter) != std::string_view::npos) {
      lines.fail_at(line->number,
                    "the whole row is in one pair of quotes, so it is a single field; remove the "
                    "quotes, or split the rows into columns before you export them");
    }
  }
}

void read_table(GraphDraft& draft, std::string_view delimiters) {
  const Preview& preview = draft.lines.preview();
  TableLayout layout = detect_layout(
      preview,
      {[&](const Fields& fields) { return is_edge_header(fields, draft.options); }, delimiters});
  if (layout.width == 0) {
    refuse_unsplit_row(draft.lines, delimiters);
    layout = {.dialect = layout.dialect, .width = 2};
  }
  const auto vertex_file = vertex_file_for(draft.lines.path());
  const auto read_rows = [&](const std::optional<VertexNames>& known) {
    if (vertex_file) read_vertex_file(*vertex_file, draft);
    EdgeRows rows(draft, layout, known);
    rows.read(vertex_file);
    return rows.skipped_an_edges_shape();
  };
  // Whether a line such as `#tea bob 3` is an edge depends on whether any name is like `#tea`.
  if (!read_rows(std::nullopt) || !has_marked_name(draft.names)) return;
  const std::optional known = std::move(draft.names);
  draft.start_again();
  read_rows(known);
}

}  // namespace

// A contest file is all but an edge list, so where the first line fits as counts, it is those.
Fit fit_of_edge_list(const Opening& file) {
  const bool asked_for = file.options.weight || file.options.from || file.options.to;
  return !asked_for && fit_of_contest(file) == Fit::likely ? Fit::possible : Fit::likely;
}

void read_edge_list(GraphDraft& draft) { read_table(draft, TableKind().delimiters); }
void read_csv(GraphDraft& draft) { read_table(draft, ";,"); }
void read_tsv(GraphDraft& draft) { read_table(draft, "\t"); }

}  // namespace pathproof::detail
