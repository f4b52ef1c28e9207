// LGL, as igraph writes it: `# vertex`, and below it a line `neighbour [weight]` for each edge.
#include <pathproof/formats/graphs/formats.hpp>
#include <pathproof/formats/text/words.hpp>

namespace pathproof::detail {

// Any edge list with short comments is much like it, so the headings must be like the names.
Fit fit_of_lgl(const Opening& file) {
  if (file.extension == ".lgl") return Fit::named;
  const Words first(file.preview.lines.front().text);
  if (first[0] != "#" || file.preview.first_data().empty()) return Fit::no;
  const bool numbered = all_digits(first[1]);
  const bool fits = std::ranges::all_of(file.preview.lines, [&](const Line& line) {
    const Words words(line.text);
    if (words[0] == "#") return words.size() == 2 && all_digits(words[1]) == numbered;
    return all_digits(words[0]) == numbered &&
           words[0].find_first_of(",;|") == std::string_view::npos &&
           (words.size() == 1 || (words.size() == 2 && looks_numeric(words[1])));
  });
  return fits ? Fit::likely : Fit::no;
}

void read_lgl(GraphDraft& draft) {
  LineReader& lines = draft.lines;
  draft.format = "LGL";
  draft.assume_unit_weights();
  std::optional<Vertex> from;
  bool weighted = false;
  while (const auto line = lines.next()) {
    const Words words(*line);
    if (words.empty()) continue;
    if (words[0] == "#" && words.size() == 2) {
      from = draft.named_vertex(words[1]);
      continue;
    }
    if (!from || words[0] == "#" || words.size() > 2) {
      lines.fail(
          "LGL has lines '# VERTEX', and below each, lines 'NEIGHBOUR' or 'NEIGHBOUR WEIGHT'");
    }
    if (draft.edges.empty()) weighted = words.size() == 2;
    if (!weighted && words.size() == 2)
      lines.fail("this edge has a weight, but the first has none");
    draft.add_edge(*from, draft.named_vertex(words[0]),
                   weighted ? draft.weight(words[1]) : Exact(1));
  }
  if (weighted) draft.weights = "weights from column 2";
  draft.finish_names();
}

}  // namespace pathproof::detail
