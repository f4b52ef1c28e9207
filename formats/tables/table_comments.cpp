#include <pathproof/formats/tables/table_comments.hpp>
#include <pathproof/formats/text/words.hpp>

namespace pathproof::detail {
namespace {

// `% sym posweighted`, and perhaps `% EDGES VERTICES VERTICES` below it.
std::optional<TableComments> read_konect(GraphDraft& draft) {
  const std::vector<Line>& lines = draft.lines.preview().lines;
  const Words kind(lines.front().text);
  const bool weighted = kind[2].ends_with("weighted") || kind[2].ends_with("signed");
  if (kind[0] != "%" || kind.size() != 3 || !is_one_of(kind[1], {"sym", "asym", "bip"}) ||
      !(weighted || is_one_of(kind[2], {"positive", "dynamic"}))) {
    return std::nullopt;
  }
  if (kind[1] == "bip" && !draft.options.format) {
    draft.lines.fail_at(
        lines.front().number,
        "this is a bipartite KONECT network, in which one number names a different "
        "vertex in each column; put a letter before those of one column, and remove this line");
  }
  if (kind[1] == "sym") draft.undirected = true;
  // In the other kinds a row may stand for several edges.
  if (const Words size(lines.size() > 1 ? std::string_view(lines[1].text) : "");
      is_one_of(kind[2], {"unweighted", "posweighted"}) && size[0] == "%" && size.size() == 4 &&
      all_digits(size[1])) {
    draft.declare_least_edges(size[1], lines[1].number);
  }
  return TableComments{.weight_is_third = weighted};
}

}  // namespace

TableComments read_leading_comments(GraphDraft& draft) {
  if (const auto konect = read_konect(draft)) return *konect;
  bool says_undirected = false;
  for (const Line& line : draft.lines.preview().lines) {
    if (!is_comment(line.text)) break;
    const std::string lower = lowered(trimmed(line.text).substr(1));
    const Words words(lower);
    says_undirected = says_undirected || is_one_of(words[0], {"undirected", "sym"});
    // SNAP's `# Nodes: 7 Edges: 9` is the only sign that such a file was cut short.
    if (words[0] == "nodes:" && words[2] == "edges:" && all_digits(words[3])) {
      draft.declare_least_edges(words[3], line.number);
    }
  }
  if (says_undirected && !draft.options.undirected) {
    draft.notes.emplace_back("a comment calls the graph undirected, and --undirected reads it so");
  }
  return {};
}

}  // namespace pathproof::detail
