// What the events of Bundle Dijkstra must satisfy before its lemmas are checked on them.
#pragma once

#include <pathproof/audit/event_guard.hpp>
#include <pathproof/solvers/bundle/observer.hpp>

#include <utility>

namespace pathproof::detail {

// An observer's events come in the order of Algorithm 1. A trace may print its bundles anywhere,
// one vertex at a time, and need not mark the steps.
class BundleGuard : public EventGuard {
 public:
  using EventGuard::EventGuard;

  void start(Vertex vertex_count, Vertex source) {
    advance(Stage::waiting, Stage::constructing);
    vertex_count_ = vertex_count;
    require_vertex(source);
    vertices_.resize(vertex_count);
  }

  template <Weight W>
  void search(std::span<const Arc<W>> extracted) const {
    require(!extracted.empty(), "must list the vertex that it started from");
    require_in_order(stage_ == Stage::constructing);
    require_vertex(extracted.front().to);
    require_vertex(extracted.back().to);
  }

  void bundle(Vertex vertex, Vertex centre) {
    require(!std::exchange(vertices_[vertex].bundled, true), "is the second @bundle of its vertex");
    vertices_[vertex].in_heap = centre == vertex;
  }

  template <Weight W>
  void all_bundles(const Bundles<W>& bundles) {
    advance(Stage::constructing, Stage::between_iterations);
    const auto& [centre, radius, members, first] = bundles;
    const std::size_t n = vertex_count_;
    require(centre.size() == n && radius.size() == n && first.size() == n + 1 &&
                std::ranges::is_sorted(first) && first.back() <= members.size() &&
                std::ranges::all_of(centre, [&](Vertex v) { return v < n || v == no_vertex; }),
            "has arrays that do not fit the graph");
  }

  void extract(Vertex vertex) {
    require_vertex(vertex);
    if (is_trace()) {
      require(std::exchange(vertices_[vertex].in_heap, false),
              "names a vertex that is not in R, or has left the heap");
    } else {
      require_in_order(vertices_[vertex].labelled);
      advance(Stage::between_iterations, Stage::step_1);
    }
  }

  void label(Vertex vertex) {
    require_in_order(stage_ > Stage::constructing && stage_ < Stage::finished);
    require_vertex(vertex);
    vertices_[vertex].labelled = true;
  }

  void end_step_1() { advance(Stage::step_1, Stage::step_2); }
  void end_step_2() { advance(Stage::step_2, Stage::between_iterations); }
  void finish() { advance(Stage::between_iterations, Stage::finished); }
  void require_finished() const { require_finish_reported(stage_ == Stage::finished); }

 private:
  enum class Stage { waiting, constructing, between_iterations, step_1, step_2, finished };

  struct Record {
    bool bundled = false;
    bool in_heap = false;
    bool labelled = false;
  };

  void advance(Stage from, Stage to) { require_in_order(std::exchange(stage_, to) == from); }

  Stage stage_ = Stage::waiting;
  std::vector<Record> vertices_;
};

}  // namespace pathproof::detail
