// Adjacency matrices, with or without labels. The cell in row i and column j is the edge i -> j.
#include <pathproof/formats/graphs/formats.hpp>
#include <pathproof/formats/graphs/matrix_cells.hpp>
#include <pathproof/formats/graphs/matrix_layout.hpp>
#include <pathproof/formats/tables/columns.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

bool is_zero(std::string_view cell) {
  const std::string_view mantissa = cell.substr(0, cell.find_first_of("eE"));
  return looks_numeric(cell) && mantissa.find_first_not_of("0.,+-") == std::string_view::npos;
}

// Whether the cells are such as a table of edges would seldom have.
bool has_a_matrix_pattern(const MatrixLayout& layout, const std::optional<Sentinel>& no_edge) {
  const std::vector<Fields>& rows = layout.rows;
  const std::size_t known = std::min(rows.size(), layout.size);
  bool hollow = true;
  bool symmetric = layout.size > 2 && known > 2;
  bool binary = symmetric;
  for (std::size_t i = 0; i < known; ++i) {
    if (rows[i].size() < known) continue;
    const std::string& own = rows[i][i];
    hollow = hollow && (marks_no_edge(own) || is_word_for_none(own) || is_zero(own) ||
                        (no_edge && no_edge->matches(own)));
    for (std::size_t j = 0; j < known; ++j) {
      symmetric = symmetric && i < rows[j].size() && rows[i][j] == rows[j][i] && own == rows[0][0];
      binary = binary && is_one_of(rows[i][j], {"0", "1"});
    }
  }
  return hollow || symmetric || binary;
}

// A slip or two still leaves it a matrix, to be refused as one.
bool is_mostly_cells(const MatrixLayout& layout) {
  std::size_t cells = 0;
  std::size_t whole_rows = 0;
  for (const Fields& row : layout.rows) {
    if (row.size() < layout.size || used_width(row) > layout.size) continue;
    ++whole_rows;
    cells +=
        std::count_if(row.begin(), row.begin() + static_cast<std::ptrdiff_t>(layout.size), is_cell);
  }
  return 2 * whole_rows > layout.rows.size() && 2 * cells > whole_rows * layout.size;
}

// `u,v,w,x` may as well be the names of four vertices.
bool heads_edges(const Fields& header, const ReadOptions& options) {
  const auto is_word = [](const std::string& label) { return label.size() > 1; };
  return is_edge_header(header, {}) &&
         (std::ranges::any_of(header, is_word) || options.weight || options.from || options.to);
}

class MatrixReader {
 public:
  MatrixReader(GraphDraft& draft, bool labelled)
      : draft_(draft),
        lines_(draft.lines),
        layout_(detect_matrix_layout(lines_.preview(), labelled)) {}

  void read() {
    name_columns();
    survey();
    lines_.rewind();
    comments_ = 0;
    std::vector<bool> has_row(layout_.size);
    for (Vertex place = 0; next_row(); ++place) {
      const Vertex from = layout_.has_row_labels ? labelled_vertex() : place;
      if (has_row[from]) lines_.fail(fmt::format("there are two rows for {}", cited(fields()[0])));
      has_row[from] = true;
      for (Vertex to = 0; to < layout_.size; ++to)
        cells_.read(from, to, fields()[first_cell() + to]);
    }
    describe();
    if (draft_.names.size() == 0) {
      draft_.name_by_numbers(0, static_cast<Vertex>(layout_.size));
    } else {
      draft_.finish_names();
    }
  }

 private:
  [[nodiscard]] const std::vector<std::string_view>& fields() const { return splitter_.fields(); }
  [[nodiscard]] std::size_t first_cell() const { return layout_.has_row_labels ? 1 : 0; }

  void name_columns() {
    while (lines_.line_number() < layout_.preamble_lines) lines_.next();
    for (const std::string& label : layout_.column_labels) {
      const Vertex known = draft_.names.size();
      if (label.empty() || draft_.named_vertex(label) != known) {
        lines_.fail(label.empty() ? "a column has no label"
                                  : "there are two columns for " + cited(label));
      }
    }
    if (!layout_.column_labels.empty() && layout_.column_labels.size() != layout_.size) {
      lines_.fail("the labels are not as many as the size above them");
    }
  }

