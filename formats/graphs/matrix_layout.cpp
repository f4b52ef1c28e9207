#include <pathproof/formats/graphs/matrix_cells.hpp>
#include <pathproof/formats/graphs/matrix_layout.hpp>
#include <pathproof/formats/text/words.hpp>

#include <span>

namespace pathproof::detail {
namespace {

using Rows = std::span<const Row>;

bool is_filled(const Row& row) { return used_width(row.fields) > 0; }

// The one that cuts the first rows into the most numbers.
Dialect likeliest_dialect(const Preview& preview) {
  const auto numbers = [&](char delimiter) {
    constexpr std::size_t enough_rows = 20;
    std::size_t count = 0;
    for (const Row& row : first_rows(preview, {delimiter}, enough_rows)) {
      count += std::ranges::count_if(row.fields, looks_numeric) * (row.fields.size() > 1 ? 1 : 0);
    }
    return count;
  };
  return {std::ranges::max(TableKind().delimiters, {}, numbers)};
}

// A label may be NA, as a cell may.
bool is_name(std::string_view text) { return !marks_no_edge(text) && !looks_numeric(text); }

bool counts_up(std::span<const std::string> labels) {
  const std::size_t first = labels.front() == "0" ? 0 : 1;
  for (std::size_t i = 0; i < labels.size(); ++i) {
    if (labels[i] != std::to_string(first + i)) return false;
  }
  return true;
}

// R heads the columns V1, V2 or X1, X2 where it calls the rows 1, 2.
Fields as_the_rows_spell(std::span<const std::string> columns, const std::string& first_row) {
  Fields labels(columns.begin(), columns.end());
  for (const char prefix : {'V', 'X'}) {
    const auto has_prefix = [&](const std::string& label) { return label.starts_with(prefix); };
    if (labels.front() != prefix + first_row || !std::ranges::all_of(labels, has_prefix)) continue;
    for (std::string& label : labels) label.erase(0, 1);
  }
  return labels;
}

class Detector {
 public:
  Detector(const Preview& preview, bool labelled)
      : whole_file_(preview.whole_file), labelled_(labelled) {
    layout_.dialect = likeliest_dialect(preview);
    all_rows_ = first_rows(preview, layout_.dialect, preview.lines.size());
    rows_ = all_rows_;
  }

  MatrixLayout detect() {
    skip_titles();
    const auto stated_size = take_stated_size();
    if (std::ranges::none_of(rows_, is_filled)) return layout_;
    if (!take_header()) {
      layout_.has_row_labels = !is_cell(std::ranges::find_if(rows_, is_filled)->fields.front());
      layout_.size = size_by_shape();
    }
    if (stated_size) {
      layout_.evident = layout_.evident || (*stated_size == layout_.size && layout_.size > 3);
      layout_.size = *stated_size;
    }
    keep_rows();
    return layout_;
  }

 private:
  void drop_first_row() {
    layout_.preamble_lines = rows_.front().last_line;
    rows_ = rows_.subspan(1);
  }

  // Empty rows go with a title, or with the labels below them. Otherwise they may be the matrix's.
  void skip_titles() {
    for (auto row = rows_.begin(); row != rows_.end(); ++row) {
      if (!is_filled(*row)) continue;
      const bool title = used_width(row->fields) == 1 && !is_cell(row->fields.front());
      if (!title && layout_.titles == 0 && std::ranges::all_of(row->fields, is_cell)) return;
      while (rows_.begin() != row) drop_first_row();
      if (!title || rows_.size() == 1) return;
      drop_first_row();
      ++layout_.titles;
    }
  }

  std::optional<std::uint64_t> take_stated_size() {
    if (rows_.size() < 2 || rows_.front().fields.size() != 1) return std::nullopt;
    const auto size = whole_number(rows_.front().fields.front());
    if (size) drop_first_row();
    return size;
  }

  bool take_header() {
    const auto below = std::ranges::find_if(rows_.subspan(1), is_filled);
    if (below == rows_.end() || !is_filled(rows_.front())) return false;
    const auto header = std::span(rows_.front().fields).first(used_width(rows_.front().fields));
    const bool has_text = !std::ranges::all_of(header, is_cell);
    const std::string& first_label = below->fields.front();
    const auto labels_rows = [&](std::span<const std::string> columns) {
      if (columns.empty() || below->fields.size() <= columns.size()) return false;
      layout_.column_labels = as_the_rows_spell(columns, first_label);
      return std::ranges::count(layout_.column_labels, first_label) > 0 ||
             (used_width(below->fields) <= columns.size() + 1 && labels_later_rows());
    };
    if (labels_rows(header.subspan(1)) && (has_text || corner_heads_labels())) {
      layout_.has_row_labels = true;
      layout_.evident = labels_are_evident(header.front().empty());
    } else if (header.size() > 1 && (labelled_ || (header.front().empty() && !is_cell(header[1]) &&
                                                   !is_cell(first_label)))) {
      // The reader says which row's label heads no column.
      layout_.column_labels.assign(header.begin() + 1, header.end());
      layout_.has_row_labels = true;
    } else if (!header.front().empty() && labels_rows(header) && (has_text || counts_up(header))) {
      layout_.has_row_labels = true;
      layout_.evident = has_text && labels_are_evident(false);
    } else if ((has_text && std::ranges::all_of(header, is_name)) || numbers_the_columns(header)) {
      layout_.column_labels.assign(header.begin(), header.end());
    } else {
      layout_.column_labels.clear();
      return false;
    }
    layout_.size = layout_.column_labels.size();
    drop_first_row();
    return true;
  }

