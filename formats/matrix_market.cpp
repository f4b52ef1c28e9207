// Matrix Market coordinate files. The entry `i j w` is the edge from i to j, even if w is zero.
#include <pathproof/formats/formats.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/words.hpp>

#include <fmt/core.h>

namespace pathproof::detail {
namespace {

// The Network Repository writes the banner with one percent sign.
bool is_banner(const Words& lower) {
  return is_one_of(lower[0], {"%%matrixmarket", "%matrixmarket"});
}

// Returns whether the entries have values.
bool read_banner(GraphDraft& draft) {
  const Line& line = draft.lines.preview().lines.front();
  const std::string lower = lowered(line.text);
  const Words words(lower);
  if (!is_banner(words) || words[1] != "matrix") {
    draft.lines.fail_at(line.number,
                        "a Matrix Market file starts with a line such as '%%MatrixMarket matrix "
                        "coordinate real general'");
  }
  const auto require = [&](std::size_t index, std::initializer_list<std::string_view> allowed) {
    if (is_one_of(words[index], allowed)) return;
    draft.lines.fail_at(line.number,
                        fmt::format("the matrix is {}, but a graph needs a coordinate matrix that "
                                    "is real, integer or pattern, and general or symmetric",
                                    cited(words[index])));
  };
  require(2, {"coordinate"});
  require(3, {"real", "double", "integer", "unsigned-integer", "pattern"});
  require(4, {"general", "symmetric"});
  draft.format = fmt::format("Matrix Market ({}, {})", words[3], words[4]);
  draft.undirected = words[4] == "symmetric";
  return words[3] != "pattern";
}

}  // namespace

bool looks_like_matrix_market(const Preview& preview) {
  return is_banner(Words(lowered(preview.lines.front().text)));
}

void read_matrix_market(GraphDraft& draft) {
  LineReader& lines = draft.lines;
  const bool has_values = read_banner(draft);
  draft.weights = "weights from the entries";
  if (!has_values) draft.assume_unit_weights();
  const std::size_t width = has_values ? 3 : 2;

  std::optional<NumberedVertices> vertices;
  while (const auto line = lines.next()) {
    const Words words(*line);
    if (words.empty() || is_comment(words[0])) continue;
    if (vertices) {
      if (words.size() > width) lines.fail("the entry is followed by " + cited(words[width]));
      const Vertex from = vertices->id(words[0]);
      const Vertex to = vertices->id(words[1]);
      draft.add_edge(from, to, has_values ? draft.weight(words[2]) : Exact(1));
      continue;
    }
    if (words.size() != 3) lines.fail("the size line must read 'ROWS COLUMNS ENTRIES'");
    if (draft.vertex_count(words[0]) != draft.vertex_count(words[1])) {
      lines.fail(fmt::format("the matrix is {} by {}, and a graph needs a square one", words[0],
                             words[1]));
    }
    vertices.emplace(draft, words[0]).count_from_one();
    draft.declare_edges(words[2]);
  }
  if (!vertices) lines.fail("the file ends before the size line");
  vertices->finish(1);
}

}  // namespace pathproof::detail
