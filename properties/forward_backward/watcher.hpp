// The observer behind the lemmas of Section IV.
#pragma once

#include <pathproof/audit/step_limit.hpp>
#include <pathproof/oracles/pertinence.hpp>
#include <pathproof/properties/forward_backward/claims.hpp>
#include <pathproof/properties/sssp/answer.hpp>
#include <pathproof/solvers/forward_backward/catalog.hpp>

#include <set>

namespace pathproof::detail::fb_claims {

template <Weight W>
class Watcher final : public ForwardBackwardObserver<W> {
 public:
  Watcher(const Graph<W>& graph, Vertex source, Findings& findings)
      : graph_(graph),
        findings_(findings),
        truth_(least_tuple_tree(graph, source)),
        states_(graph.vertex_count()),
        steps_(graph) {
    const std::size_t half = (graph.vertex_count() + 1) / 2;
    if (half > 1 && half <= truth_.order.size()) median_ = truth_.distance[truth_.order[half - 1]];
    threshold_ = Threshold<W>(median_);
    for (Vertex tail = 0; tail < graph.vertex_count(); ++tail) {
      for (const auto& [head, weight] : graph.out(tail)) {
        if (is_out_pertinent(tail, weight)) states_[tail].pending.insert(weight);
        if (is_in_pertinent(head, weight)) ++states_[head].in_pertinent;
      }
    }
    states_[source].label = W{};
    states_[source].early = true;
    touched_.push_back(source);
  }

  void on_insert_p(Vertex u, Vertex v, const W& c, bool requested) override {
    steps_.take();
    State& tail = states_[u];
    const auto step = [&] { return edge_text(u, v, c) + " entered P"; };
    require_room(!tail.in_p, step, u);
    require(monotone, !tail.last_inserted || !(c < *tail.last_inserted), step,
            "a heavier edge of its tail entered before it (iii)", u, v);
    const bool pertinent = is_out_pertinent(u, c) || is_in_pertinent(v, c);
    require(queue_contents, pertinent || !std::exchange(tail.has_stray, true), step,
            "it is its tail's second that is not pertinent (ii)", u, v);
    tail.in_p = tail.last_inserted = c;
    tail.in_p_is_pending = requested || is_out_pertinent(u, c);
  }

  void on_extract_p(Vertex u, Vertex v, const W& c) override {
    State& tail = states_[u];
    const auto step = [&] { return edge_text(u, v, c) + " left P"; };
    const W key = add(tail.label.value_or(W{}), c);
    require(monotone, !(key < last_key_), step, "a larger key left before it (iv)", u, v);
    last_key_ = key;
    findings_.exercise(requested_in_time, states_[v].in_pertinent > 0);
    require(requested_in_time, states_[v].requested == states_[v].in_pertinent, step,
            "an in-pertinent edge into its head has not been requested", u, v);
    tail.in_p.reset();
    if (tail.in_p_is_pending) tail.pending.extract(c);
    touched_.push_back(u);
  }

  void on_insert_q(Vertex u, Vertex v, const W& c) override {
    steps_.take();
    State& head = states_[v];
    const auto step = [&] { return edge_text(u, v, c) + " entered Q"; };
    findings_.exercise(queue_sizes);
    require_room(!std::exchange(head.in_q, true), step, v);
    if (is_in_pertinent(v, c)) {
      ++head.queued_pertinent;
    } else {
      require(queue_contents, !head.queued_other, step,
              "it is its head's second that is not in-pertinent (i)", u, v);
      head.queued_other = c;
    }
  }

  void on_extract_q(Vertex u, Vertex v, const W& c) override {
    const auto step = [&] { return edge_text(u, v, c) + " left Q"; };
    states_[v].in_q = false;
    findings_.exercise(monotone);
    require(monotone, !(c < last_from_q_), step, "a heavier edge left before it (i)", u, v);
    last_from_q_ = c;
    require_in_pertinent(extracted_pertinent, step, u, v, c);
    if (!states_[v].label) require_in_pertinent(extracted_corrected, step, u, v, c);
  }

  void on_request(Vertex u, Vertex v, const W& c) override {
    State& tail = states_[u];
    const auto step = [&] { return edge_text(u, v, c) + " was requested"; };
    require(monotone, !(c < tail.last_requested), step,
            "a heavier edge of its tail was requested before it (ii)", u, v);
    tail.last_requested = c;
    if (require_in_pertinent(requests_pertinent, step, u, v, c)) ++states_[v].requested;
    require(requests_pertinent, !is_out_pertinent(u, c), step, "it is out-pertinent", u, v);
    if (tail.label && !tail.in_p) findings_.reach("urgent requests");
    tail.pending.insert(c);
    touched_.push_back(u);
  }

  void on_settle(Vertex v, const W& d) override {
    findings_.exercise(sound_labels, second_stage_);
    findings_.require(sound_labels, truth_.distance[v] && !(d < *truth_.distance[v]), [&] {
      return at_step(fmt::format("vertex {} was settled at {}", v, weight_text(d)),
                     sssp_claims::truth_text(truth_, v), {v});
    });
    states_[v].label = d;
    states_[v].early = !second_stage_;
    touched_.push_back(v);
  }

  void on_median(const W& /*M*/) override {
    second_stage_ = true;
    findings_.reach("second stages");
  }

