#include <pathproof/model/text/text.hpp>
#include <pathproof/properties/bmssp/trace/blame.hpp>
#include <pathproof/properties/bmssp/trace/paper.hpp>
#include <pathproof/properties/bmssp/trace/places.hpp>

#include <fmt/format.h>

namespace pathproof::detail::bmssp_claims {
namespace {

using namespace bmssp_places;
using Places = std::vector<Place>;

bool has(const std::vector<Vertex>& set, Vertex vertex) {
  return std::ranges::binary_search(set, vertex);
}

// If the loops that came before were right, the fault is in the failing step itself.
class Diagnosis : Scene {
 public:
  explicit Diagnosis(const Scene& scene)
      : Scene(scene), tree_(tracker.truth()), follower_(run, trace, tree_, ranker) {}

  Departure find() && {
    if (auto earlier = follower_.follow(event)) return std::move(*earlier);
    std::optional<Departure> found = of_event();
    return found ? std::move(*found) : here(of_claim());
  }

 private:
  [[nodiscard]] Departure here(Places places, std::string what = "") const {
    return {event.line, std::move(what), std::move(places)};
  }

  // Without the places that other lines of the trace have cleared.
  [[nodiscard]] Places of_claim() const {
    const Claim* claim = run.broken_entry().claim;
    Places places = std::ranges::find(traced_bmssp().claims, claim, &TracedClaim::claim)->look;
    const bool shows_pivots = run.has("@pivots") && run.has("@label");
    for (const std::string_view cleared :
         {trace.shows_D ? structure : "", shows_pivots ? find_pivots : ""}) {
      const auto is_cleared = [&](const Place& place) { return place.part == cleared; };
      if (!std::ranges::all_of(places, is_cleared)) std::erase_if(places, is_cleared);
    }
    return places;
  }

  std::optional<Departure> of_event() {
    using enum TracedEvent::Kind;
    if (event.kind == label) return of_label();
    if (event.kind == pivots) return of_pivots();
    if (event.kind == pull) return here({inside_D});
    if (event.kind == prepend) {
      for (const Arc<Exact>& pair : trace.steps[event.subject].pairs) {
        if (auto gift = follower_.wrong_gift({&pair.to, 1})) return gift;
      }
      return here({batching, inserting});
    }
    const TracedCall& subject = trace.calls[event.subject];
    if (event.kind == call) return of_arguments(subject);
    // Otherwise the call kept its own promises, and broke one of its caller's.
    if (&subject != &culprit) return std::nullopt;
    if (auto departure = of_low_bound()) return departure;
    const Sizes& sizes = tracker.sizes();
    if (culprit.caller == no_call && culprit.level + sizes.leeway < sizes.top_level() &&
        run.broken_entry().claim == &recursion_tree) {
      return here({first_call});
    }
    return culprit.level == 0 ? of_base_case() : of_result();
  }

  [[nodiscard]] Departure of_label() const {
    if (culprit.level == 0) return here({base_label});
    return here({tracker.current().i == 0 ? round_label : relaxing});
  }

  [[nodiscard]] Departure of_pivots() const {
    const Call& call = tracker.current();
    const std::uint64_t room = call.sizes.k * culprit.S.size();
    const Findings::Entry& broken = run.broken_entry();
    if (broken.claim == &pivot_sizes) {
      for (const Vertex v : culprit.W) {
        if (!tree_.may_be_below(v, call.B)) return here({round_bound});
        if (!call.T_S.may_contain(v)) return here({rounds, round_label});
      }
      if (culprit.W.size() > room) return here({exit_early});
      if (culprit.P != culprit.S) return here({roots});
      return here(culprit.S.size() > 1 ? Places{exit_early, roots} : Places{roots, exit_early});
    }
    if (culprit.W.size() > room) return here({exit_early});
    // k - 1 rounds complete the top of the vertex's path, and that makes its source a pivot.
    const std::vector<Vertex> path = path_from_source(broken.explanation.marked.at(0));
    for (std::size_t hops = 0; hops < std::min<std::size_t>(path.size(), trace.k); ++hops) {
      if (tree_.is_complete(path[hops]) && has(culprit.W, path[hops])) continue;
      return here({rounds}, fmt::format("vertex {} should be complete and in W, as its shortest "
                                        "path has only {} from the source {}",
                                        path[hops], quantity(hops, "edge"), path.front()));
    }
    return here({roots});
  }

