#include <pathproof/audit/traces/advice.hpp>
#include <pathproof/model/degrees.hpp>
#include <pathproof/properties/bmssp/label_lemmas.hpp>
#include <pathproof/properties/bmssp/trace/blame.hpp>
#include <pathproof/properties/bmssp/trace/errata.hpp>
#include <pathproof/properties/bmssp/trace/judge.hpp>
#include <pathproof/properties/bmssp/trace/labels.hpp>
#include <pathproof/properties/bmssp/trace/places.hpp>
#include <pathproof/properties/bmssp/trace/queue.hpp>
#include <pathproof/properties/bmssp/watch/sorted_pairs.hpp>

namespace pathproof::detail::bmssp_claims {
namespace {

using Kind = TracedEvent::Kind;
using Line = Explanation::Line;

// What the calls on level 2 spent on Insert, BatchPrepend and Pull. The lemma has Insert pay for
// deletions.
std::vector<Spending> spending_of(const TracedCalls& trace) {
  std::vector<Spending> spent(3);
  std::uint64_t deleting = 0;
  for (const TracedEvent& event : trace.events) {
    if (!event.is_on_D()) continue;
    const QueueStep& step = trace.steps[event.subject];
    if (trace.calls[step.call].level != 2) continue;
    if (event.kind == Kind::erase) {
      deleting += step.spent.value_or(0);
      continue;
    }
    const bool is_pull = event.kind == Kind::pull;
    Spending& sum = spent[is_pull ? 2 : static_cast<std::size_t>(event.kind == Kind::prepend)];
    sum.pairs += is_pull ? step.keys.size() : step.pairs.size();
    if (step.spent) sum.comparisons = sum.comparisons.value_or(0) + *step.spent;
  }
  if (auto& inserting = spent.front().comparisons) *inserting += deleting;
  return spent;
}

class CallJudge final : private LabelQueries {
 public:
  explicit CallJudge(TracedRun& run)
      : run_(run),
        graph_(run.graph()),
        truth_(run.truth()),
        read_(read_calls(run)),
        ranker_(graph_, truth_),
        stale_(graph_, truth_),
        labels_(run),
        reached_(graph_.vertex_count()),
        tracker_(run.findings(), *this, tree_with_open_ties(graph_, truth_),
                 {graph_.vertex_count(), graph_.edge_count(), read_.k, read_.t,
                  largest_degrees(graph_).out, 1},
                 run.checks_repairs()) {
    if (has_ties(graph_, truth_)) run.note_inexact();
    ranker_.leave_pulled_bounds_open(read_, tracker_.truth());
    // Without labels no vertex is known to be incomplete.
    for (const Vertex v : truth_.order)
      tracker_.set_complete(v, !labels_.are_shown() || v == run.source());
  }

  void judge() {
    for (const TracedEvent& event : read_.events) {
      event_ = &event;
      if (event.kind == Kind::erase)
        stale_.on_delete(queues_.size() - 1, read_.steps[event.subject].keys);
      if (event.is_on_D() && read_.shows_D) operate(event);
      if (event.kind == Kind::call) enter(event.subject);
      if (event.kind == Kind::pivots) take_pivots(read_.calls[event.subject]);
      if (event.kind == Kind::label) take_label(event);
      if (event.kind == Kind::leave) leave(read_.calls[event.subject]);
    }
    if (const auto wrong = run_.wrong_vertex(); wrong && !labels_.are_shown())
      blame_distance(*wrong);
    if (run_.has("@spent")) run_.note_spending({.k = read_.k, .t = read_.t}, spending_of(read_));
  }

 private:
  enum class Moment { within, returning };

  void enter(std::uint32_t index) {
    const TracedCall& call = read_.calls[index];
    const Limit B = limit_of(call.B);
    stale_.on_call(queues_.size(), call);
    bool was_given_all = true;
    if (call.caller != no_call) {
      was_given_all = tracker_.blind_iteration(limit_of(progress_before(index)), {B, call.S});
      settle(call.caller);
    }
    open_ = index;
    tracker_.call(call.level, B, call.S);
    // Bad arguments are the caller's fault.
    settle(call.caller != no_call ? call.caller : index);
    if (!was_given_all && !labels_.are_shown()) tracker_.excuse_call();
    if (call.level > 0 && !call.has_pivots) infer_pivots(call);
    if (call.S.size() > 1) run_.findings().reach(several_sources);
    if (queues_.size() == 3) run_.findings().reach(deep_calls);
    queues_.emplace_back(call.B);
  }

