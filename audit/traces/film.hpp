// The state of a search at each step of its trace, for a person to step through.
#pragma once

#include <pathproof/audit/traces/traced_run.hpp>

namespace pathproof::detail {

struct NamedSet {
  std::string name;
  std::string text;
  // The vertices that the drawing marks with the name.
  std::vector<Vertex> members = {};
};

struct Frame {
  std::size_t line;
  Place place;
  std::vector<NamedSet> sets;
  // The line as it was printed, and each vertex's label or nothing.
  std::string text = {};
  std::vector<std::string> labels = {};
};

struct FilmedCall {
  std::size_t depth;
  std::string arguments;
  std::string result;
  // The last is 0 if it never returned.
  std::size_t first_line;
  std::size_t last_line;
};

struct Film {
  const TracedPaper* paper;
  Vertex first_vertex;
  // The graph that was searched, which a transform may have made.
  Case searched;
  bool is_transformed = false;
  // At least one, in the order of the trace. A long trace has only those near the failing line.
  std::vector<Frame> frames;
  std::vector<FilmedCall> calls;
  std::size_t line_count = 0;
};

// Empty if the trace has no step or cannot be read, or if its graph is too large to follow by eye.
// A failing line of 0 is the trace's end.
[[nodiscard]] std::optional<Film> film_of(const TraceSettings& settings, const Case& input,
                                          std::string_view trace, std::size_t failing);

// What a paper's `film` tells of each step.
class Camera {
 public:
  Camera(const TracedRun& run, Film& film, std::size_t failing);

  void label(Vertex vertex, const Exact& value) { labels_[vertex] = value.to_string(); }
  // `sets` is called only if the line is near enough to the failing one.
  void shoot(std::size_t line, const Place& place,
             const std::function<std::vector<NamedSet>()>& sets);
  void add_call(FilmedCall call);

  // In the program's own numbering.
  [[nodiscard]] std::string name(Vertex vertex) const;
  [[nodiscard]] NamedSet set(std::string name, std::vector<Vertex> members) const;

 private:
  Film& film_;
  std::size_t first_;
  std::vector<std::string> texts_;
  std::vector<std::string> labels_;
};

// What a line does, in a paper whose lines each move one vertex or one edge among a few sets.
struct LineEffect {
  enum class Fields { none, vertex, labelled_vertex, edge };
  std::string_view name;
  Fields fields;
  Place place;
  std::string_view joins = {};
  std::string_view leaves = {};
};

// Lines with no effect are no steps.
void film_effects(const TracedRun& run, Camera& camera, std::initializer_list<LineEffect> effects);

}  // namespace pathproof::detail
