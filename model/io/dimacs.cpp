// The 9th DIMACS Challenge's `p sp n m` and `a u v w`, and the undirected `p edge` and `e u v`.
// SPLIB adds a title, `t`, and a source, `n s`.
#include <pathproof/model/io/formats.hpp>
#include <pathproof/model/io/name_text.hpp>
#include <pathproof/model/io/words.hpp>

#include <fmt/core.h>

namespace pathproof::detail {
namespace {

bool is_remark(std::string_view line) {
  line = trimmed(line);
  return line.empty() || line.front() == 'c' || line.front() == 'C' || line.starts_with("t ") ||
         is_comment(line);
}

class DimacsReader {
 public:
  explicit DimacsReader(GraphDraft& draft) : draft_(draft), lines_(draft.lines) {}

  void read() {
    while (const auto line = lines_.next()) {
      const Words words(*line);
      if (words[0] == "a" || words[0] == "e") {
        read_edge(words);
      } else if (words[0] == "p") {
        read_problem(words);
      } else if (words[0] == "n" && words.size() == 2 && numbered_) {
        numbered_->state_source(words[1]);
      } else if (!is_remark(*line)) {
        lines_.fail(
            fmt::format("a DIMACS line starts with c, t, p, n, a or e, not {}", cited(words[0])));
      }
    }
    if (unweighted_) draft_.assume_unit_weights();
    if (numbered_) return numbered_->finish(1);
    draft_.notes.emplace_back("no p line, so the vertices are the ids that occur");
    draft_.sort_vertices();
    draft_.source = 0;
  }

 private:
  void read_problem(const Words& words) {
    if (numbered_ || !draft_.edges.empty())
      lines_.fail("the p line must come once, before the edges");
    if (words.size() != 4 || !is_one_of(words[1], {"sp", "edge", "edges", "col"})) {
      lines_.fail("the p line must read 'p sp VERTICES EDGES' or 'p edge VERTICES EDGES'");
    }
    numbered_.emplace(draft_, words[2]);
    draft_.declare_edges(words[3]);
  }

  void read_edge(const Words& words) {
    const bool undirected = words[0] == "e";
    if (draft_.edges.empty()) {
      draft_.undirected = undirected;
      unweighted_ = undirected && words.size() == 3;
    }
    if (undirected != draft_.undirected) lines_.fail("the file mixes 'a' and 'e' lines");
    if (words.size() > (unweighted_ ? 3 : 4)) {
      lines_.fail(fmt::format("the edge is followed by {}", cited(words[unweighted_ ? 3 : 4])));
    }
    const Vertex from = vertex(words[1]);
    const Vertex to = vertex(words[2]);
    draft_.add_edge(from, to, unweighted_ ? Exact(1) : draft_.weight(words[3]));
  }

  Vertex vertex(std::string_view id) {
    return numbered_ ? numbered_->id(id) : draft_.sparse_vertex(id);
  }

  GraphDraft& draft_;
  LineReader& lines_;
  std::optional<NumberedVertices> numbered_;
  bool unweighted_ = false;
};

}  // namespace

bool looks_like_dimacs(const Preview& preview) {
  for (const Line& line : preview.lines) {
    if (is_remark(line.text)) continue;
    const Words words(line.text);
    if (words[0] == "p") return words.size() == 4 && (words[1] == "sp" || all_digits(words[2]));
    return words[0] == "a" && words.size() == 4 && all_digits(words[1]) && all_digits(words[2]);
  }
  return false;
}

void read_dimacs(GraphDraft& draft) {
  draft.format = "DIMACS";
  draft.weights = "weights from the edge lines";
  DimacsReader(draft).read();
}

}  // namespace pathproof::detail
