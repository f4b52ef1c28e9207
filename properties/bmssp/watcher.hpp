// The observer behind the BMSSP claims. It turns labels and bounds into ranks for the CallTracker,
// and runs the few checks that need weights.
#pragma once

#include <pathproof/audit/step_limit.hpp>
#include <pathproof/model/degrees.hpp>
#include <pathproof/properties/bmssp/label_lemmas.hpp>
#include <pathproof/properties/bmssp/watch/call_tracker.hpp>
#include <pathproof/properties/bmssp/watch/sorted_pairs.hpp>
#include <pathproof/properties/bmssp/watch/true_labels.hpp>
#include <pathproof/properties/sssp/answer.hpp>
#include <pathproof/solvers/bmssp/by_name.hpp>

namespace pathproof::detail::bmssp_claims {

template <Weight W>
class Watcher final : public BmsspObserver<W>, private LabelQueries {
 public:
  using Label = BmsspLabel<W>;
  using Bound = BmsspBound<W>;
  using Vertices = std::span<const Vertex>;

  Watcher(bool repaired, Findings& findings)
      : repaired_(repaired),
        findings_(findings),
        mirrors_queue_(findings.explains() || findings.wants(queue_behaviour) ||
                       findings.wants(queue_blocks)) {}

  void on_start(const Graph<W>& graph, Vertex source, std::uint32_t k, std::uint32_t t) override {
    const Uncounted uncounted;
    truth_ = {least_tuple_tree(graph, source)};
    labels_.emplace(graph, source, LabelClaims{sound_labels, label_tree, label_order, bound_order},
                    findings_);
    const Degrees degrees = largest_degrees(graph);
    tracker_.emplace(findings_, static_cast<const LabelQueries&>(*this),
                     TrueTree(truth_.order, truth_.parent),
                     Sizes{graph.vertex_count(), graph.edge_count(), k, t, degrees.out}, repaired_);
    steps_ = StepLimit(graph);
  }

  void on_finish() override { labels_->on_finish(truth_); }

  void on_test(BmsspLine /*line*/, const Label& candidate, bool passed) override {
    const Uncounted uncounted;
    steps_.take();
    labels_->on_test(candidate, passed);
    labels_->on_test_of_bound(candidate);
  }

  void on_label(const Label& label) override {
    const Uncounted uncounted;
    labels_->on_label(label);
    tracker_->set_complete(label.vertex, truth_.has(label));
  }

  void on_call(std::uint32_t level, const Bound& bound, Vertices sources) override {
    frames_.push_back({bound, {tracker_->sizes().width(std::max(level, 1U) - 1), bound}});
    const Uncounted uncounted;
    steps_.take();
    labels_->on_call(bound);
    tracker_->call(level, limit_of(bound), sources);
  }

  void on_forest_edge(Vertex from, Vertex to) override { tracker_->forest_edge(from, to); }

  void on_pivots(Vertices pivots, Vertices reached, bool exited_early) override {
    tracker_->pivots(pivots, reached, exited_early);
  }

  void on_iteration(const Bound& progress, const std::function<BmsspBlocks<W>()>& blocks) override {
    const Uncounted uncounted;
    tracker_->iteration(limit_of(progress));
    // A look at every block costs |D|, so it waits for as many changes, or for a few iterations.
    Frame& frame = frames_.back();
    frame.credit += 16;
    if (!blocks || frame.credit < tracker_->current().D.size()) return;
    frame.credit = 0;
    const BmsspBlocks<W> view = blocks();
    if (view.inserted.size() > 1) findings_.reach("block splits");
    if (!findings_.wants(queue_blocks)) return;
    findings_.exercise(queue_blocks, view.inserted.size() + view.prepended.size() > 1);
    require_of_queue(queue_blocks, frame.pairs.inspect(view));
  }