  // The part of a shortest path to the vertex that starts at the first member of S.
  [[nodiscard]] std::vector<Vertex> path_from_source(Vertex vertex) const {
    const std::vector<Vertex> path = run.truth().path_to(vertex);
    return {std::ranges::find_if(path, [&](Vertex v) { return has(culprit.S, v); }), path.end()};
  }

  [[nodiscard]] std::optional<Departure> of_arguments(const TracedCall& child) const {
    if (child.caller == no_call) return here({first_call});
    if (child.level + 1 != culprit.level) return here({arguments});
    if (child.S.size() > tracker.sizes().width(child.level)) return here({block_size, inside_D});
    if (auto gift = follower_.wrong_gift(child.S)) return gift;
    const auto is_below_least = [&](Vertex pivot) {
      return std::is_lt(compare_bounds(run.truth().distance[pivot], culprit.least));
    };
    if (&child == &trace.calls[culprit.children.front()] &&
        std::ranges::any_of(culprit.has_pivots ? culprit.P : child.S, is_below_least)) {
      return here({least_pivot});
    }
    return std::nullopt;
  }

  // A tie lets such a call begin, but it can complete nothing.
  [[nodiscard]] std::optional<Departure> of_low_bound() const {
    for (const Vertex source : culprit.S) {
      if (culprit.caller == no_call || has(culprit.U, source) ||
          culprit.returned_bound != culprit.B || run.truth().distance[source] != culprit.B) {
        continue;
      }
      return Departure{
          culprit.line,
          fmt::format("the caller passes a bound that is not above the label of vertex {}. Its D "
                      "may have held that key twice",
                      source),
          trace.shows_D ? Places{inside_D, arguments} : Places{inside_D}};
    }
    return std::nullopt;
  }

  // The nearest vertex of T_<bound(S) that U lacks.
  [[nodiscard]] std::optional<Vertex> lost_below(const Limit& bound) const {
    std::vector<Vertex> lost = tracker.current().T_S.below(bound);
    std::erase_if(lost, [&](Vertex v) { return has(culprit.U, v); });
    if (lost.empty()) return std::nullopt;
    return std::ranges::min(lost, {}, [&](Vertex v) { return tree_.rank(v); });
  }

  [[nodiscard]] Departure of_base_case() const {
    const Limit& B = tracker.current().B;
    const std::vector<Vertex>& U = culprit.U;
    if (!std::ranges::all_of(U, [&](Vertex v) { return tree_.may_be_below(v, B); }))
      return here({base_label});
    const auto order = compare_bounds(culprit.returned_bound, culprit.B);
    if (std::is_gt(order)) return here({base_label, base_result});
    if (U.size() > trace.k) return here({base_limit, base_result});
    const std::optional<Vertex> lost = lost_below(B);
    const auto is_right = [&](Vertex v) {
      return tree_.is_complete(v) && (!lost || tree_.beyond(v) <= tree_.beyond(*lost));
    };
    if (!std::ranges::all_of(U, is_right)) return here({base_search});
    if (!lost) return here({base_result});
    // From here on, U is the right start of T_<B(x).
    if (!tree_.is_complete(*lost)) return here({base_search});
    if (std::is_lt(order))
      return here(U.size() == trace.k ? Places{base_result} : Places{base_limit, base_result});
    return here(was_lowered_here(*lost) ? Places{base_result, base_search}
                                        : Places{base_search, base_result});
  }

  [[nodiscard]] bool was_lowered_here(Vertex vertex) const {
    return std::ranges::any_of(trace.events, [&](const TracedEvent& other) {
      return other.kind == TracedEvent::Kind::label && other.subject == vertex &&
             culprit.line < other.line && other.line < event.line;
    });
  }

