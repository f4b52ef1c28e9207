// Follows the loop of Algorithm 3 through a trace, to find a key that D was denied, or was wrongly
// given. Only a key at its true distance can matter to a lemma, so only those are followed.
#pragma once

#include <pathproof/properties/bmssp/trace/calls.hpp>
#include <pathproof/properties/bmssp/trace/open_ties.hpp>

namespace pathproof::detail::bmssp_claims {

class LoopFollower {
 public:
  LoopFollower(const TracedRun& run, const TracedCalls& trace, const TrueTree& tree,
               const BoundRanker& ranker);

  // Goes as far as the event, or the first departure. If the event is a return, its call stays
  // open.
  [[nodiscard]] std::optional<Departure> follow(const TracedEvent& last);

  // Of the call that is open. A key that D must still hold.
  [[nodiscard]] std::optional<Vertex> key_left() const;
  // Where that key should have gone into D, if the trace does not show D.
  [[nodiscard]] Place way_in(Vertex key) const;
  // What the last iteration should have done by this line, and did not.
  [[nodiscard]] std::optional<Departure> omission(std::size_t line);
  // Of the call that is open or, if that has only begun, of its caller. A pair with one of these
  // keys that D should not have been given.
  [[nodiscard]] std::optional<Departure> wrong_gift(std::span<const Vertex> keys) const;

 private:
  struct Loop {
    const TracedCall* call;
    Limit B;
    std::set<Vertex> complete_sources = {};
    const TracedCall* last_child = nullptr;
    // The union of the U_i, and for each vertex the edges of shortest paths to it from there.
    std::set<Vertex> done = {};
    std::map<Vertex, std::size_t> ways_seen = {};
    // The keys that D must hold, nearest first, each with the place that puts it there.
    std::map<Rank, Place> waiting = {};
    // Those that have become so in this iteration, and whether they were complete by then.
    std::map<Vertex, bool> due = {};
    // The keys that the trace has put in D at their true distances.
    std::set<Vertex> held = {};
    std::set<Vertex> prepended = {};
    std::map<Vertex, Departure> wrongly_given = {};
  };

  std::optional<Departure> step(const TracedEvent& event, bool is_last);
  std::optional<Departure> enter(const TracedCall& child, bool is_last);
  void leave();
  std::optional<Departure> operate(const TracedEvent& event);
  void note_gift(const TracedEvent& event, const Arc<Exact>& pair);
  void expect(Vertex key, const Place& place);
  [[nodiscard]] bool is_tight(Vertex tail, const Arc<Exact>& arc) const;
  [[nodiscard]] std::string distance_text(Vertex vertex) const;

  const TracedRun& run_;
  const TracedCalls& trace_;
  const TrueTree& tree_;
  const BoundRanker& ranker_;
  // For each vertex, the number of edges that end a shortest path to it.
  std::vector<std::size_t> ways_in_;
  std::vector<bool> complete_;
  std::vector<Loop> loops_;
};

}  // namespace pathproof::detail::bmssp_claims