  void on_pull(const Bound& separator, Vertices pulled) override {
    const Uncounted uncounted;
    Frame& frame = frames_.back();
    frame.separator = separator;
    frame.credit += pulled.size();
    if (mirrors_queue_) require_of_queue(queue_behaviour, frame.pairs.pull(pulled, separator));
    findings_.exercise(queue_behaviour, frame.pairs.size() > 0);
    tracker_->pull({limit_of(separator), pulled});
  }

  void on_insert(const Label& pair, std::optional<std::size_t> edge) override {
    const Uncounted uncounted;
    if (mirrors_queue_) frames_.back().pairs.insert(pair);
    add_key(pair.vertex);
    if (edge) tracker_->direct_insert(*edge, pair.predecessor, pair.vertex);
  }

  void on_prepend(std::span<const Label> pairs, std::size_t from_edges) override {
    const Uncounted uncounted;
    if (mirrors_queue_) require_of_queue(queue_behaviour, frames_.back().pairs.prepend(pairs));
    for (const Label& pair : pairs) add_key(pair.vertex);
    if (!pairs.empty()) findings_.reach("batch prepends");
    tracker_->prepend(from_edges);
  }

  void on_delete(Vertices keys) override {
    for (const Vertex key : keys) frames_.back().pairs.erase(key);
    tracker_->remove_keys(keys);
  }

  void on_return(const Bound& reached, Vertices vertices) override {
    const Uncounted uncounted;
    const Bound& bound = frames_.back().bound;
    Returned result{limit_of(reached), reached && bound ? *reached <=> *bound : !reached <=> !bound,
                    vertices};
    if (reached && truth_.has(*reached)) result.vertex_at_bound = reached->vertex;
    for (const Vertex vertex : tracker_->current().W.members()) {
      if (below((*labels_)[vertex], reached)) result.W_below.push_back(vertex);
    }
    tracker_->conclude(result);
    tracker_->leave(result);
    labels_->on_return();
    frames_.pop_back();
  }

 private:
  // The part of a call's state that holds weights.
  struct Frame {
    Bound bound;
    SortedPairs<W> pairs;
    Bound separator = {};
    std::size_t credit = 0;
  };

  [[nodiscard]] Limit limit_of(const Bound& bound) const {
    return truth_.limit_of(bound, tracker_->truth(), findings_.explains());
  }

  void add_key(Vertex key) {
    steps_.take();
    tracker_->add_key(key);
    ++frames_.back().credit;
  }

  void require_of_queue(const Claim& claim, const std::string& fault) {
    findings_.require(claim, fault.empty(), [&] { return at_step(tracker_->loop_text(), fault); });
  }

  [[nodiscard]] bool is_below_B(Vertex vertex) const override {
    return below((*labels_)[vertex], frames_.back().bound);
  }

  [[nodiscard]] bool is_below_B_i(Vertex vertex) const override {
    return below((*labels_)[vertex], frames_.back().separator);
  }

  [[nodiscard]] std::string value_in_D(Vertex key) const override {
    return findings_.explains() ? weight_text(frames_.back().pairs.at(key).length) : "";
  }

  [[nodiscard]] std::string truth_text(Vertex vertex, const Limit* above) const override {
    return truth_.text(vertex, above);
  }

  bool repaired_;
  Findings& findings_;
  bool mirrors_queue_;
  TrueLabels<W> truth_;
  std::optional<LabelWatcher<W>> labels_;
  std::optional<CallTracker> tracker_;
  std::vector<Frame> frames_;
  StepLimit steps_;
};

// Runs BMSSP once, and checks every claim about the run that the findings want.
template <Weight W>
void check_run(const Graph<W>& graph, Vertex source, const Parameters& parameters, bool repaired,
               Findings& findings) {
  Watcher<W> watcher(repaired, findings);
  BmsspObserver<W>& observer = watcher;
  sssp_claims::check_answer(
      graph, source, bmssp(graph, source, bmssp_options(parameters, repaired), observer), findings);
}

}  // namespace pathproof::detail::bmssp_claims
