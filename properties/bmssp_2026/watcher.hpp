// The observer behind the claims on BMSSP's successor. It turns labels and bounds into ranks for
// the CallTracker, and answers the few questions that need weights.
#pragma once

#include <pathproof/audit/step_limit.hpp>
#include <pathproof/model/degrees.hpp>
#include <pathproof/properties/bmssp/label_lemmas.hpp>
#include <pathproof/properties/bmssp/watch/sorted_pairs.hpp>
#include <pathproof/properties/bmssp/watch/true_labels.hpp>
#include <pathproof/properties/bmssp_2026/watch/call_tracker.hpp>
#include <pathproof/properties/sssp/answer.hpp>
#include <pathproof/solvers/bmssp_2026/by_name.hpp>

#include <ranges>

namespace pathproof::detail::successor_claims {

template <Weight W>
class Watcher final : public successor::Observer<W>, private bmssp_claims::TruthTeller {
 public:
  using Label = BmsspLabel<W>;
  using Bound = BmsspBound<W>;
  using Queue = typename successor::Observer<W>::Queue;

  Watcher(bool repaired, Findings& findings)
      : repaired_(repaired), findings_(findings), mirrors_queue_(findings.wants(queue_behaviour)) {}

  void on_start(const Graph<W>& graph, Vertex source, successor::Sizes sizes) override {
    const Uncounted uncounted;
    graph_ = &graph;
    truth_ = {least_tuple_tree(graph, source)};
    labels_.emplace(graph, source,
                    bmssp_claims::LabelClaims{sound_labels, label_tree, label_order, bound_order},
                    findings_);
    sizes_ = {graph.vertex_count(), sizes.k, sizes.t, largest_degrees(graph).out};
    tracker_.emplace(findings_, static_cast<const TruthTeller&>(*this),
                     TrueTree(truth_.order, truth_.parent), sizes_, repaired_);
    steps_ = StepLimit(graph);
  }

  void on_relax(Scan scan, const Arc<W>& edge, const Label& offer, bool valid) override {
    const Uncounted uncounted;
    steps_.take();
    if (findings_.wants(label_order) && (valid || below(offer, frames_.back().bound)))
      labels_->on_test(offer, valid);
    labels_->on_test_of_bound(offer);
    inserting_.reset();
    if (!valid) return;
    if (scan == Scan::search) return tracker_->valid_edge(offer.predecessor, offer.vertex);
    inserting_ = {scan, graph_->index_of(edge)};
    if (scan == Scan::base_case) note_insert(offer);
  }

  void on_label(const Label& label) override {
    const Uncounted uncounted;
    labels_->on_label(label);
    tracker_->set_complete(label.vertex, truth_.has(label));
  }

  void on_call(std::uint32_t level, const Bound& bound, Vertices sources) override {
    const Uncounted uncounted;
    steps_.take();
    if (!frames_.empty() && findings_.wants(gathering_step)) check_gathering(bound, sources);
    frames_.push_back({bound, {sizes_.times_width(sizes_.t, std::max(level, 1U) - 1), bound}});
    labels_->on_call(bound);
    tracker_->call(level, limit_of(bound), sources);
    if (findings_.wants(contract)) check_labels_below(bound, sources);
  }

  void on_search(Vertex x) override { tracker_->search(x); }
  void on_search_end(SearchEnd end, std::span<const Link> K) override {
    tracker_->search_end(end, K);
  }
  void on_piece(std::span<const Link> F_j, Vertices P_j) override { tracker_->piece(F_j, P_j); }
  void on_pivots(Vertices Q, Vertices reached) override { tracker_->forest(Q, reached); }

  void on_select(Vertex p_j) override {
    inserting_.reset();
    tracker_->set_pivot(p_j);
    if (tracker_->current().i > 0) findings_.reach("new pivots");
  }
  void on_replace(Vertex /*old*/, Vertex p_j) override {
    tracker_->set_pivot(p_j);
    findings_.reach("pivots that are overtaken");
  }

  void on_loop(const Bound& progress, const Queue& queue) override {
    const Uncounted uncounted;
    tracker_->set_progress(limit_of(progress));
    // A look at all of D and P waits until the iterations have paid for it.
    Frame& frame = frames_.back();
    frame.credit += looked_at_in_each_iteration;
    frame.has_looked = frame.credit >= frame.keys.size() + tracker_->current().S.size();
    if (!frame.has_looked) return;
    frame.credit = 0;
    frame.keys = keys_of(queue());
    tracker_->between_iterations(
        frame.keys, [this](Vertex u, Vertex v) { return *(*labels_)[u] < *(*labels_)[v]; });
  }

  void on_pull(const Bound& separator, Vertices keys) override {
    if (!mirrors_queue_) return;
    const Uncounted uncounted;
    require_of_queue(frames_.back().pairs.pull(keys, separator));
    findings_.exercise(queue_behaviour, frames_.back().pairs.size() > 0);
  }

  void on_delete(Vertices keys) override {
    for (const Vertex key : keys) frames_.back().pairs.erase(key);
  }
  void on_leave(const Bound& /*B'*/) override { inserting_.reset(); }
  void on_adopt(Vertices adopted) override { tracker_->adopt(adopted); }

