#include <pathproof/formats/formats.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/named.hpp>

#include <fmt/core.h>

#include <filesystem>

namespace pathproof::detail {
namespace {

struct Format {
  std::string_view name;
  void (*read)(GraphDraft&);
  bool has_columns = false;
};

constexpr Format formats[] = {
    {"dimacs", read_dimacs},   {"mtx", read_matrix_market},        {"contest", read_contest},
    {"tntp", read_tntp, true}, {"edgelist", read_edge_list, true}, {"csv", read_csv, true},
    {"tsv", read_tsv, true},
};

// Any text could pass for an edge list, so these are told apart first.
void refuse_other_formats(const LineReader& lines) {
  static constexpr std::pair<std::string_view, std::string_view> openings[] = {
      {"<?xml", "XML"},       {"<graphml", "XML"},
      {"<!doctype", "HTML"},  {"<html", "HTML"},
      {"{\"", "JSON"},        {"[{", "JSON"},
      {"*vertices", "Pajek"}, {"graph [", "GML"},
      {"digraph ", "DOT"},    {"version https://git-lfs", "a Git LFS pointer"},
  };
  const Line& first = lines.preview().lines.front();
  const std::string text = lowered(trimmed(first.text));
  for (const auto& [opening, kind] : openings) {
    if (!text.starts_with(opening)) continue;
    lines.fail_at(first.number,
                  fmt::format("this is {}, which pathproof does not read as a graph", kind));
  }
}

// What a file says of itself counts for more than its name, and its name for more than its shape.
std::string_view detect_format(const LineReader& lines, const ReadOptions& options) {
  const Preview& preview = lines.preview();
  if (looks_like_matrix_market(preview)) return "mtx";
  if (looks_like_dimacs(preview)) return "dimacs";
  if (looks_like_tntp(preview)) return "tntp";
  refuse_other_formats(lines);

  std::filesystem::path name = lowered(lines.path());
  if (name.extension() == ".gz") name.replace_extension();
  const std::string extension = name.extension();
  const std::string_view first_word = Words(preview.lines.front().text)[0];
  if (extension == ".mtx") return "mtx";
  if (extension == ".tntp") return "tntp";
  if (extension == ".gr" && is_one_of(first_word, {"c", "p", "a"})) return "dimacs";
  if (options.weight || options.from || options.to || extension == ".e") return "edgelist";
  if ((extension == ".in" && all_digits(first_word)) || looks_like_contest(preview))
    return "contest";
  if (is_one_of(extension, {".edges", ".edgelist", ".el", ".csv", ".tsv"})) return "edgelist";
  return first_line_fits_as_counts(preview) ? "contest" : "edgelist";
}

void check_edge_count(const GraphDraft& draft) {
  if (!draft.declared_edges || draft.edges.size() >= draft.declared_edges->count) return;
  draft.lines.fail(fmt::format("the file ends after {}, fewer than the {} that line {} declares",
                               quantity(draft.edges.size(), "edge"),
                               with_commas(draft.declared_edges->count),
                               draft.declared_edges->line));
}

void read_as(const Format& format, GraphDraft& draft) {
  const ReadOptions& options = draft.options;
  if (!format.has_columns && (options.weight || options.from || options.to)) {
    throw InputError(
        fmt::format("{}: --weight, --from and --to choose columns, and the format {} "
                    "has none to choose",
                    draft.lines.name(), format.name));
  }
  try {
    format.read(draft);
    check_edge_count(draft);
  } catch (const InputError& error) {
    if (options.format || format.name != "contest") throw;
    throw InputError(
        fmt::format("{} (read as a contest file; if the first line is an edge, give "
                    "--format edgelist)",
                    error.what()));
  }
  if (draft.names.size() == 0) draft.lines.fail("the file has no vertices and no edges");
  if (draft.numbers.finish()) draft.notes.emplace_back("decimal commas");
}

std::string summary_of(const GraphDraft& draft, Vertex source) {
  std::string direction = "directed";
  if (draft.undirected ||
      (!draft.edges.empty() && draft.two_way_edges.size() == draft.edges.size())) {
    direction = "undirected";
  } else if (!draft.two_way_edges.empty()) {
    direction = fmt::format("directed but for {} that the file marks undirected",
                            with_commas(draft.two_way_edges.size()));
  }
  std::vector<std::string> parts = draft.lines.notes();
  parts.insert(parts.begin(),
               fmt::format("{}: {}, {}, {}, {}, source {}", draft.lines.name(), draft.format,
                           size_text(draft.names.size(), draft.edges.size()), direction,
                           draft.weights, draft.names.shown(source)));
  parts.insert(parts.end(), draft.notes.begin(), draft.notes.end());
  return join(parts, "; ");
}

Vertex find_vertex(const VertexNames& names, std::string_view file_name, std::string_view option,
                   std::string_view name) {
  if (const auto vertex = names.find(name)) return *vertex;
  if (const auto vertex = names.find(unescaped(name))) return *vertex;
  throw InputError(fmt::format("{}: {} {} is not a vertex; {}", file_name, option, cited(name),
                               names.suggestion(name)));
}

}  // namespace

Vertex GraphFile::vertex_named(std::string_view option, std::string_view name) const {
  return find_vertex(names, file_name, option, name);
}

GraphFile read_graph(const std::string& path, const ReadOptions& options) {
  const Format* given = options.format ? &find_named(formats, "format", *options.format) : nullptr;
  LineReader lines(path);
  GraphDraft draft(lines, options);
  read_as(given != nullptr ? *given : find_named(formats, "format", detect_format(lines, options)),
          draft);
  draft.undirected = draft.undirected || options.undirected;

  GraphFile file{.file_name = lines.name(), .first_through_vertex = draft.first_through_vertex};
  file.source = options.source
                    ? find_vertex(draft.names, file.file_name, "--source", *options.source)
                    : draft.source;
  file.summary = summary_of(draft, file.source);
  file.graph = {draft.names.size(), std::move(draft.edges)};
  file.names = std::move(draft.names);

  auto& edges = file.graph.edges;
  if (draft.undirected) {
    add_reverse_edges(file.graph);
  } else {
    for (const std::size_t i : draft.two_way_edges) {
      if (edges[i].from != edges[i].to)
        edges.push_back({edges[i].to, edges[i].from, edges[i].weight});
    }
  }
  if (file.first_through_vertex > 0) {
    std::erase_if(edges, [&](const Edge<Exact>& edge) {
      return edge.from < file.first_through_vertex && edge.from != file.source;
    });
  }
  return file;
}

}  // namespace pathproof::detail
