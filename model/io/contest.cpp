// Contest files: `n m`, `n m s` or `n m s t`, on one line or more, and then `u v w` or `u v`.
#include <pathproof/model/io/formats.hpp>
#include <pathproof/model/io/limits.hpp>
#include <pathproof/model/io/name_text.hpp>
#include <pathproof/model/io/words.hpp>

#include <fmt/core.h>

#include <span>
#include <utility>

namespace pathproof::detail {
namespace {

constexpr std::size_t longest_header = 4;

std::uint64_t value_of(std::string_view word) { return whole_number(word).value_or(UINT64_MAX); }

// A first line as wide as the rest may be counts or an edge. It is counts if the rest agrees with
// it, and also if the rest is a slip away from that: refusing a file is better than misreading it.
bool first_line_fits_as_counts(const Preview& preview) {
  const Words first(preview.lines.front().text);
  const std::uint64_t n = value_of(first[0]);
  const std::uint64_t m = value_of(first[1]);
  if (n == 0 || (first.size() == 3 && value_of(first[2]) > n)) return false;
  const auto rest = std::span(preview.lines).subspan(1);
  std::size_t out_of_range = 0;
  bool n_is_an_id = false;
  bool m_is_an_id = false;
  for (const Line& line : rest) {
    const Words words(line.text);
    const std::uint64_t from = value_of(words[0]);
    const std::uint64_t to = value_of(words[1]);
    out_of_range += std::max(from, to) > n ? 1 : 0;
    n_is_an_id = n_is_an_id || from == n || to == n;
    m_is_an_id = m_is_an_id || from == m || to == m;
  }
  if (preview.whole_file && rest.size() == m) return out_of_range <= (n > 1 ? 1 : 0);
  if (out_of_range > 0 || n == 1) return false;
  if (rest.size() > m) return preview.whole_file && !n_is_an_id && rest.size() == m + 1;
  const bool sparse_ids = (n > max_file_vertices && n_is_an_id) || (m > n && m_is_an_id);
  return !sparse_ids;
}

class ContestReader {
 public:
  explicit ContestReader(GraphDraft& draft) : draft_(draft), lines_(draft.lines) {}

  void read() {
    while (const auto line = lines_.next()) {
      const Words words(*line);
      if (words.empty() || is_comment(words[0])) continue;
      if (!draft_.edges.empty() || !continues_header(words)) {
        read_edge(words);
        continue;
      }
      for (std::size_t i = 0; i < words.size(); ++i) read_header_word(words[i]);
    }
    if (header_words_ < 2) lines_.fail("the file ends before the number of edges");
    draft_.format = fmt::format("contest ({})", std::string_view("n m s t", 2 * header_words_ - 1));
    draft_.weights = "weights from column 3";
    if (width_ == 2) draft_.assume_unit_weights();
    // The forms that state a source come from judges that count from 0, and from `gate`.
    vertices_->finish(header_words_ > 2 ? 0 : 1);
  }

 private:
  // After the counts, a line of `s` or `s t` is told from an edge by its width and by the count.
  [[nodiscard]] bool continues_header(const Words& words) const {
    if (header_words_ < 2) return true;
    if (header_words_ > 2 || words.size() > 2) return false;
    const Preview& preview = lines_.preview();
    const auto later = std::ranges::count_if(preview.lines, [&](const Line& line) {
      return line.number > lines_.line_number() && !is_comment(line.text);
    });
    if (preview.whole_file) return std::cmp_equal(later, draft_.declared_edges->count);
    return Words(preview.lines.back().text).size() > words.size();
  }

  void read_header_word(std::string_view word) {
    switch (header_words_++) {
      case 0:
        vertices_.emplace(draft_, word);
        break;
      case 1:
        draft_.declare_edges(word);
        break;
      case 2:
        vertices_->state_source(word);
        break;
      case 3:
        vertices_->id(word);
        break;
      default:
        lines_.fail("a contest file starts with 'n m', 'n m s' or 'n m s t'");
    }
  }

  void read_edge(const Words& words) {
    if (draft_.edges.empty() && words.size() == 2) width_ = 2;
    if (words.size() > width_) {
      lines_.fail(fmt::format("the edge is followed by {}{}", cited(words[width_]),
                              width_ == 2 ? ", but the first edge has its weight missing" : ""));
    }
    const Vertex from = vertices_->id(words[0]);
    const Vertex to = vertices_->id(words[1]);
    const bool surplus = draft_.edges.size() == draft_.declared_edges->count;
    draft_.add_edge(from, to, width_ == 2 || surplus ? Exact(1) : draft_.weight(words[2]));
  }

  GraphDraft& draft_;
  LineReader& lines_;
  std::optional<NumberedVertices> vertices_;
  std::size_t header_words_ = 0;
  std::size_t width_ = 3;
};

}  // namespace

bool looks_like_contest(const Preview& preview) {
  const auto is_data = [](const Line& line) { return !is_comment(line.text); };
  const auto first_line = std::ranges::find_if(preview.lines, is_data);
  if (first_line == preview.lines.end()) return false;
  const Words first(first_line->text);
  if (!first.all_whole() || first.size() > longest_header) return false;
  if (first.size() == 1) return true;

  const auto rest = std::span(first_line + 1, preview.lines.end());
  const auto as_wide = std::ranges::count_if(
      rest, [&](const Line& line) { return Words(line.text).size() == first.size(); });
  if (2 * static_cast<std::size_t>(as_wide) < rest.size()) {
    // No edge list starts with a line of another width, but comments may be of any.
    const auto next = std::ranges::find_if(rest, is_data);
    if (next != rest.end() && Words(next->text).size() != first.size()) return true;
  }
  if (first.size() == longest_header) return rest.empty();
  return first_line == preview.lines.begin() && first_line_fits_as_counts(preview);
}

void read_contest(GraphDraft& draft) { ContestReader(draft).read(); }

}  // namespace pathproof::detail