  // Checks the shape, and learns how the file says that there is no edge.
  void survey() {
    std::size_t filled = 0;
    std::size_t empty = 0;
    keeps_empty_rows_ = true;
    while (next_row()) {
      const std::size_t used = used_width(fields());
      const std::size_t wanted = first_cell() + layout_.size;
      if (used == 0) {
        empty += fields().size() >= wanted ? 1 : 0;
        continue;
      }
      if (fields().size() < wanted || used > wanted) {
        lines_.fail(fmt::format("the row has {}, but the matrix has {}",
                                quantity(used - first_cell(), "cell"),
                                quantity(layout_.size, "column")));
      }
      if (++filled > layout_.size) refuse_shape("more");
      for (std::size_t i = first_cell(); i < wanted; ++i) cells_.survey(fields()[i]);
    }
    // An empty row is a vertex without edges, or else a spreadsheet's padding.
    keeps_empty_rows_ = filled < layout_.size;
    if (!keeps_empty_rows_) return;
    if (layout_.has_row_labels || filled + empty != layout_.size)
      refuse_shape(std::to_string(filled));
    cells_.survey("");
  }

  [[noreturn]] void refuse_shape(std::string_view rows) const {
    lines_.fail(fmt::format("a matrix of {} needs as many rows, and this has {}",
                            quantity(layout_.size, "column"), rows));
  }

  bool next_row() {
    while (const auto line = lines_.next()) {
      if (lines_.line_number() <= layout_.preamble_lines) continue;
      if (is_comment(*line) && !is_labelled_row(*line)) {
        ++comments_;
        continue;
      }
      if (const auto fault = splitter_.split(*line)) lines_.fail(*fault);
      if (used_width(fields()) > 0) return true;
      if (keeps_empty_rows_ && fields().size() >= std::max<std::size_t>(layout_.size, 2))
        return true;
    }
    return false;
  }

  [[nodiscard]] bool is_labelled_row(std::string_view line) const {
    RowSplitter alone(layout_.dialect);
    return layout_.has_row_labels && !layout_.column_labels.empty() && !alone.split(line) &&
           draft_.names.find(alone.fields().front());
  }

  Vertex labelled_vertex() {
    const std::string_view label = fields().front();
    if (layout_.column_labels.empty()) return draft_.named_vertex(label);
    if (const auto vertex = draft_.names.find(label)) return *vertex;
    lines_.fail(fmt::format("the row's label {} heads no column; {}", cited(label),
                            draft_.names.suggestion(label)));
  }

  void describe() {
    draft_.format = draft_.names.size() == 0 ? "matrix without labels" : "matrix with labels";
    draft_.weights = "weights from the cells";
    cells_.finish();
    if (layout_.titles > 0)
      draft_.notes.push_back(quantity(layout_.titles, "title line") + " skipped");
    if (comments_ > 0) draft_.notes.push_back(quantity(comments_, "comment line") + " skipped");
  }

  GraphDraft& draft_;
  LineReader& lines_;
  MatrixLayout layout_;
  RowSplitter splitter_{layout_.dialect, [this] { return lines_.next(); }};
  MatrixCells cells_{draft_};
  bool keeps_empty_rows_ = false;
  std::uint64_t comments_ = 0;
};

}  // namespace

Fit fit_of_matrix(const Opening& file) {
  const MatrixLayout layout = detect_matrix_layout(file.preview, false);
  if (!is_mostly_cells(layout)) return Fit::no;
  if (layout.evident) return Fit::likely;
  if (layout.size < 2 || heads_edges(layout.column_labels, file.options)) return Fit::no;
  const std::size_t rows = layout.rows.size();
  const bool square = file.preview.whole_file ? rows == layout.size : rows <= layout.size;
  // Rows of two or three numbers are edges unless they are square. Longer ones seldom are.
  const bool wide = layout.size > 3;
  if (!square && !(wide && rows > 1 && rows <= layout.size + 1)) return Fit::no;
  std::optional<Sentinel> no_edge;
  if (file.options.no_edge) no_edge.emplace(*file.options.no_edge);
  if (has_a_matrix_pattern(layout, no_edge) &&
      (square || !is_edge_header(layout.column_labels, {})))
    return Fit::likely;
  return wide || !layout.column_labels.empty() || layout.preamble_lines > 0 ? Fit::possible
                                                                            : Fit::no;
}

Fit fit_of_labelled_matrix(const Opening& file) {
  return detect_matrix_layout(file.preview, false).may_have_labels ? Fit::likely : Fit::no;
}

void read_matrix(GraphDraft& draft) { MatrixReader(draft, false).read(); }
void read_labelled_matrix(GraphDraft& draft) { MatrixReader(draft, true).read(); }

}  // namespace pathproof::detail
