// Edges as people type them: `a -> b`, `a -> b 2` or `a -> b: 2`, and `a -- b` for both ways.
#include <pathproof/formats/graphs/formats.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/text/text.hpp>

namespace pathproof::detail {
namespace {

struct Arrow {
  std::string_view text;
  bool two_way = false;
  bool backward = false;
};

// A longer one comes before those that it holds.
constexpr Arrow arrows[] = {
    {"<->", true},       {"-->"},      {"->"},       {"=>"}, {"→"}, {"↔", true},
    {"<-", false, true}, {"--", true}, {" - ", true}};

struct ArrowRow {
  Arrow arrow;
  std::string_view from;
  std::string_view to;
  std::string_view weight;
};

std::optional<ArrowRow> arrow_row(std::string_view line) {
  const auto* arrow = std::ranges::find_if(
      arrows, [&](const Arrow& each) { return line.find(each.text) != std::string_view::npos; });
  if (arrow == std::end(arrows)) return std::nullopt;
  const std::size_t at = line.find(arrow->text);
  const Words left(line.substr(0, at));
  const Words right(line.substr(at + arrow->text.size()));
  const std::size_t weight_at = is_one_of(right[1], {":", "=", ","}) ? 2 : 1;
  if (left.size() != 1 || right.empty() || right.size() > weight_at + 1) return std::nullopt;
  ArrowRow row{*arrow, left[0], right[0], right[weight_at]};
  if (!row.weight.empty() && (row.to.ends_with(':') || row.to.ends_with(',')))
    row.to.remove_suffix(1);
  // `0 -> 1,2` lists neighbours, and `a -> b:2` or `a -> b;` would make a name of more than one.
  if (row.to.find_first_of(",;:([") != std::string_view::npos) return std::nullopt;
  if (row.from == "-" || row.to == "-") return std::nullopt;
  if (arrow->backward) std::swap(row.from, row.to);
  return row;
}

}  // namespace

Fit fit_of_arrows(const Opening& file) {
  std::size_t rows = 0;
  std::size_t spaced = 0;
  std::size_t dashed = 0;
  std::size_t joined = 0;
  for (const Line& line : file.preview.lines) {
    if (is_comment(line.text)) continue;
    ++rows;
    const std::string_view second = Words(line.text)[1];
    const auto row = arrow_row(line.text);
    if (std::ranges::count(arrows, second, &Arrow::text) > 0) {
      ++spaced;
    } else if (row && (row->weight.empty() || looks_numeric(row->weight))) {
      ++(second == "-" ? dashed : joined);
    }
  }
  // A dash may be a matrix's cell, and `a->b` a name.
  if (2 * spaced > rows || (dashed > 0 && spaced + dashed == rows)) return Fit::named;
  return 2 * (spaced + dashed + joined) > rows ? Fit::likely : Fit::no;
}

void read_arrows(GraphDraft& draft) {
  LineReader& lines = draft.lines;
  draft.format = "arrows";
  draft.assume_unit_weights();
  bool weighted = false;
  std::uint64_t comments = 0;
  while (const auto line = lines.next()) {
    if (trimmed(*line).empty()) continue;
    if (is_comment(*line)) {
      if (arrow_row(*line) && Words(*line)[0].size() > 2) {
        lines.fail(
            "this may be an edge or a comment; put a space after a comment's mark, and use a table "
            "for such names");
      }
      ++comments;
      continue;
    }
    const auto row = arrow_row(*line);
    if (!row) lines.fail("an edge must read 'FROM -> TO' or 'FROM -> TO WEIGHT'");
    if (draft.edges.empty()) weighted = !row->weight.empty();
    if (!weighted && !row->weight.empty())
      lines.fail("this edge has a weight, but the first has none");
    const Vertex from = draft.named_vertex(row->from);
    const Vertex to = draft.named_vertex(row->to);
    if (row->arrow.two_way) draft.two_way_edges.push_back(draft.edges.size());
    draft.add_edge(from, to, weighted ? draft.weight(row->weight) : Exact(1));
  }
  if (weighted) draft.weights = "weights from the ends of the lines";
  if (comments > 0) draft.notes.push_back(quantity(comments, "comment line") + " skipped");
  draft.finish_names();
}

}  // namespace pathproof::detail
