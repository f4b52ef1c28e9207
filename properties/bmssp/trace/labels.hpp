// The labels that a trace of BMSSP or of its successor has shown so far.
#pragma once

#include <pathproof/audit/traces/traced_run.hpp>
#include <pathproof/properties/bmssp/watch/phrases.hpp>

namespace pathproof::detail::bmssp_claims {

class TracedLabels final : public TruthTeller {
 public:
  explicit TracedLabels(const TracedRun& run);

  [[nodiscard]] bool are_shown() const { return are_shown_; }
  [[nodiscard]] const Graph<Exact>& in_edges() const { return in_edges_; }
  // Empty is infinity.
  [[nodiscard]] std::optional<Exact> operator[](Vertex v) const;

  // Checks that the label is `sound`: the length of a real path, and no higher than the last.
  void take(Vertex v, const Exact& length, const Claim& sound, Findings& findings);

  [[nodiscard]] std::string truth_text(Vertex v, const Limit* above) const override;

 private:
  const LeastTupleTree<Exact>& truth_;
  bool are_shown_;
  Graph<Exact> in_edges_;
  // Each vertex's labels, falling.
  std::vector<std::vector<Exact>> histories_;
};

}  // namespace pathproof::detail::bmssp_claims
