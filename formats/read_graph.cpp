#include <pathproof/formats/choose_format.hpp>
#include <pathproof/formats/long_sums.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace pathproof::detail {
namespace {

bool is_left_out(const Edge<Exact>& edge) { return edge.weight.is_negative(); }

void drop_weights(GraphDraft& draft) {
  draft.assume_unit_weights();
  for (Edge<Exact>& edge : draft.edges) {
    if (!is_left_out(edge)) edge.weight = Exact(1);
  }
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
  const std::size_t left_out = draft.no_edge ? std::ranges::count_if(draft.edges, is_left_out) : 0;
  std::vector<std::string> parts = draft.lines.notes();
  if (left_out > 0) parts.push_back(quantity(left_out, "edge") + " left out by --no-edge");
  if (draft.missing_weights > 0)
    parts.push_back(quantity(draft.missing_weights, "edge") + " weighed by --missing-weight");
  parts.insert(parts.begin(),
               fmt::format("{}: {}, {}, {}, {}, source {}", draft.lines.name(), draft.format,
                           size_text(draft.names.size(), draft.edges.size() - left_out), direction,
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

GraphFile finished(GraphDraft draft) {
  const ReadOptions& options = draft.options;
  if (options.weight == "none") drop_weights(draft);
  draft.undirected = draft.undirected || options.undirected;

  GraphFile file{.file_name = draft.lines.name(),
                 .first_through_vertex = draft.first_through_vertex,
                 .numbering_is_assumed = draft.numbering_is_assumed};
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
  if (draft.no_edge) std::erase_if(edges, is_left_out);
  if (file.first_through_vertex > 0) {
    std::erase_if(edges, [&](const Edge<Exact>& edge) {
      return edge.from < file.first_through_vertex && edge.from != file.source;
    });
  }
  if (draft.numbers.may_have_long_sums() && !options.allow_large)
    refuse_long_sums(file, draft.lines.bytes_read());
  return file;
}

}  // namespace

Vertex GraphFile::vertex_named(std::string_view option, std::string_view name) const {
  return find_vertex(names, file_name, option, name);
}

GraphFile read_graph(const std::string& path, const ReadOptions& options) {
  check_format_name(options);
  LineReader lines(path, options.allow_large);
  try {
    return finished(read_in_its_format(lines, options));
  } catch (const std::bad_alloc&) {
    throw OutOfMemory(
        fmt::format("{}, line {}: the graph does not fit in the memory that this process may use",
                    lines.name(), lines.line_number()));
  }
}

}  // namespace pathproof::detail
