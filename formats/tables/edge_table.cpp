// One edge a row: edge lists (SNAP, LDBC, NetworkX), CSV and TSV.
#include <pathproof/formats/formats.hpp>
#include <pathproof/formats/tables/columns.hpp>
#include <pathproof/formats/tables/networkx_weights.hpp>
#include <pathproof/formats/tables/table_reader.hpp>
#include <pathproof/formats/text/look_alikes.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/words.hpp>

#include <fmt/core.h>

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
  LineReader lines(path);
  while (const auto line = lines.next()) {
    const Words words(*line);
    if (words.empty() || is_comment(words[0])) continue;
    const Vertex known = draft.names.size();
    if (draft.named_vertex(words[0]) != known) {
      lines.fail(fmt::format("the vertex {} is listed twice", cited(words[0])));
    }
  }
  draft.notes.push_back("vertices from " + lines.name());
}

// SNAP's `# Nodes: 7 Edges: 9` is the only sign that such a file was cut short.
void read_leading_comments(GraphDraft& draft) {
  bool says_undirected = false;
  for (const Line& line : draft.lines.preview().lines) {
    if (!is_comment(line.text)) break;
    const std::string lower = lowered(trimmed(line.text).substr(1));
    const Words words(lower);
    says_undirected = says_undirected || is_one_of(words[0], {"undirected", "sym"});
    if (words[0] == "nodes:" && words[2] == "edges:" && all_digits(words[3])) {
      draft.declare_least_edges(words[3], line.number);
    }
  }
  if (says_undirected && !draft.options.undirected) {
    draft.notes.emplace_back("a comment calls the graph undirected, and --undirected reads it so");
  }
}

// Reads the edges, once the layout is known.
class EdgeRows {
 public:
  EdgeRows(GraphDraft& draft, const TableLayout& layout) : draft_(draft), layout_(layout) {
    const Columns columns(draft.lines, layout);
    std::tie(from_, to_) = columns.endpoints(draft.options);
    draft.format = format_name(layout);
    if (!layout.header.empty() || draft.options.from || draft.options.to) {
      draft.format += fmt::format(" from {} to {}", columns.title(from_), columns.title(to_));
    } else if (layout.dialect.delimiter != ' ') {
      draft.format += " without a header";
    }
    choose_weight(columns);
    directed_ = columns.with_key("directed");
    type_ = columns.with_key("type");
    for (const std::string_view key : {"oneway", "reversecost", "carbackward", "bidirectional"}) {
      if (const auto column = columns.with_key(key); column && column != weight_) {
        draft.notes.push_back(columns.title(*column) + " is not used");
      }
    }
  }

  void read(const std::optional<std::string>& vertex_file) {
    TableReader row(draft_.lines, layout_, [this](std::string_view name) { return is_tag(name); });
    const Vertex listed = draft_.names.size();
    while (row.next()) {
      if (row[from_].empty() || row[to_].empty()) {
        draft_.lines.fail(
            "an endpoint is missing; if this row is a title or a total, start it with '# '");
      }
      const Vertex from = draft_.named_vertex(row[from_]);
      const Vertex to = draft_.named_vertex(row[to_]);
      if (vertex_file && std::max(from, to) >= listed) {
        draft_.lines.fail(fmt::format("the vertex {} is not listed in {}",
                                      cited(draft_.names[listed]), escaped(*vertex_file)));
      }
      if (is_two_way(row)) draft_.two_way_edges.push_back(draft_.edges.size());
      draft_.add_edge(from, to, weight_of(row));
    }
    std::ranges::copy(row.notes(), std::back_inserter(draft_.notes));
  }

 private:
  void choose_weight(const Columns& columns) {
    if (layout_.dialect.python) {
      dictionaries_.emplace(draft_, layout_);
      return;
    }
    weight_ = columns.weight(draft_.options, {from_, to_});
    if (weight_) {
      draft_.weights = "weights from " + columns.title(*weight_);
    } else {
      draft_.assume_unit_weights();
    }
    if (layout_.dialect.delimiter == ';') draft_.numbers.expect_decimal_commas();
  }

  [[nodiscard]] Exact weight_of(const TableReader& row) const {
    if (dictionaries_) return dictionaries_->read(row[layout_.width - 1]);
    Exact weight = weight_ ? draft_.weight(row[*weight_]) : Exact(1);
    // Blanks leave no trace of an empty field, so the others may have moved.
    if (layout_.dialect.delimiter == ' ' && row.size() < layout_.width) {
      draft_.lines.fail(fmt::format("the row has only {} of {} fields", row.size(), layout_.width));
    }
    return weight;
  }

  // GMNS has a column `directed`, and Gephi a column `Type`.
  [[nodiscard]] bool is_two_way(const TableReader& row) const {
    return (directed_ && is_one_of(lowered(row[*directed_]), {"0", "false", "no"})) ||
           (type_ && lowered(row[*type_]) == "undirected");
  }

  // A CSV file may have the vertex `#rust`; `# a remark` and `#1,2,3` are still comments.
  [[nodiscard]] bool is_tag(std::string_view name) const {
    if (layout_.dialect.delimiter == ' ' || layout_.header.empty()) return false;
    return name.size() > 1 && !is_blank(name[1]) && !is_digit(name[1]);
  }

  GraphDraft& draft_;
  const TableLayout& layout_;
  std::size_t from_ = 0;
  std::size_t to_ = 0;
  std::optional<std::size_t> weight_;
  std::optional<NetworkxWeights> dictionaries_;
  std::optional<std::size_t> directed_;
  std::optional<std::size_t> type_;
};

void read_table(GraphDraft& draft, std::string_view delimiters) {
  const Preview& preview = draft.lines.preview();
  TableLayout layout = detect_layout(
      preview,
      {[&](const Fields& fields) { return is_edge_header(fields, draft.options); }, delimiters});
  // With no row of two fields, the first row is refused for the endpoint that it lacks.
  if (layout.width == 0) layout = {.dialect = layout.dialect, .width = 2};
  const auto vertex_file = vertex_file_for(draft.lines.path());
  if (vertex_file) read_vertex_file(*vertex_file, draft);
  read_leading_comments(draft);
  EdgeRows(draft, layout).read(vertex_file);
  if (const auto pair = find_look_alikes(draft.names)) {
    draft.notes.push_back(fmt::format("{} and {} are different vertices",
                                      cited(draft.names[pair->first]),
                                      cited(draft.names[pair->second])));
  }
  draft.sort_vertices();
}

}  // namespace

void read_edge_list(GraphDraft& draft) { read_table(draft, TableKind().delimiters); }
void read_csv(GraphDraft& draft) { read_table(draft, ";,"); }
void read_tsv(GraphDraft& draft) { read_table(draft, "\t"); }

}  // namespace pathproof::detail
