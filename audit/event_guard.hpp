// The base of each paper's guard. A paper's lemmas trust its events to make sense, so the guard
// refuses those that do not, in the same words whether an observer or a trace reports them.
#pragma once

#include <pathproof/model/graph.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace pathproof::detail {

// The message completes "the event ...", unless it starts with the event's name.
class RefusedEvent : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

// A trace has fewer kinds of event than an observer, and may leave some out, so a few rules hold
// for only one of the two.
enum class EventSource { observer, trace };

// "has '7' for u, which must be a whole number from 0 to 3"
[[nodiscard]] inline std::string bad_field_text(std::string_view value, std::string_view field,
                                                std::string_view wanted) {
  return fmt::format("has '{}' for {}, which must be {}", value, field, wanted);
}

[[nodiscard]] inline std::string whole_range_text(std::uint32_t least, std::uint32_t most) {
  return fmt::format("a whole number from {} to {}", least, most);
}

class EventGuard {
 public:
  explicit EventGuard(EventSource source, Vertex vertex_count = 0)
      : vertex_count_(vertex_count), source_(source) {}

  // Refusals start with this name from now on. A trace gives none, and quotes its line instead.
  void name_event(std::string_view event) { event_ = event; }

  void require(bool holds, std::string_view cause) const {
    if (!holds) refuse(cause);
  }

  void require_vertex(Vertex vertex) const {
    if (vertex < vertex_count_) return;
    require_in_order(vertex_count_ > 0);
    refuse(
        bad_field_text(std::to_string(vertex), "a vertex", whole_range_text(0, vertex_count_ - 1)));
  }

  void require_vertices(std::span<const Vertex> vertices) const {
    for (const Vertex vertex : vertices) require_vertex(vertex);
  }

 protected:
  [[noreturn]] void refuse(std::string_view cause) const {
    throw RefusedEvent(fmt::format("{}{}{}", event_, event_.empty() ? "" : " ", cause));
  }

  void require_in_order(bool holds) const {
    require(holds, "comes out of order, or an event before it was left out");
  }

  static void require_finish_reported(bool reported) {
    if (!reported) throw RefusedEvent("on_finish was not reported");
  }

  [[nodiscard]] bool is_trace() const { return source_ == EventSource::trace; }

  // What the reporter calls an event.
  [[nodiscard]] std::string_view spelt(std::string_view method, std::string_view line) const {
    return is_trace() ? line : method;
  }

  Vertex vertex_count_;

 private:
  EventSource source_;
  std::string_view event_;
};

}  // namespace pathproof::detail