  // Without labels every lemma can hold, though a vertex was not complete when it was returned.
  void blame_distance(Vertex v) const {
    for (const TracedEvent& event : read_.events) {
      if (event.kind != Kind::leave) continue;
      const TracedCall& call = read_.calls[event.subject];
      if (!std::ranges::binary_search(call.U, v)) continue;
      using namespace bmssp_places;
      run_.fail_as_missing("no lemma broke as far as its trace shows; @label lines would show more",
                           Departure{event.line,
                                     fmt::format("vertex {} is first returned as complete, from {}",
                                                 v, call.level > 0 ? "W" : "a base case"),
                                     call.level > 0 ? std::vector{rounds, result_set}
                                                    : std::vector{base_search, relaxing}});
    }
  }

  void operate(const TracedEvent& event) {
    const QueueStep& step = read_.steps[event.subject];
    const std::optional<TracedQueue::Fault> fault = queues_.back().apply(event, step);
    const bool is_pull = event.kind == Kind::pull;
    run_.findings().exercise(queue_behaviour, is_pull && !queues_.back().pairs().empty());
    if (!fault) return;
    run_.findings().require(queue_behaviour, false, [&] {
      Explanation explanation =
          at_step(is_pull ? fmt::format("Pull returned {} and the bound {}", set_text(step.keys),
                                        weight_text(step.bound))
                          : "the call used BatchPrepend",
                  fault->text);
      if (fault->key != no_vertex) explanation.marked = {fault->key};
      if (fault->given_on > 0)
        explanation.lines.push_back({"and", "D got that pair on " + line_text(fault->given_on)});
      explanation.lines.push_back(
          {"so",
           is_pull
               ? "the fault is in D, and not in what it was given, if every change to D is traced"
               : "the fault is in what D was given, and not in D"});
      return explanation;
    });
    settle(open_, Moment::within, fault->given_on);
    // The fault was allowed, so the lines of D no longer clear it of blame.
    read_.shows_D = false;
  }

  [[nodiscard]] const std::optional<Exact>& progress_before(std::uint32_t index) const {
    const TracedCall& caller = read_.calls[read_.calls[index].caller];
    const std::size_t earlier = tracker_.current().i;
    return earlier == 0 ? caller.least : read_.calls[caller.children[earlier - 1]].returned_bound;
  }

  // A source that is pulled lies under a pivot, as does one with more than k vertices under it. If
  // it is pulled before any edge into it is relaxed, only line 6 can have put it in D.
  void infer_pivots(const TracedCall& call) {
    std::vector<Vertex> some;
    std::vector<Vertex> cover;
    reached_.clear();
    for (const std::uint32_t index : call.children) {
      const TracedCall& child = read_.calls[index];
      for (const Vertex key : child.S) {
        if (!std::ranges::binary_search(call.S, key)) continue;
        cover.push_back(key);
        if (reached_.insert(key)) some.push_back(key);
      }
      for (const Vertex tail : child.U) {
        for (const Arc<Exact>& arc : graph_.out(tail)) reached_.insert(arc.to);
      }
    }
    // A program that does not choose among equal paths counts such a vertex in several trees.
    if (std::ranges::any_of(call.U,
                            [&](Vertex v) { return tracker_.truth().has_several_paths(v); }))
      some.clear();
    const Call& state = tracker_.current();
    for (const Vertex top : state.T_S.tops()) {
      if (tracker_.truth().T(std::span(&top, 1)).count_below(state.B, read_.k + 1) > read_.k)
        cover.push_back(top);
    }
    tracker_.infer_pivots(some, cover);
  }

  void take_pivots(const TracedCall& call) {
    tracker_.pivots(call.P, call.W, call.W.size() > std::uint64_t{read_.k} * call.S.size());
    if (call.P.size() < call.S.size() && !call.P.empty()) run_.findings().reach(thinned_pivots);
    settle(open_);
  }

  void take_label(const TracedEvent& event) {
    const Vertex v = event.subject;
    labels_.take(v, event.label, sound_labels, run_.findings());
    if (open_ == no_call) run_.fail_if_broken(event.line);
    settle(open_);
    tracker_.set_complete(v, event.label == truth_.distance[v]);
  }

