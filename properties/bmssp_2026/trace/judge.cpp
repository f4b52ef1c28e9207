#include <pathproof/model/degrees.hpp>
#include <pathproof/properties/bmssp/trace/errata.hpp>
#include <pathproof/properties/bmssp/trace/labels.hpp>
#include <pathproof/properties/bmssp/trace/open_ties.hpp>
#include <pathproof/properties/bmssp_2026/trace/judge.hpp>
#include <pathproof/properties/bmssp_2026/watch/call_tracker.hpp>

namespace pathproof::detail::successor_claims {
namespace {

using bmssp_claims::no_call;
using bmssp_claims::TracedCall;
using bmssp_claims::TracedEvent;

class CallJudge {
 public:
  explicit CallJudge(TracedRun& run)
      : run_(run),
        read_(bmssp_claims::read_calls(run, true)),
        ranker_(run.graph(), run.truth()),
        labels_(run),
        tracker_(
            run.findings(), labels_, bmssp_claims::tree_with_open_ties(run.graph(), run.truth()),
            {run.graph().vertex_count(), read_.k, read_.t, largest_degrees(run.graph()).out, true},
            true),
        has_second_path_(bmssp_claims::with_second_paths(run.graph(), run.truth())),
        was_returned_(run.graph().vertex_count()) {
    if (bmssp_claims::has_ties(run.graph(), run.truth())) run.note_inexact();
    ranker_.leave_pulled_bounds_open(read_, tracker_.truth());
    // Without labels no vertex is known to be incomplete.
    for (const Vertex v : run.truth().order)
      tracker_.set_complete(v, !labels_.are_shown() || v == run.source());
  }

  void judge() {
    for (const TracedEvent& event : read_.events) {
      line_ = event.line;
      if (event.kind == TracedEvent::Kind::call) enter(event.subject);
      if (event.kind == TracedEvent::Kind::pivots) take_pivots(read_.calls[event.subject]);
      if (event.kind == TracedEvent::Kind::label) take_label(event.subject, event.label);
      if (event.kind == TracedEvent::Kind::leave) leave(read_.calls[event.subject]);
    }
  }

 private:
  void enter(std::uint32_t index) {
    const TracedCall& call = read_.calls[index];
    tracker_.call(call.level, limit_of(call.B), call.S);
    open_ = index;
    // Bad arguments are the caller's fault.
    settle(call.caller != no_call ? call.caller : index);
    if (call.S.size() > 1) run_.findings().reach(several_sources);
    if (tracker_.current().depth == 3) run_.findings().reach(deep_calls);
    for (const Vertex key : call.S) note_key(key);
  }

  void take_pivots(const TracedCall& call) {
    std::vector<Vertex> Q;
    std::ranges::set_difference(call.S, call.P, std::back_inserter(Q));
    tracker_.pivots(call.P, Q, call.W);
    settle(open_);
  }

  void take_label(Vertex v, const Exact& length) {
    labels_.take(v, length, sound_labels, run_.findings());
    if (open_ == no_call) run_.fail_if_broken(line_);
    settle(open_);
    tracker_.set_complete(v, length == run_.truth().distance[v]);
  }

  void leave(const TracedCall& call) {
    const bool stopped = call.U.size() > tracker_.current().quota();
    Returned result = tracker_.returned(limit_of(call.returned_bound),
                                        bmssp_claims::compare_bounds(call.returned_bound, call.B),
                                        call.U, call.D);
    result.may_hide_a_tie = stopped && call.B;
    if (call.level == 0 && stopped) run_.findings().reach(full_base_cases);
    tracker_.conclude_as_printed(result);
    settle(open_);

    for (const Vertex v : call.U) was_returned_[v] = true;
    for (const Vertex key : call.D.value_or(std::vector<Vertex>{})) note_key(key);
    tracker_.conclude(result);
    const Erratum* in_result = erratum_in(call, result, stopped);
    settle(open_,
           [&](const Claim& broken) { return &broken == &item_5 ? earlier_erratum() : in_result; });

    tracker_.leave(result);
    open_ = call.caller;
    if (open_ != no_call) settle(open_, [&](const Claim&) { return earlier_erratum(); });
  }

  // Erratum 7: a key waits in D at an old value while a lower call completes it.
  void note_key(Vertex key) { has_stale_key_ |= was_returned_[key] && has_second_path_[key]; }

