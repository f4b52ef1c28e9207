// The observer behind the BMSSP claims. It turns labels and bounds into ranks for the lemmas
// (trace.hpp), and itself checks the few claims that need weights.
#pragma once

#include <pathproof/audit/growth.hpp>
#include <pathproof/audit/step_limit.hpp>
#include <pathproof/model/degrees.hpp>
#include <pathproof/properties/bmssp/label_watcher.hpp>
#include <pathproof/properties/bmssp/sorted_pairs.hpp>
#include <pathproof/properties/bmssp/trace.hpp>
#include <pathproof/properties/sssp/answer.hpp>
#include <pathproof/solvers/bmssp/catalog.hpp>

#include <cmath>

namespace pathproof::detail::bmssp_claims {

// For each vertex of U and each level, FindPivots spends at most about 6k operations on each of 3
// members of W, the loop 8 on its edges, and D some 20 on selection. k + 2t/k is at least 2.8.
inline constexpr GrowthLimit call_limit{&call_cost, "(k + 2t/k)(l + 1)|U| + (t + l log k)|N+(U)|",
                                        24};

template <Weight W>
class Watcher final : public BmsspObserver<W>, private Weigher {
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
    graph_ = &graph;
    truth_ = least_tuple_tree(graph, source);
    labels_.emplace(graph, source, findings_);
    const Degrees degrees = largest_degrees(graph);
    has_degree_two_ = degrees.in <= 2 && degrees.out <= 2;
    trace_.emplace(Trace{findings_, *this, TrueTree(truth_.order, truth_.parent),
                         graph.vertex_count(), k, t, degrees.out, repaired_});
    inserted_by_edge_.resize(graph.edge_count());
    steps_ = StepLimit(graph);
  }

  void on_finish() override { labels_->on_finish(truth_); }

  void on_test(BmsspLine /*line*/, const Label& candidate, bool passed) override {
    const Uncounted uncounted;
    steps_.take();
    labels_->on_test(candidate, passed);
  }

  void on_label(const Label& label) override {
    const Uncounted uncounted;
    labels_->on_label(label);
    trace_->truth.set_complete(label.vertex, is_true(label));
  }

  void on_call(std::uint32_t level, const Bound& bound, Vertices sources) override {
    frames_.push_back({bound, {trace_->width(std::max(level, 1U) - 1), bound}});
    const Uncounted uncounted;
    steps_.take();
    trace_->calls.push_back({level,
                             limit_of(bound),
                             {sources.begin(), sources.end()},
                             Subtrees(trace_->truth, sources)});
    if (trace_->depths.size() < trace_->calls.size())
      trace_->depths.emplace_back(graph_->vertex_count());
    trace_->depth().from_children.clear();
    check_call(*trace_,
               std::ranges::all_of(sources, [&](Vertex v) { return below((*labels_)[v], bound); }));
  }

  void on_forest_edge(Vertex from, Vertex to) override { call().forest.emplace_back(from, to); }

  void on_pivots(Vertices pivots, Vertices reached, bool exited_early) override {
    call().pivot_count = pivots.size();
    call().under_pivots = Subtrees(trace_->truth, pivots);
    call().reached.assign(reached.begin(), reached.end());
    call().exited_early = exited_early;
    call().slice = Slice(trace_->truth, call().under_pivots, call().bound.rank);
    check_pivots(*trace_, pivots);
  }

  void on_iteration(const Bound& progress, const std::function<BmsspBlocks<W>()>& blocks) override {
    const Uncounted uncounted;
    ++call().iteration;
    call().progress = limit_of(progress);
    check_iteration(*trace_);
    // A look at every block costs |D|, so it waits for as many changes, or for a few iterations.
    Frame& frame = frames_.back();
    frame.credit += 16;
    if (!blocks || frame.credit < call().keys.size()) return;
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
    remove_keys(pulled);
    check_pull(*trace_, limit_of(separator), pulled);
  }

  void on_insert(const Label& pair, std::optional<std::size_t> edge) override {
    const Uncounted uncounted;
    if (mirrors_queue_) frames_.back().pairs.insert(pair);
    add_key(pair.vertex);
    if (!edge) return;
    findings_.exercise(insert_once);
    findings_.require(insert_once, !inserted_by_edge_[*edge], [&] {
      return at_step(fmt::format("level {}, iteration {}: the edge {} -> {} led to an Insert",
                                 call().level, call().iteration, pair.predecessor, pair.vertex),
                     "it had led to one before", {pair.predecessor, pair.vertex});
    });
    inserted_by_edge_[*edge] = true;
  }

  void on_prepend(std::span<const Label> pairs, std::size_t from_edges) override {
    const Uncounted uncounted;
    if (mirrors_queue_) require_of_queue(queue_behaviour, frames_.back().pairs.prepend(pairs));
    for (const Label& pair : pairs) add_key(pair.vertex);
    if (!pairs.empty()) findings_.reach("batch prepends");
    check_batch(*trace_, from_edges);
  }