  void leave(const TracedCall& call) {
    const Call& state = tracker_.current();
    const TrueTree& tree = tracker_.truth();
    Returned result{limit_of(call.returned_bound), compare_bounds(call.returned_bound, call.B),
                    call.U};
    const auto is_in_U = [&](Vertex v) { return std::ranges::binary_search(call.U, v); };
    for (const Vertex v : call.has_pivots ? call.W : call.U) {
      if (call.has_pivots ? tree.is_below(v, result.bound) || is_in_U(v)
                          : !state.union_of_U_i.contains(v)) {
        result.W_below.push_back(v);
      }
    }
    if (call.level == 0 && result.is_partial()) {
      run_.findings().reach(full_base_cases);
      result.vertex_at_bound = next_after(call);
    }
    if (call.level == 0 && call.U.size() > read_.k) last_overfull_base_case_ = call.line;
    tracker_.conclude(result);
    settle(open_, Moment::returning);
    queues_.pop_back();
    // The program may make repair 1 without saying so.
    if (read_.shows_D && !queues_.empty() && !run_.has("@delete")) {
      for (const Vertex v : call.U) queues_.back().doubt(v);
    }
    stale_.on_return(queues_.size(), call);
    tracker_.leave(result);
    open_ = call.caller;
    if (open_ != no_call) settle(open_);
  }

