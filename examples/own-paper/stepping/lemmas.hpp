// The lemmas, and the observer that checks them: in an audit, in a bounded proof, and on a trace.
#pragma once

#include <pathproof/cli/run_paper.hpp>

#include "delta_stepping.hpp"
#include <ranges>

namespace stepping {

inline constexpr Claim complete{"stepping.complete", "Lemma 1",
                                "When a bucket closes, every vertex within its limit is complete."};
inline constexpr Claim once{"stepping.once", "Lemma 2, too strong on purpose",
                            "No vertex is taken twice."};
inline constexpr Claim once_if_heavy{
    "stepping.once-if-heavy", "Lemma 2, corrected",
    "If every edge is heavier than delta, no vertex is taken twice."};

template <Weight W>
class Lemmas final : public Observer<W> {
 public:
  Lemmas(const Graph<W>& graph, Vertex source, Findings& findings)
      : graph_(graph),
        findings_(findings),
        truth_(true_distances(graph, source)),
        labels_(graph.vertex_count()),
        taken_(graph.vertex_count()) {
    labels_[source] = W{};
  }

  void on_start(const W& delta) override {
    const auto is_heavy = [&](const Arc<W>& arc) { return delta < arc.weight; };
    all_heavy_ = std::ranges::all_of(
        vertices(), [&](Vertex u) { return std::ranges::all_of(graph_.out(u), is_heavy); });
  }

  void on_edge(std::size_t /*edge*/, Vertex head, const W& label) override {
    labels_[head] = label;
  }

  void on_take(Vertex v) override {
    ++taken_[v];
    check_taken_once(once, v);
    if (all_heavy_) check_taken_once(once_if_heavy, v);
  }

  void on_close(const W& limit) override {
    Check check(complete, findings_,
                [&] { return "bucket " + std::to_string(closed_) + " closes"; });
    check.exercised_if(++closed_ > 1);
    check.each("V", vertices(), "is complete or beyond the limit", [&](Vertex v) {
      if (!truth_[v] || limit < *truth_[v]) return true;
      return labels_[v] && !(*labels_[v] < *truth_[v]) && !(*truth_[v] < *labels_[v]);
    });
  }

 private:
  [[nodiscard]] auto vertices() const { return std::views::iota(Vertex{0}, graph_.vertex_count()); }

  void check_taken_once(const Claim& claim, Vertex v) {
    Check check(claim, findings_, [&] { return "vertex " + std::to_string(v) + " is taken"; });
    check.exercised_if(graph_.edge_count() > 2);
    check.at_most("the times that it was taken", taken_[v], "the limit", 1);
  }

  const Graph<W>& graph_;
  Findings& findings_;
  std::vector<std::optional<W>> truth_;
  std::vector<std::optional<W>> labels_;
  std::vector<unsigned> taken_;
  unsigned closed_ = 0;
  bool all_heavy_ = false;
};

}  // namespace stepping