  // After either, the search may go over finished vertices again.
  [[nodiscard]] const Erratum* earlier_erratum() const {
    if (has_stale_key_) return &stale_keys;
    return has_high_bound_ ? &early_bound : nullptr;
  }

  // Even as printed, a call that stays within its limit returns B and all of U~.
  const Erratum* erratum_in(const TracedCall& call, const Returned& result, bool stopped) {
    if (run_.broken() == nullptr) return nullptr;
    if (!stopped) return ran_empty(call, result) ? &empty_queue : nullptr;
    if (call.level == 0 && pulled_too_early(call, result)) {
      has_high_bound_ = true;
      return &early_bound;
    }
    return call.level == 0 || has_last_childs_bound(call) ? earlier_erratum() : nullptr;
  }

  [[nodiscard]] bool has_last_childs_bound(const TracedCall& call) const {
    return !call.children.empty() &&
           call.returned_bound == read_.calls[call.children.back()].returned_bound;
  }

  // Erratum 6: B' is too high only for what the edges of the base case's last vertex offer.
  [[nodiscard]] bool pulled_too_early(const TracedCall& call, const Returned& result) const {
    const auto& distance = run_.truth().distance;
    std::optional<Exact> farthest;
    for (const Vertex v : call.U) farthest = std::max(farthest, distance[v]);
    std::vector<Vertex> last = call.U;
    std::erase_if(last, [&](Vertex v) { return distance[v] != farthest; });
    const Subtrees under_last = tracker_.truth().T(last);
    return std::is_gteq(bmssp_claims::compare_bounds(call.returned_bound, farthest)) &&
           std::is_lteq(result.against_B) &&
           std::ranges::all_of(tracker_.current().target.T_S.below(result.bound), [&](Vertex v) {
             return result.U.contains(v) || under_last.may_contain(v);
           });
  }

  // Erratum 8: it returns its last child's bound, and all that is left is what dry searches
  // reached.
  [[nodiscard]] bool ran_empty(const TracedCall& call, const Returned& result) const {
    const Target& target = tracker_.current().target;
    return result.is_partial() && has_last_childs_bound(call) &&
           std::ranges::all_of(target.T_S.tops(), [&](Vertex top) {
             const std::vector<Vertex> under =
                 tracker_.truth().T(std::span(&top, 1)).below(target.B);
             return under.size() < read_.k ||
                    std::ranges::all_of(under, [&](Vertex v) { return result.U.contains(v); });
           });
  }

  // Ends the judging if the last step broke a claim, unless a known erratum or --allow excuses it.
  void settle(std::uint32_t culprit,
              const std::function<const Erratum*(const Claim&)>& erratum_behind = nullptr) {
    while (const Claim* broken = run_.broken()) {
      const Erratum* erratum = erratum_behind ? erratum_behind(*broken) : nullptr;
      if (erratum == nullptr || run_.is_strict()) fail(culprit, erratum);
      run_.excuse(erratum, false);
    }
  }

  [[noreturn]] void fail(std::uint32_t culprit, const Erratum* erratum) {
    TracedRun::Blame blame{.place = read_.place_of(culprit),
                           .line = line_,
                           .cited = {read_.calls[culprit].line},
                           .erratum = erratum,
                           .calls = read_.rows_around(culprit)};
    if (erratum != nullptr) {
      const Place& place = erratum == &early_bound  ? base_bound
                           : erratum == &stale_keys ? merging
                                                    : result_bound;
      blame.departure = {line_, "", {place}};
    }
    blame.more.push_back(
        {"note", labels_.are_shown()
                     ? "a label that fell without a @label line would look incomplete here"
                     : "its premises held as far as the trace shows; with @label lines, an earlier "
                       "fault may show"});
    run_.fail(std::move(blame));
  }

  Limit limit_of(const std::optional<Exact>& bound) {
    Limit limit = ranker_.limit_of(bound);
    if (limit.tied > 0) run_.note_inexact();
    return limit;
  }

  TracedRun& run_;
  bmssp_claims::TracedCalls read_;
  bmssp_claims::BoundRanker ranker_;
  bmssp_claims::TracedLabels labels_;
  CallTracker tracker_;
  std::vector<bool> has_second_path_;
  std::vector<bool> was_returned_;
  bool has_stale_key_ = false;
  bool has_high_bound_ = false;
  std::uint32_t open_ = no_call;
  std::size_t line_ = 0;
};

}  // namespace

void judge_calls(TracedRun& run) { CallJudge(run).judge(); }

}  // namespace pathproof::detail::successor_claims
