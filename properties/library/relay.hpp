// The base of the observers that stand between a user's solver and a paper's watcher. A relay notes
// which kinds of event came, and shows each to the paper's guard first. A refusal makes the check
// inconclusive.
#pragma once

#include <pathproof/audit/event_guard.hpp>
#include <pathproof/audit/findings.hpp>
#include <pathproof/generators/case.hpp>

namespace pathproof::detail {

template <class Guard>
class Relay {
 public:
  [[nodiscard]] const Guard& guard() const { return guard_; }

 protected:
  template <class... Arguments>
  explicit Relay(Findings& findings, const Arguments&... for_guard)
      : findings_(findings), guard_(EventSource::observer, for_guard...) {}

  Guard& note(std::string_view event) {
    findings_.reach(event);
    guard_.name_event(event);
    return guard_;
  }

  // The lemmas are judged on what on_start reports, so that must be what the solver was asked.
  void require_as_asked(bool holds, std::string_view what) const {
    guard_.require(holds, fmt::format("did not report the {} that the solver was given", what));
  }

  void require_untransformed(const Graph<TestWeight>& graph, Vertex source,
                             const Case& input) const {
    require_as_asked(source == input.source && graph.vertex_count() == input.graph.vertex_count &&
                         graph.edge_count() == input.directed_edges().edges.size(),
                     "graph and source");
  }

 private:
  Findings& findings_;
  Guard guard_;
};

}  // namespace pathproof::detail