  void on_insert(const Label& pair) override {
    const Uncounted uncounted;
    steps_.take();
    if (mirrors_queue_) frames_.back().pairs.insert(pair);
    note_insert(pair);
  }

  void on_return(const Bound& reached, Vertices U, const Queue& queue) override {
    const Uncounted uncounted;
    const Bound bound = frames_.back().bound;
    const bool had_queue = tracker_->current().level > 0;
    const successor::Blocks<W> left = queue();
    Returned result = tracker_->returned(
        limit_of(reached), reached && bound ? *reached <=> *bound : !reached <=> !bound, U,
        keys_of(left));
    const std::vector<Vertex> fringe = fringe_of(result, bound);
    result.R = fringe;
    tracker_->conclude_as_printed(result);
    tracker_->conclude(result);
    tracker_->leave(result);
    labels_->on_return();
    if (mirrors_queue_ && had_queue && frames_.back().pairs.size() != result.D->size()) {
      findings_.require(queue_behaviour, false, [&] {
        return at_step("a call returned",
                       fmt::format("its D has {}, and should have {}",
                                   quantity(result.D->size(), "key"), frames_.back().pairs.size()));
      });
    }
    frames_.pop_back();
    if (frames_.empty()) return labels_->on_finish(truth_);
    frames_.back().credit += U.size();
    if (result.D->size() > 0) findings_.reach("merges");
    if (!mirrors_queue_) return;
    std::vector<Label> pairs;
    for (const std::span<const Label> block : left)
      pairs.insert(pairs.end(), block.begin(), block.end());
    require_of_queue(frames_.back().pairs.prepend(pairs));
  }

  static constexpr std::size_t looked_at_in_each_iteration = 256;

 private:
  // The part of a call's state that holds weights.
  struct Frame {
    Bound bound;
    bmssp_claims::SortedPairs<W> pairs;
    // The keys of D at the last look, and whether that was in this iteration.
    std::vector<Vertex> keys = {};
    bool has_looked = false;
    std::size_t credit = 0;
  };

  static std::vector<Vertex> keys_of(const successor::Blocks<W>& blocks) {
    std::vector<Vertex> keys;
    for (const Label& pair : std::views::join(blocks)) keys.push_back(pair.vertex);
    return keys;
  }

  [[nodiscard]] Limit limit_of(const Bound& bound) const {
    return truth_.limit_of(bound, tracker_->truth(), findings_.explains());
  }

  void note_insert(const Label& pair) {
    if (const auto edge = std::exchange(inserting_, std::nullopt))
      tracker_->edge_inserts(edge->first, edge->second, pair.predecessor, pair.vertex);
  }

  void check_labels_below(const Bound& bound, Vertices sources) {
    Check(contract, findings_, [&] {
      return tracker_->call_text();
    }).each("S", sources, "has a label below B", [&](Vertex v) {
      return below((*labels_)[v], bound);
    });
  }

  void check_gathering(const Bound& separator, Vertices sources) {
    if (!frames_.back().has_looked) return;
    std::vector<Vertex> low = frames_.back().keys;
    std::erase_if(low, [&](Vertex key) { return !below((*labels_)[key], separator); });
    tracker_->gathered(low, sources);
  }

  // R(B, U), less the vertices that D is seen to hold.
  [[nodiscard]] std::vector<Vertex> fringe_of(const Returned& result, const Bound& bound) const {
    std::vector<Vertex> fringe;
    for (const Vertex u : result.U.members()) {
      for (const Arc<W>& arc : graph_->out(u)) {
        if (result.U.contains(arc.to) || result.D->contains(arc.to)) continue;
        const std::optional<Label>& label = (*labels_)[arc.to];
        if (label && label->predecessor == u && below(*label, bound)) fringe.push_back(arc.to);
      }
    }
    return fringe;
  }

  void require_of_queue(const std::string& fault) {
    findings_.require(queue_behaviour, fault.empty(),
                      [&] { return at_step(tracker_->loop_text(), fault); });
  }

  [[nodiscard]] std::string truth_text(Vertex vertex, const Limit* above) const override {
    return truth_.text(vertex, above);
  }

  bool repaired_;
  Findings& findings_;
  bool mirrors_queue_;
  const Graph<W>* graph_ = nullptr;
  Sizes sizes_;
  bmssp_claims::TrueLabels<W> truth_;
  std::optional<bmssp_claims::LabelWatcher<W>> labels_;
  std::optional<CallTracker> tracker_;
  std::vector<Frame> frames_;
  // The edge whose valid relaxation came last, if an Insert now would be for it.
  std::optional<std::pair<Scan, std::size_t>> inserting_;
  StepLimit steps_;
};

inline constexpr successor::Repairs all_repairs{};
inline constexpr successor::Repairs no_repairs{false, false, false};

// Runs the algorithm once, and checks every claim about the run that the findings want.
template <Weight W>
void check_run(const Graph<W>& graph, const Case& input, successor::Repairs repairs,
               Findings& findings) {
  Watcher<W> watcher(repairs.base_bound, findings);
  successor::Observer<W>& observer = watcher;
  const Bmssp2026Options options = successor::options_of(input.parameters, true);
  sssp_claims::check_answer(graph, input.source,
                            successor::solve(graph, input.source, options, observer, {repairs}),
                            findings);
}

}  // namespace pathproof::detail::successor_claims
