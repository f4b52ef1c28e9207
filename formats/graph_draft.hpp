// A graph while a format's reader fills it in, with the checks that all formats share.
#pragma once

#include <pathproof/formats/read_graph.hpp>
#include <pathproof/formats/text/number_reader.hpp>

namespace pathproof::detail {

// A count that the file states, and where.
struct Declared {
  std::uint64_t count = 0;
  std::uint64_t line = 0;
  bool may_be_exceeded = false;
};

struct GraphDraft {
  GraphDraft(LineReader& input, const ReadOptions& given);

  LineReader& lines;
  const ReadOptions& options;
  NumberReader numbers;

  std::optional<Sentinel> no_edge;

  // One that is left out has a negative weight until the end, since it counts as one of those
  // declared, and its endpoints are vertices.
  std::vector<Edge<Exact>> edges;
  VertexNames names;
  // The source that the file states, else its first vertex.
  Vertex source = 0;
  Vertex first_through_vertex = 0;
  bool numbering_is_assumed = false;
  bool undirected = false;
  // Where a file gives each edge its own direction, the places in `edges` of the undirected ones.
  std::vector<std::size_t> two_way_edges;
  std::optional<Declared> declared_edges;
  std::uint64_t declared_vertices_line = 0;

  // For the summary.
  std::uint64_t missing_weights = 0;
  std::string format;
  std::string weights;
  std::vector<std::string> notes;

  // Each of these throws an InputError that names the current line.
  [[nodiscard]] Vertex vertex_count(std::string_view text);
  void declare_edges(std::string_view text);
  // For a count in a comment, which may take both directions of an edge as one.
  void declare_least_edges(std::string_view text, std::uint64_t line);
  // The text is empty if the edge has no weight. `lack` may then say what it lacks.
  [[nodiscard]] Exact weight(std::string_view text, std::string_view lack = "");
  [[nodiscard]] Vertex named_vertex(std::string_view name);
  // A whole number of 64 bits, in a file whose vertices are the ids that occur.
  [[nodiscard]] Vertex sparse_vertex(std::string_view id);
  void add_edge(Vertex from, Vertex to, Exact edge_weight);

  // Forgets what was read, and goes back to line 1.
  void start_again();
  // Where no count is declared, guesses it from the size of the file, to spare the copying.
  void reserve_likely_edges();
  void assume_unit_weights() { weights = "unit weights assumed"; }
  // Makes the vertices a run of numbers, once the edges are read.
  void name_by_numbers(Vertex first, Vertex count);
  // For edges that hold the ids as written: the vertices are a run of numbers, or those that occur.
  void number_vertices(Vertex first, Vertex count);
  void name_edge_ends();
  // Where names are text: points out a pair that look alike, and puts numbers in order.
  void finish_names();
  // Puts the vertices in numeric order, if their names are numbers.
  void sort_vertices();
  void renumber_edges(const std::vector<Vertex>& place);
};

// Vertices that are numbered from 0 or from 1, which only the ids that occur can tell.
class NumberedVertices {
 public:
  NumberedVertices(GraphDraft& draft, std::string_view count_text)
      : draft_(draft), count_(draft.vertex_count(count_text)), first_(draft.options.first_vertex) {}

  // The id as written, until `finish`.
  Vertex id(std::string_view text);
  void state_source(std::string_view text) { source_ = id(text); }
  // Refuses the id 0.
  void count_from_one() { first_ = 1; }
  // Names the vertices and renumbers the edges from 0. `usual_first` holds if no id decides.
  void finish(Vertex usual_first);

 private:
  [[noreturn]] void refuse(std::string_view text) const;

  GraphDraft& draft_;
  Vertex count_;
  // If the format or the user fixes it.
  std::optional<Vertex> first_;
  std::optional<Vertex> source_;
  std::uint64_t line_with_zero_ = 0;
  std::uint64_t line_with_count_ = 0;
};

}  // namespace pathproof::detail
