#include <pathproof/formats/graph_draft.hpp>
#include <pathproof/formats/limits.hpp>
#include <pathproof/formats/text/look_alikes.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/large_vector.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <filesystem>

namespace pathproof::detail {
namespace {

std::uint64_t count_within(const LineReader& lines, std::uint64_t line, std::string_view text,
                           std::string_view things, std::uint64_t limit) {
  if (!all_digits(text)) {
    lines.fail_at(
        line, fmt::format("the number of {} must be a whole number, not {}", things, cited(text)));
  }
  const std::uint64_t count = whole_number(text).value_or(UINT64_MAX);
  if (count > limit) {
    lines.fail_at(line, fmt::format("the number of {}, {}, is beyond the limit of {}", things,
                                    cited(text), with_commas(limit)));
  }
  return count;
}

// Zero for a pipe.
std::uint64_t stored_bytes(const LineReader& lines) {
  std::error_code unknown;
  const std::uint64_t bytes = std::filesystem::file_size(lines.path(), unknown);
  return unknown ? 0 : bytes;
}

}  // namespace

GraphDraft::GraphDraft(LineReader& input, const ReadOptions& given)
    : lines(input), options(given), numbers(input, "weight", given.allow_large) {
  if (options.no_edge) no_edge.emplace(*options.no_edge);
  numbers.offer_decimal_mark(options.decimal_mark);
}

Vertex GraphDraft::vertex_count(std::string_view text) {
  declared_vertices_line = lines.line_number();
  const std::uint64_t count =
      count_within(lines, lines.line_number(), text, "vertices", max_file_vertices);
  if (count == 0) lines.fail("the graph has no vertices");
  return static_cast<Vertex>(count);
}

void GraphDraft::declare_edges(std::string_view text) {
  const std::uint64_t line = lines.line_number();
  declared_edges = {count_within(lines, line, text, "edges", max_file_edges), line};
  // A header may lie, so reserve no more than the file's size could hold.
  constexpr std::uint64_t shortest_line = 4;
  reserve_large(edges, std::min(declared_edges->count, stored_bytes(lines) / shortest_line));
}

void GraphDraft::start_again() {
  lines.rewind();
  edges.clear();
  two_way_edges.clear();
  notes.clear();
  missing_weights = 0;
  names = {};
  source = 0;
}

void GraphDraft::reserve_likely_edges() {
  constexpr std::uint64_t most = 1U << 24U;
  const std::vector<Line>& sample = lines.preview().lines;
  std::uint64_t sample_bytes = sample.size();
  for (const Line& line : sample) sample_bytes += line.text.size();
  const std::uint64_t likely = stored_bytes(lines) / (sample_bytes / sample.size());
  reserve_large(edges, std::min(most, likely + likely / 4));
}

void GraphDraft::declare_least_edges(std::string_view text, std::uint64_t line) {
  declared_edges = {count_within(lines, line, text, "edges", max_file_edges), line, true};
}

Exact GraphDraft::weight(std::string_view text, std::string_view lack) {
  if (no_edge && no_edge->matches(text)) return Exact(-1);
  if (text.empty()) [[unlikely]] {
    if (options.weight == "none") return Exact(1);
    if (!options.missing_weight || options.missing_weight->empty()) {
      lines.fail(fmt::format(
          "the weight is missing{}; --missing-weight 1 gives such edges that weight, and --weight "
          "none gives it to every edge",
          lack));
    }
    ++missing_weights;
    text = *options.missing_weight;
    if (no_edge && no_edge->matches(text)) return Exact(-1);
  }
  if (!is_digit(text.front()) && !text.starts_with('-')) [[unlikely]] {
    if (is_infinite(text)) {
      lines.fail(fmt::format("the weight {} is infinite; --no-edge inf leaves such edges out",
                             cited(text)));
    }
    if (is_word_for_none(text)) {
      lines.fail(fmt::format("the weight {} is not a number; --no-edge {} leaves such edges out",
                             cited(text), shell_word(text)));
    }
  }
  Exact value = numbers.read(text);
  if (no_edge && no_edge->matches(value)) return Exact(-1);
  if (value.is_negative()) lines.fail(fmt::format("the weight {} is negative", cited(text)));
  return value;
}

Vertex GraphDraft::named_vertex(std::string_view name) {
  if (name.empty()) lines.fail("an endpoint is missing");
  const Vertex vertex = names.add(name);
  if (names.size() > max_file_vertices) {
    lines.fail("there are more vertices than the limit of " + with_commas(max_file_vertices));
  }
  return vertex;
}

Vertex GraphDraft::sparse_vertex(std::string_view id) {
  if (!id.empty() && !whole_number(id)) {
    lines.fail(fmt::format("the vertex id {} is not a whole number of 64 bits", cited(id)));
  }
  return named_vertex(without_leading_zeros(id));
}

void GraphDraft::add_edge(Vertex from, Vertex to, Exact edge_weight) {
  if (declared_edges && edges.size() == declared_edges->count && !declared_edges->may_be_exceeded) {
    lines.fail(fmt::format("there are more edges than the {} that line {} declares",
                           with_commas(declared_edges->count), declared_edges->line));
  }
  if (edges.size() == max_file_edges) {
    lines.fail("there are more edges than the limit of " + with_commas(max_file_edges));
  }
  edges.push_back({from, to, std::move(edge_weight)});
}

void GraphDraft::name_by_numbers(Vertex first, Vertex count) {
  // They cost the file nothing, but every solver takes memory for them.
  if (count > max_spare_vertices + 4 * edges.size() && !options.allow_large) {
    lines.fail_at(
        declared_vertices_line,
        fmt::format("the file declares {} vertices, which all take memory, but holds only {}; {}",
                    with_commas(count), quantity(edges.size(), "edge"), lifting_advice));
  }
  names = VertexNames(first, count);
}

void GraphDraft::name_edge_ends() {
  for (Edge<Exact>& edge : edges) {
    edge.from = named_vertex(std::to_string(edge.from));
    edge.to = named_vertex(std::to_string(edge.to));
  }
}

void GraphDraft::finish_names() {
  if (const auto pair = find_look_alikes(names)) {
    notes.push_back(fmt::format("{} and {} are different vertices", cited(names[pair->first]),
                                cited(names[pair->second])));
  }
  sort_vertices();
}

void GraphDraft::number_vertices(Vertex first, Vertex count) {
  name_by_numbers(first, count);
  for (Edge<Exact>& edge : edges) {
    edge.from -= first;
    edge.to -= first;
  }
}

void GraphDraft::sort_vertices() {
  const std::vector<Vertex> place = names.sort_if_numbers();
  if (place.empty()) return;
  source = place[source];
  renumber_edges(place);
}

void GraphDraft::renumber_edges(const std::vector<Vertex>& place) {
  for (Edge<Exact>& edge : edges) {
    edge.from = place[edge.from];
    edge.to = place[edge.to];
  }
}

Vertex NumberedVertices::id(std::string_view text) {
  const std::uint64_t number = whole_number(text).value_or(UINT64_MAX);
  if (number == 0 || number >= count_) [[unlikely]] {
    if (number == 0 ? first_ == 1 || line_with_count_ != 0
                    : number > count_ || first_ == 0 || line_with_zero_ != 0) {
      refuse(text);
    }
    (number == 0 ? line_with_zero_ : line_with_count_) = draft_.lines.line_number();
  }
  return static_cast<Vertex>(number);
}

void NumberedVertices::refuse(std::string_view text) const {
  if (text.empty()) draft_.lines.fail("an endpoint is missing");
  if (!all_digits(text.substr(text.starts_with('-') ? 1 : 0))) {
    draft_.lines.fail(fmt::format("the vertex id {} is not a whole number", cited(text)));
  }
  std::string numbering;
  if (first_) {
    numbering = fmt::format(", numbered from {}", *first_);
  } else if (line_with_zero_ != 0) {
    numbering = fmt::format(", and line {} uses the id 0", line_with_zero_);
  } else if (line_with_count_ != 0) {
    numbering = fmt::format(", and line {} uses the id {}", line_with_count_, count_);
  }
  draft_.lines.fail(fmt::format("the vertex id {} is out of range: the file declares {}{}",
                                cited(text), quantity(count_, "vertex", "vertices"), numbering));
}

void NumberedVertices::finish(Vertex usual_first) {
  // Where no edge touches the id 0 or the id n, a source with that id settles the numbering.
  const auto asked = whole_number(draft_.options.source.value_or(""));
  if (!first_ && (asked == 0 || asked == count_)) usual_first = asked == 0 ? 0 : 1;
  Vertex first = first_.value_or(line_with_zero_ != 0 ? 0 : 1);
  if (!first_ && line_with_zero_ == 0 && line_with_count_ == 0) {
    draft_.numbering_is_assumed = asked != 0 && asked != count_;
    first = usual_first;
    draft_.notes.push_back(fmt::format("ids assumed to count from {}", first));
  } else if (first != usual_first) {
    draft_.notes.push_back(fmt::format("ids count from {}", first));
  }
  draft_.number_vertices(first, count_);
  draft_.source = source_.value_or(first) - first;
}

}  // namespace pathproof::detail