  // Then the first row's label is misspelt.
  [[nodiscard]] bool labels_later_rows() const {
    const Fields& labels = layout_.column_labels;
    const auto labelled = std::ranges::count_if(rows_.subspan(1), [&](const Row& row) {
      return is_filled(row) && std::ranges::count(labels, row.fields.front()) > 0;
    });
    return std::ranges::all_of(labels, is_name) &&
           2 * labelled >= std::ranges::count_if(rows_.subspan(1), is_filled);
  }

  // In the edge list `s 1 4`, `1 2 3`, the first row only seems to label the second.
  [[nodiscard]] bool labels_are_evident(bool empty_corner) const {
    const Fields& labels = layout_.column_labels;
    const auto is_labelled = [&](const Row& row) {
      return !is_filled(row) || std::ranges::count(labels, row.fields.front()) > 0;
    };
    if (labels.size() < 2) return empty_corner;
    return std::ranges::all_of(labels, is_name) ||
           ((empty_corner || labels.size() > 2) &&
            std::ranges::all_of(rows_.subspan(1), is_labelled));
  }

  // A symmetric matrix with an empty diagonal looks just like a smaller one with numbers as labels.
  bool corner_heads_labels() {
    if (labelled_) return true;
    if (!rows_.front().fields.front().empty()) return false;
    bool empty_diagonal = true;
    for (std::size_t i = 1; i < rows_.size(); ++i) {
      const Fields& fields = rows_[i].fields;
      if (!is_filled(rows_[i])) continue;
      if (std::ranges::count(layout_.column_labels, fields.front()) != 1) return false;
      empty_diagonal = empty_diagonal && (i >= fields.size() || fields[i].empty());
    }
    layout_.may_have_labels = empty_diagonal;
    return !empty_diagonal;
  }

  // pandas writes 0, 1, 2 above the columns. Only the row that is one too many shows it.
  [[nodiscard]] bool numbers_the_columns(std::span<const std::string> header) const {
    constexpr std::size_t too_long_for_chance = 20;
    const bool surplus_row =
        std::cmp_equal(std::ranges::count_if(rows_, is_filled), header.size() + 1);
    return header.size() > 2 && counts_up(header) &&
           (whole_file_ ? surplus_row : header.size() > too_long_for_chance);
  }

  // Empty fields at the end of every row are cells if that makes the matrix square.
  [[nodiscard]] std::size_t size_by_shape() const {
    const std::size_t labels = layout_.has_row_labels ? 1 : 0;
    const Fields& first = std::ranges::find_if(rows_, is_filled)->fields;
    std::size_t used = 0;
    bool has_gaps = false;
    for (const Row& row : rows_) {
      const auto fields = std::span(row.fields).first(used_width(row.fields));
      used = std::max(used, std::min(fields.size(), first.size()));
      has_gaps = has_gaps || std::ranges::count(fields, std::string()) > 0;
    }
    if (!whole_file_) return (has_gaps ? first.size() : used) - labels;
    const std::size_t filled_rows = std::ranges::count_if(rows_, is_filled);
    for (const std::size_t rows : {filled_rows, rows_.size()}) {
      if (used <= rows + labels && rows + labels <= first.size()) return rows;
    }
    return used - labels;
  }

  void keep_rows() {
    for (const Row& row : rows_) {
      if (!is_filled(row) && rows_.size() != layout_.size) continue;
      layout_.rows.emplace_back(row.fields.begin() + (layout_.has_row_labels ? 1 : 0),
                                row.fields.end());
    }
  }

  bool whole_file_;
  bool labelled_;
  std::vector<Row> all_rows_;
  Rows rows_;
  MatrixLayout layout_;
};

}  // namespace

bool is_cell(std::string_view text) { return !is_name(text) || is_word_for_none(text); }

MatrixLayout detect_matrix_layout(const Preview& preview, bool labelled) {
  return Detector(preview, labelled).detect();
}

}  // namespace pathproof::detail
