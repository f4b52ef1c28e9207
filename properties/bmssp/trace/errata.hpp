// Tells the printed pseudocode's two errata from other faults that break the same lemmas.
#pragma once

#include <pathproof/properties/bmssp/trace/calls.hpp>
#include <pathproof/properties/bmssp/watch/lemmas.hpp>

#include <deque>

namespace pathproof::detail::bmssp_claims {

// Only a vertex with a second path can have had a label other than its distance.
[[nodiscard]] std::vector<bool> with_second_paths(const Graph<Exact>& graph,
                                                  const LeastTupleTree<Exact>& truth);

// Erratum 1: a key waits in D at an old value while a lower call completes it, and is pulled later.
class StaleKeys {
 public:
  StaleKeys(const Graph<Exact>& graph, const LeastTupleTree<Exact>& truth)
      : has_second_path_(with_second_paths(graph, truth)) {}

  void on_call(std::size_t depth, const TracedCall& call);
  void on_return(std::size_t depth, const TracedCall& call);

  // A key that comes back after this is no stale one.
  void on_delete(std::size_t depth, std::span<const Vertex> keys);

  // Once one is pulled the search goes back over finished vertices, at every level below.
  [[nodiscard]] bool explain(const Claim& broken) const;
  [[nodiscard]] bool were_pulled() const { return pulled_; }

 private:
  std::vector<bool> has_second_path_;
  // For the call under way at each depth: what its children returned without being given it.
  std::deque<VertexSet> completed_below_;
  std::deque<VertexSet> deleted_;
  bool pulled_ = false;
};

// Erratum 2: D has run empty, and the call returns its last child's bound in place of B.
[[nodiscard]] bool low_bound_explains(const Claim& broken, const Call& call,
                                      const TracedCall& traced, const TracedCalls& trace);

// A call that keeps U as a list counts a stale key twice, and so stops before its set is full.
[[nodiscard]] bool counted_repeats(const Call& call, const TracedCall& traced,
                                   const TracedCalls& trace);

[[nodiscard]] bool is_about_too_few(const Claim& claim);

}  // namespace pathproof::detail::bmssp_claims
