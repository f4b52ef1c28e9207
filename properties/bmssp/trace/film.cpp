// The sets of the call that is under way, at each step of a BMSSP trace.
#include <pathproof/audit/traces/film.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/properties/bmssp/trace/judge.hpp>
#include <pathproof/properties/bmssp/trace/places.hpp>
#include <pathproof/properties/bmssp/trace/queue.hpp>

#include <fmt/format.h>

namespace pathproof::detail::bmssp_claims {
namespace {

class CallFilmer {
 public:
  CallFilmer(const TracedRun& run, Camera& camera) : trace_(read_calls(run)), camera_(camera) {}

  void film() {
    for (const TracedEvent& event : trace_.events) {
      const Place place = take(event);
      camera_.shoot(event.line, place, [&] { return sets(); });
      if (event.kind == TracedEvent::Kind::leave) leave();
    }
  }

 private:
  struct Open {
    const TracedCall& call;
    TracedQueue D;
    std::set<Vertex> U = {};
    bool has_pivots = false;
    const TracedCall* last_child = nullptr;
    bool is_returning = false;
  };

  // Returns the place of the step.
  Place take(const TracedEvent& event) {
    using namespace bmssp_places;
    using enum TracedEvent::Kind;
    if (event.kind == call) return enter(trace_.calls[event.subject]);
    if (event.kind == label) camera_.label(event.subject, event.label);
    if (open_.empty()) return first_call;
    Open& top = open_.back();
    const bool is_base = top.call.level == 0;
    if (event.is_on_D()) top.D.apply(event, trace_.steps[event.subject]);
    if (event.kind == insert) return top.last_child != nullptr ? inserting : insert_pivots;
    if (event.kind == prepend) return batching;
    if (event.kind == pull) return pulling;
    if (event.kind == erase) return deleting;
    if (event.kind == pivots) {
      top.has_pivots = true;
      return top.call.W.size() > trace_.k * top.call.S.size() ? exit_early : roots;
    }
    if (event.kind == label) {
      if (is_base) return base_label;
      return top.last_child != nullptr ? relaxing : round_label;
    }
    top.is_returning = true;
    top.U = {top.call.U.begin(), top.call.U.end()};
    return is_base ? base_result : Place{recursion, 22, 22, "the call returns B' and U"};
  }

  Place enter(const TracedCall& call) {
    camera_.add_call({open_.size(),
                      fmt::format("BMSSP({}, {}, {})", call.level, weight_text(call.B),
                                  camera_.set("", call.S).text),
                      weight_text(call.returned_bound) + ", " + camera_.set("", call.U).text,
                      call.line, call.return_line});
    open_.push_back({call, TracedQueue(call.B)});
    return {call.level == 0 ? bmssp_places::base : bmssp_places::recursion, 1, 1, "a call begins"};
  }

  void leave() {
    const TracedCall& child = open_.back().call;
    open_.pop_back();
    if (open_.empty()) return;
    open_.back().last_child = &child;
    open_.back().U.insert(child.U.begin(), child.U.end());
  }

  [[nodiscard]] NamedSet queue_of(const Open& top) const {
    if (!trace_.shows_D) return {"D", "not traced"};
    NamedSet set{"D"};
    std::vector<std::string> pairs;
    for (const auto& [key, pair] : top.D.pairs()) {
      set.members.push_back(key);
      pairs.push_back(fmt::format("{}: {}", camera_.name(key), pair.value.to_string()));
    }
    set.text = "{" + join(pairs, ", ") + "}";
    return set;
  }

  [[nodiscard]] std::vector<NamedSet> sets() const {
    if (open_.empty()) return {};
    const Open& top = open_.back();
    const TracedCall& call = top.call;
    std::vector<NamedSet> shown{{"call", fmt::format("l = {}, B = {}, k = {}, t = {}", call.level,
                                                     weight_text(call.B), trace_.k, trace_.t)},
                                camera_.set("S", call.S)};
    if (call.level > 0) {
      const std::string absent = call.has_pivots ? "not yet found" : "not traced";
      shown.push_back(top.has_pivots ? camera_.set("P", call.P) : NamedSet{"P", absent});
      shown.push_back(top.has_pivots ? camera_.set("W", call.W) : NamedSet{"W", absent});
      shown.push_back(queue_of(top));
    }
    shown.push_back(camera_.set("U", {top.U.begin(), top.U.end()}));
    if (const TracedCall* child = top.last_child) {
      shown.push_back({"last", fmt::format("B_i = {}, B'_i = {}, U_i = {}", weight_text(child->B),
                                           weight_text(child->returned_bound),
                                           camera_.set("", child->U).text)});
    }
    if (top.is_returning) shown.push_back({"B'", weight_text(call.returned_bound)});
    return shown;
  }

  TracedCalls trace_;
  Camera& camera_;
  std::vector<Open> open_;
};

}  // namespace

void film_calls(const TracedRun& run, Camera& camera) { CallFilmer(run, camera).film(); }

std::vector<Listing> listings() {
  using namespace bmssp_places;
  return {{"Algorithm 3: BMSSP(l, B, S)",
           {{recursion, 1, "begin a call on level l > 0"},
            {recursion, 4, "get P and W from FindPivots"},
            {recursion, 5, "make an empty D, with M = 2^((l-1)t)"},
            {recursion, 6, "insert each pivot into D"},
            {recursion, 8, "while |U| < k 2^(lt) and D has a key:"},
            {recursion, 10, "  pull B_i and S_i from D"},
            {recursion, 11, "  get B'_i and U_i from a call on level l - 1"},
            {recursion, 12, "  add U_i to U (repair 1: and delete it from D)"},
            {recursion, 14, "  for each edge out of U_i:"},
            {recursion, 15, "    if it offers a label that is no worse:"},
            {recursion, 16, "      take the label"},
            {recursion, 18, "      in [B_i, B): insert it into D"},
            {recursion, 20, "      in [B'_i, B_i): add it to K"},
            {recursion, 21, "  prepend K and the unfinished keys of S_i"},
            {recursion, 22, "return B'_i (repair 2: B if D is empty), and U with W below it"}}},
          {"Algorithm 1: FindPivots(B, S)",
           {{find_pivots, 2, "start W with S"},
            {find_pivots, 4, "k times:"},
            {find_pivots, 6, "  for each edge out of the last round's vertices:"},
            {find_pivots, 7, "    if it offers a label that is no worse:"},
            {find_pivots, 8, "      take the label"},
            {find_pivots, 10, "      below B: its vertex joins this round and W"},
            {find_pivots, 12, "  if |W| > k|S|: return W, and S as P"},
            {find_pivots, 15, "join each vertex of W to the one that gave its label"},
            {find_pivots, 16, "return W, and as P the sources with trees of k or more"}}},
          {"Algorithm 2: BaseCase(B, {x})",
           {{base, 1, "begin a call on level 0, with x in a heap"},
            {base, 4, "until the heap is empty, or k + 1 vertices are found:"},
            {base, 5, "  take the nearest vertex from the heap"},
            {base, 8, "  for each edge that offers a label below B and no worse:"},
            {base, 9, "    take the label, and put its vertex in the heap"},
            {base, 15, "with at most k found: return B and all of them"},
            {base, 17, "otherwise: return the last one's label, and the others"}}}};
}

}  // namespace pathproof::detail::bmssp_claims
