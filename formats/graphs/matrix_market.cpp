// Matrix Market files. The entry `i j w` is the edge from i to j, even if w is zero. An array
// lists every cell, column by column, and is read as any adjacency matrix is.
#include <pathproof/formats/graphs/formats.hpp>
#include <pathproof/formats/graphs/matrix_cells.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/words.hpp>

#include <fmt/format.h>

#include <bit>

namespace pathproof::detail {
namespace {

// The Network Repository writes the banner with one percent sign.
bool is_banner(const Words& lower) {
  return is_one_of(lower[0], {"%%matrixmarket", "%matrixmarket"});
}

enum class Entries { with_values, without_values, array };

Entries read_banner(GraphDraft& draft) {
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
    draft.lines.fail_at(
        line.number,
        fmt::format("the matrix is {}, but a graph needs a coordinate matrix or an array that "
                    "is real, integer or pattern, and general or symmetric",
                    cited(words[index])));
  };
  require(2, {"coordinate", "array"});
  require(3, {"real", "double", "integer", "unsigned-integer", "pattern"});
  require(4, {"general", "symmetric"});
  draft.format = fmt::format("Matrix Market ({}, {})", words[3], words[4]);
  draft.undirected = words[4] == "symmetric";
  if (words[2] == "array") return Entries::array;
  return words[3] == "pattern" ? Entries::without_values : Entries::with_values;
}

std::optional<Words> next_words(LineReader& lines) {
  while (const auto line = lines.next()) {
    const Words words(*line);
    if (!words.empty() && !is_comment(words[0])) return words;
  }
  return std::nullopt;
}

Words read_size_line(GraphDraft& draft, std::string_view form) {
  const auto words = next_words(draft.lines);
  if (!words) draft.lines.fail("the file ends before the size line");
  if (words->size() != Words(form).size())
    draft.lines.fail(fmt::format("the size line must read '{}'", form));
  if (draft.vertex_count((*words)[0]) != draft.vertex_count((*words)[1])) {
    draft.lines.fail(fmt::format("the matrix is {} by {}, and a graph needs a square one",
                                 (*words)[0], (*words)[1]));
  }
  return *words;
}

// In a symmetric matrix, an entry also stands for its mirror image.
void note_repeated_entries(GraphDraft& draft) {
  const auto by_row = [&](const Edge<Exact>& edge) {
    const bool mirror = draft.undirected && edge.from < edge.to;
    return std::uint64_t{mirror ? edge.to : edge.from} << 32U | (mirror ? edge.from : edge.to);
  };
  std::vector<std::uint64_t> cells(draft.edges.size());
  std::ranges::transform(draft.edges, cells.begin(), by_row);
  // Most files are in the order of their rows or of their columns.
  const auto by_column = [](std::uint64_t cell) { return std::rotl(cell, 32); };
  if (!std::ranges::is_sorted(cells) && !std::ranges::is_sorted(cells, {}, by_column))
    std::ranges::sort(cells);
  const auto repeated = std::ranges::adjacent_find(cells);
  if (repeated == cells.end()) return;
  draft.notes.push_back(
      fmt::format("the cell {} {} has several entries, which are taken as parallel edges, where "
                  "SciPy would add "
                  "them",
                  *repeated >> 32U, *repeated & UINT32_MAX));
}

void read_coordinates(GraphDraft& draft, bool has_values) {
  if (!has_values) draft.assume_unit_weights();
  const std::size_t width = has_values ? 3 : 2;
  const Words size = read_size_line(draft, "ROWS COLUMNS ENTRIES");
  NumberedVertices vertices(draft, size[0]);
  vertices.count_from_one();
  draft.declare_edges(size[2]);
  while (const auto entry = next_words(draft.lines)) {
    const Words& words = *entry;
    if (words.size() > width) draft.lines.fail("the entry is followed by " + cited(words[width]));
    const Vertex from = vertices.id(words[0]);
    const Vertex to = vertices.id(words[1]);
    draft.add_edge(from, to, has_values ? draft.weight(words[2]) : Exact(1));
  }
  if (draft.options.weight != "none") note_repeated_entries(draft);
  vertices.finish(1);
}

void read_array(GraphDraft& draft) {
  LineReader& lines = draft.lines;
  MatrixCells cells(draft);
  while (const auto words = next_words(lines)) cells.survey((*words)[0]);
  lines.rewind();
  const Vertex n = draft.vertex_count(read_size_line(draft, "ROWS COLUMNS")[0]);
  for (Vertex column = 0; column < n; ++column) {
    for (Vertex row = draft.undirected ? column : 0; row < n; ++row) {
      const auto words = next_words(lines);
      if (!words)
        lines.fail(fmt::format("the file ends before row {} of column {}", row + 1, column + 1));
      if (words->size() > 1) lines.fail("the entry is followed by " + cited((*words)[1]));
      cells.read(row, column, (*words)[0]);
    }
  }
  if (next_words(lines)) lines.fail("there are more entries than the matrix has cells");
  cells.finish();
  draft.name_by_numbers(1, n);
}

}  // namespace

Fit fit_of_matrix_market(const Opening& file) {
  if (is_banner(Words(lowered(file.preview.lines.front().text)))) return Fit::stated;
  return file.extension == ".mtx" ? Fit::named : Fit::no;
}

void read_matrix_market(GraphDraft& draft) {
  const Entries entries = read_banner(draft);
  draft.weights = "weights from the entries";
  if (entries == Entries::array) {
    read_array(draft);
  } else {
    draft.lines.never_rewind();
    read_coordinates(draft, entries == Entries::with_values);
  }
}

}  // namespace pathproof::detail
