// Finds the lines of the paper that a trace leaves possible, once one of its lemmas has broken.
#pragma once

#include <pathproof/properties/bmssp/trace/follower.hpp>
#include <pathproof/properties/bmssp/watch/call_tracker.hpp>

namespace pathproof::detail::bmssp_claims {

// The judge's state at the event that broke the lemma.
struct Scene {
  const TracedRun& run;
  const TracedCalls& trace;
  const CallTracker& tracker;
  const BoundRanker& ranker;
  const Graph<Exact>& in_edges;
  const TracedEvent& event;
  // The call at fault.
  const TracedCall& culprit;
};

[[nodiscard]] Departure blame(const Scene& scene);

}  // namespace pathproof::detail::bmssp_claims