  void on_delete(Vertices keys) override {
    for (const Vertex key : keys) frames_.back().pairs.erase(key);
    remove_keys(keys);
  }

  void on_return(const Bound& reached, Vertices vertices) override {
    const std::uint64_t operations = frames_.back().operations.counts().total();
    const Uncounted uncounted;
    const Bound& bound = frames_.back().bound;
    Returned returned{limit_of(reached),
                      reached && bound ? *reached <=> *bound : !reached <=> !bound, vertices};
    if (reached && is_true(*reached)) returned.bound_vertex = reached->vertex;
    for (const Vertex vertex : call().reached) {
      if (below((*labels_)[vertex], reached)) returned.reached_below.push_back(vertex);
    }
    if (call().level > 0 && std::is_lt(returned.order)) findings_.reach("partial calls");
    check_return(*trace_, returned);
    check_recursion_tree(*trace_, returned);
    if (has_degree_two_ && call().premises_met && findings_.wants(call_cost))
      check_cost(operations, vertices);
    trace_->calls.pop_back();
    frames_.pop_back();
    if (!frames_.empty()) check_child(*trace_, returned);
  }

 private:
  // The part of a call's state that holds weights.
  struct Frame {
    Bound bound;
    SortedPairs<W> pairs;
    Bound separator = {};
    std::size_t credit = 0;
    OperationCounter operations = {};
  };

  Call& call() { return trace_->call(); }

  [[nodiscard]] Label true_label(Vertex vertex) const {
    return {*truth_.distance[vertex], truth_.hops[vertex] + 1, vertex, truth_.parent[vertex]};
  }

  [[nodiscard]] bool is_true(const Label& label) const {
    const Vertex vertex = label.vertex;
    return truth_.distance[vertex] && label.predecessor == truth_.parent[vertex] &&
           label.vertices == truth_.hops[vertex] + 1 &&
           equal(label.length, *truth_.distance[vertex]);
  }

  [[nodiscard]] Limit limit_of(const Bound& bound) const {
    Limit limit{trace_->truth.reachable()};
    if (findings_.explains()) limit.text = bound ? weight_text(bound->length) : "inf";
    if (bound && is_true(*bound)) {
      limit.rank = trace_->truth.rank(bound->vertex);
    } else if (bound) {
      const auto end = std::ranges::partition_point(
          truth_.order, [&](Vertex v) { return true_label(v) < *bound; });
      limit.rank = static_cast<Rank>(end - truth_.order.begin());
    }
    return limit;
  }

  void add_key(Vertex key) {
    steps_.take();
    call().keys.insert(trace_->truth.rank(key));
    call().new_keys.push_back(key);
    ++call().insertions;
    ++frames_.back().credit;
  }

  void remove_keys(Vertices keys) {
    for (const Vertex key : keys) {
      if (call().keys.erase(trace_->truth.rank(key)) > 0) call().slice.doubt(key);
    }
  }

  void require_of_queue(const Claim& claim, const std::string& fault) {
    findings_.require(claim, fault.empty(), [&] {
      return at_step(fmt::format("level {}, iteration {}", call().level, call().iteration), fault);
    });
  }

  // Lemma 3.12. Every edge from U is long enough for the lower end of N+'s interval.
  void check_cost(std::uint64_t operations, Vertices vertices) {
    double edges = 0;
    for (const Vertex tail : vertices) {
      if (!truth_.distance[tail]) continue;
      for (const auto& [head, weight] : graph_->out(tail)) {
        const Label sum{add(*truth_.distance[tail], weight), truth_.hops[tail] + 2, head, tail};
        edges += below(sum, frames_.back().bound) ? 1 : 0;
      }
    }
    const auto k = static_cast<double>(trace_->k);
    const double t = trace_->t;
    const double level = call().level;
    const double formula = (k + 2 * t / k) * (level + 1) * static_cast<double>(vertices.size()) +
                           (t + level * std::log2(k)) * edges;
    require_within(call_limit, "calls by level", level, operations, formula, findings_);
  }

  [[nodiscard]] std::string truth_below(Vertex vertex, const Limit& limit) const override {
    const bool tied = weight_text(truth_.distance[vertex]) == limit.text;
    return fmt::format("{}, which is below {}{}", sssp_claims::truth_text(truth_, vertex),
                       limit.text, tied ? " once the tie is broken" : "");
  }

  [[nodiscard]] std::string value_in_queue(Vertex key) const override {
    return weight_text(frames_.back().pairs.at(key).length);
  }

  [[nodiscard]] bool label_is_below_separator(Vertex vertex) const override {
    return below((*labels_)[vertex], frames_.back().separator);
  }

  bool repaired_;
  Findings& findings_;
  bool mirrors_queue_;
  const Graph<W>* graph_ = nullptr;
  LeastTupleTree<W> truth_;
  bool has_degree_two_ = false;
  std::optional<LabelWatcher<W>> labels_;
  std::optional<Trace> trace_;
  std::vector<Frame> frames_;
  std::vector<bool> inserted_by_edge_;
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