  std::optional<Departure> of_result() {
    const Call& call = tracker.current();
    const bool is_partial = std::is_lt(compare_bounds(culprit.returned_bound, culprit.B));
    const bool is_full = call.union_of_U_i.size() >= call.quota();
    if (culprit.returned_bound != culprit.B &&
        (!is_partial || culprit.children.empty() ||
         culprit.returned_bound != trace.calls[culprit.children.back()].returned_bound)) {
      return here({result_bound}, "B' is neither B nor the bound that the last call returned");
    }
    if (const auto key = follower_.key_left(); key && !(is_partial && is_full))
      return of_early_end(*key, is_partial, is_full);
    for (const Vertex v : call.union_of_U_i.members()) {
      if (!has(culprit.U, v)) return here({collecting, result_set});
    }
    if (const auto lost = lost_below(ranker.limit_of(culprit.returned_bound)))
      return of_loss(*lost);
    if (is_partial && !is_full) return here({result_bound, loop_limit});
    if (call.depth == 0 && culprit.U.size() < tree_.reachable()) return here({first_call});
    const Claim* claim = run.broken_entry().claim;
    if (claim == &returned_set) return here({result_set});
    if (culprit.has_pivots && culprit.W.size() > call.sizes.k * culprit.S.size())
      return claim == &proof_step ? std::optional(here({exit_early})) : std::nullopt;
    const bool has_many_pivots = call.sizes.k * call.P.size() > culprit.U.size();
    return has_many_pivots ? std::optional(here({roots})) : std::nullopt;
  }

  Departure of_early_end(Vertex key, bool is_partial, bool is_full) {
    const std::string holds = fmt::format("D should still hold key {}", key);
    if (auto omitted = follower_.omission(event.line)) return std::move(*omitted);
    Places places = trace.shows_D ? Places{emptiness} : Places{inside_D, follower_.way_in(key)};
    if (is_full) {
      places.insert(places.begin(), result_bound);
      return here(std::move(places), "the call returns B, though " + holds);
    }
    places.insert(is_partial ? places.begin() : places.end(), loop_limit);
    return here(std::move(places), "the loop has ended below its limit, though " + holds);
  }

  // No recursive call returned the vertex, and the follower did not expect it in D.
  [[nodiscard]] Departure of_loss(Vertex lost) const {
    const Call& call = tracker.current();
    const std::vector<Vertex> path = path_from_source(lost);
    if (path.empty()) return here(of_claim());
    const Vertex source = path.front();
    if (culprit.has_pivots && has(culprit.P, source)) {
      Places places{lost == source ? insert_pivots : batching, inserting, loop_limit};
      if (!trace.shows_D) places.insert(places.begin(), inside_D);
      return here(std::move(places));
    }
    if (culprit.has_pivots && !has(culprit.W, lost)) return here({rounds, roots});
    if (!culprit.has_pivots && tree_.T({&source, 1}).count_below(call.B, trace.k) >= trace.k)
      return here({roots, insert_pivots, inside_D});
    // Without labels FindPivots may have left it incomplete, but only if it has a rival path.
    const bool has_rival = std::ranges::any_of(
        std::span(path).subspan(1), [&](Vertex v) { return in_edges.out(v).size() > 1; });
    if (has_rival && !run.has("@label")) return here({rounds, result_set});
    if (!culprit.has_pivots) return here({result_set, rounds});
    return here({result_set}, fmt::format("vertex {} is in W, and should have joined U", lost));
  }

  const TrueTree& tree_;
  LoopFollower follower_;
};

}  // namespace

Departure blame(const Scene& scene) {
  Departure departure = Diagnosis(scene).find();
  if (departure.places.front().part != structure && has_ties(scene.run.graph(), scene.run.truth()))
    departure.places.push_back(tie_order);
  return departure;
}

}  // namespace pathproof::detail::bmssp_claims