  // Lemma IV.3, for the vertices that the iteration touched.
  void on_iteration_end() override {
    for (const Vertex u : touched_) {
      const State& tail = states_[u];
      if (!tail.label || tail.pending.empty()) continue;
      findings_.exercise(lightest_queued, second_stage_);
      findings_.require(lightest_queued, tail.in_p && !(*tail.pending.begin() < *tail.in_p), [&] {
        return at_step(
            fmt::format("after an iteration, vertex {} has a pending edge of weight {}{}", u,
                        weight_text(*tail.pending.begin()), median_text()),
            "P holds no edge of it that is as light", {u});
      });
    }
    touched_.clear();
  }

  void finish() {
    findings_.exercise(reaches_all, second_stage_);
    findings_.exercise(queue_contents, second_stage_);
    for (Vertex tail = 0; tail < states_.size(); ++tail) {
      const State& state = states_[tail];
      findings_.require(reaches_all, state.label.has_value() == truth_.distance[tail].has_value(),
                        [&] {
                          return at_step(fmt::format("the run ended with vertex {} {} S", tail,
                                                     state.label ? "in" : "outside"),
                                         sssp_claims::truth_text(truth_, tail), {tail});
                        });
      if (!findings_.wants(queue_contents)) continue;
      for (const Arc<W>& arc : graph_.out(tail)) check_queued(tail, arc.to, arc.weight);
    }
  }

 private:
  struct State {
    std::optional<W> label;
    // It was settled in the first stage.
    bool early = false;

    // As a tail: its out-pertinent and requested edges that have not left P, and its edge in P.
    std::multiset<W, std::less<>> pending;
    std::optional<W> in_p;
    bool in_p_is_pending = false;
    std::optional<W> last_inserted;
    W last_requested{};
    bool has_stray = false;

    // As a head: its in-pertinent edges, and how many were requested and queued.
    std::size_t in_pertinent = 0;
    std::size_t requested = 0;
    std::size_t queued_pertinent = 0;
    std::optional<W> queued_other;
    bool in_q = false;
  };

  [[nodiscard]] bool is_out_pertinent(Vertex u, const W& c) const {
    return threshold_.is_out_pertinent(truth_.distance[u], c);
  }
  [[nodiscard]] bool is_in_pertinent(Vertex v, const W& c) const {
    return threshold_.is_in_pertinent(truth_.distance[v], c);
  }

  static std::string edge_text(Vertex u, Vertex v, const W& c) {
    return fmt::format("the edge {}>{}:{}", u, v, weight_text(c));
  }
  [[nodiscard]] std::string median_text() const { return ", with M = " + weight_text(median_); }

  template <class Step>
  void require(const Claim& claim, bool holds, const Step& step, std::string_view fault, Vertex u,
               Vertex v) {
    findings_.require(claim, holds,
                      [&] { return at_step(step() + median_text(), std::string(fault), {u, v}); });
  }

  // The solver's queues have one slot for each vertex, so it must not go on.
  template <class Step>
  void require_room(bool has_room, const Step& step, Vertex vertex) {
    require(queue_sizes, has_room, step, "its vertex already has an edge there", vertex, vertex);
    if (!has_room) throw std::logic_error("a vertex has two edges in one queue");
  }

  template <class Step>
  bool require_in_pertinent(const Claim& claim, const Step& step, Vertex u, Vertex v, const W& c) {
    findings_.exercise(claim);
    return findings_.require(claim, is_in_pertinent(v, c), [&] {
      return at_step(step() + median_text(),
                     fmt::format("d[{}] = {}, so its weight is not below 2(d[v] - M)", v,
                                 weight_text(truth_.distance[v])),
                     {u, v});
    });
  }

  // Lemma IV.9 (i), as it concerns one edge.
  void check_queued(Vertex u, Vertex v, const W& c) {
    const State& head = states_[v];
    const auto step = [&] { return "the run ended, and there is " + edge_text(u, v, c); };
    if (is_in_pertinent(v, c)) {
      require(queue_contents, head.queued_pertinent == head.in_pertinent, step,
              "Q did not receive each in-pertinent edge into its head once (i)", u, v);
    } else if (head.early || !median_) {
      require(queue_contents, !head.queued_other, step,
              "Q received an edge into its head, which is among the first ceil(n/2) (i)", u, v);
    } else {
      require(queue_contents, head.queued_other && !(c < *head.queued_other), step,
              "Q did not receive a lightest edge into its head that is not in-pertinent (i)", u, v);
    }
  }

  const Graph<W>& graph_;
  Findings& findings_;
  LeastTupleTree<W> truth_;
  std::optional<W> median_;
  Threshold<W> threshold_{std::nullopt};
  std::vector<State> states_;
  std::vector<Vertex> touched_;
  W last_key_{};
  W last_from_q_{};
  bool second_stage_ = false;
  StepLimit steps_;
};

// Runs the forward-backward algorithm once, and checks every claim about the run that is wanted.
template <Weight W>
void check_run(const Graph<W>& graph, Vertex source, Scanner scanner, Findings& findings) {
  const SortedGraph<W> lists(graph);
  Watcher<W> watcher(graph, source, findings);
  const ShortestPaths<W> paths = run_scanner<W>(scanner, lists, source, watcher);
  watcher.finish();
  sssp_claims::check_answer(graph, source, paths, findings);
  sssp_claims::check_answer(graph, source, paths, findings, correctness, correctness);
}

}  // namespace pathproof::detail::fb_claims