  // A vertex outside U, at the distance B', to which a shortest path leads from U.
  [[nodiscard]] std::optional<Vertex> next_after(const TracedCall& call) const {
    for (const Vertex tail : call.U) {
      if (!truth_.distance[tail]) continue;
      for (const auto& [head, weight] : graph_.out(tail)) {
        if (truth_.distance[head] == call.returned_bound &&
            *truth_.distance[tail] + weight == call.returned_bound &&
            !std::ranges::binary_search(call.U, head) && tracker_.current().T_S.may_contain(head)) {
          return head;
        }
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] const Erratum* erratum_behind(const Claim& broken, Moment moment) const {
    if (moment == Moment::returning) {
      const TracedCall& call = read_.calls[open_];
      if (low_bound_explains(broken, tracker_.current(), call, read_)) return &returned_bound;
      if (stale_.were_pulled() && is_about_too_few(broken) &&
          counted_repeats(tracker_.current(), call, read_)) {
        return &stale_keys;
      }
    }
    return stale_.explain(broken) ? &stale_keys : nullptr;
  }

  // A base case that is allowed any number of vertices takes its callers past their limits too.
  [[nodiscard]] bool follows_from_allowance(const Claim& broken) const {
    const TracedCall& call = read_.calls[open_];
    return (&broken == &size_upper || &broken == &contract || &broken == &recursion_tree) &&
           call.U.size() > 4 * tracker_.current().quota() &&
           last_overfull_base_case_ >= call.line && run_.allows(base_case);
  }

  // Ends the judging if the last step broke a claim, unless a known erratum or --allow excuses it.
  void settle(std::uint32_t culprit, Moment moment = Moment::within, std::size_t cited = 0) {
    while (const Claim* broken = run_.broken()) {
      if (moment == Moment::returning && follows_from_allowance(*broken)) {
        run_.excuse(nullptr, false);
        continue;
      }
      const Erratum* erratum = erratum_behind(*broken, moment);
      if (erratum == nullptr || run_.is_strict()) {
        const TracedCall& call = read_.calls[culprit];
        run_.fail({.place = read_.place_of(culprit),
                   .line = event_->line,
                   .cited = {call.line, cited},
                   .departure = departure_of(erratum, call),
                   .more = remarks(*broken, culprit, moment),
                   .erratum = erratum,
                   .calls = read_.rows_around(culprit)});
      }
      run_.excuse(erratum, stale_.explain(*broken));
    }
  }

  [[nodiscard]] Departure departure_of(const Erratum* erratum, const TracedCall& culprit) const {
    if (erratum == nullptr)
      return blame({run_, read_, tracker_, ranker_, labels_.in_edges(), *event_, culprit});
    using namespace bmssp_places;
    return {event_->line, "", {erratum == &stale_keys ? deleting : result_bound}};
  }

  [[nodiscard]] std::vector<Line> remarks(const Claim& broken, std::uint32_t culprit,
                                          Moment moment) const {
    std::vector<Line> lines;
    const TracedCall& call = read_.calls[culprit];
    if (moment == Moment::returning) {
      if (auto right = &broken == &recursion_tree ? std::nullopt : right_result_text())
        lines.push_back({"should", std::move(*right)});
      if (counted_repeats(tracker_.current(), call, read_))
        lines.push_back(
            {"and", "it stopped as if it counted some vertices of U twice; keep U as a set, and " +
                        std::string(stale_keys.repair)});
    }
    if (&broken == &queue_behaviour) return lines;
    if (!labels_.are_shown()) {
      lines.push_back({"note",
                       "its premises held as far as the trace shows; with @label lines, an earlier "
                       "fault may show"});
    } else if (&broken == &sound_labels || !all_marked_are_complete()) {
      lines.push_back({"note", "a label that fell without a @label line would look the same"});
    }
    return lines;
  }

  [[nodiscard]] bool all_marked_are_complete() const {
    return std::ranges::all_of(run_.findings().entries(), [&](const Findings::Entry& entry) {
      return std::ranges::all_of(entry.explanation.marked,
                                 [&](Vertex v) { return tracker_.truth().is_complete(v); });
    });
  }

  // Of the innermost call, unless that is what it returned. Where there are ties, it is one right
  // result of several.
  [[nodiscard]] std::optional<std::string> right_result_text() const {
    const Call& call = tracker_.current();
    const TracedCall& traced = read_.calls[open_];
    std::vector<Vertex> all = call.T_S.below(call.B, traced.U);
    std::ranges::sort(all, {}, [&](Vertex v) { return tracker_.truth().rank(v); });
    if (call.level > 0 && all.size() > call.quota()) {
      const std::size_t size = traced.U.size();
      if (!run_.findings().wants(returned_set) || size > 4 * call.quota() ||
          (size < call.quota() && traced.returned_bound != traced.B)) {
        return fmt::format(
            "return U = T_<B'(S), from its recursive calls and W, with at most {} vertices, and at "
            "least {} if B' < B; nearest first, T_<B(S) = {}",
            4 * call.quota(), call.quota(), set_text(all));
      }
      return std::nullopt;
    }
    std::optional<Exact> bound = traced.B;
    if (all.size() > call.quota()) {
      bound = truth_.distance[all[read_.k]];
      all.resize(read_.k);
    }
    std::ranges::sort(all);
    if (bound == traced.returned_bound && all == traced.U) return std::nullopt;
    return fmt::format("return B' = {} and U = {}{}", weight_text(bound), set_text(all),
                       call.level > 0 ? ", from its recursive calls and W" : "");
  }

  Limit limit_of(const std::optional<Exact>& bound) {
    Limit limit = ranker_.limit_of(bound);
    if (limit.tied > 0) run_.note_inexact();
    return limit;
  }

  [[nodiscard]] bool is_below_B(Vertex v) const override {
    const Limit& B = tracker_.current().B;
    if (!tracker_.truth().may_be_below(v, B)) return false;
    // The first call finds the labels as they start.
    if (!labels_.are_shown() && open_ > 0) return true;
    return labels_[v] && std::is_lteq(compare_bounds(labels_[v], read_.calls[open_].B));
  }
  [[nodiscard]] bool is_below_B_i(Vertex /*v*/) const override {
    throw std::logic_error("Lemma 3.6 is not applied to a trace");
  }
  [[nodiscard]] std::string value_in_D(Vertex /*key*/) const override { return ""; }
  [[nodiscard]] std::string truth_text(Vertex v, const Limit* above) const override {
    return labels_.truth_text(v, above);
  }

  TracedRun& run_;
  const Graph<Exact>& graph_;
  const LeastTupleTree<Exact>& truth_;
  TracedCalls read_;
  BoundRanker ranker_;
  StaleKeys stale_;
  TracedLabels labels_;
  VertexSet reached_;
  CallTracker tracker_;
  std::uint32_t open_ = no_call;
  const TracedEvent* event_ = nullptr;
  // The D of each call that is under way.
  std::vector<TracedQueue> queues_;
  // The line of the last one to return more than k vertices.
  std::size_t last_overfull_base_case_ = 0;
};

}  // namespace

void judge_calls(TracedRun& run) { CallJudge(run).judge(); }

}  // namespace pathproof::detail::bmssp_claims
