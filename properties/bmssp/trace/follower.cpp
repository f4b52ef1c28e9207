#include <pathproof/model/text/text.hpp>
#include <pathproof/properties/bmssp/trace/follower.hpp>
#include <pathproof/properties/bmssp/trace/places.hpp>
#include <pathproof/properties/bmssp/watch/lemmas.hpp>

#include <fmt/format.h>

namespace pathproof::detail::bmssp_claims {

namespace at = bmssp_places;

LoopFollower::LoopFollower(const TracedRun& run, const TracedCalls& trace, const TrueTree& tree,
                           const BoundRanker& ranker)
    : run_(run),
      trace_(trace),
      tree_(tree),
      ranker_(ranker),
      ways_in_(run.graph().vertex_count()),
      complete_(run.graph().vertex_count(), !run.has("@label")) {
  complete_[run.source()] = true;
  for (const Vertex tail : run.truth().order) {
    for (const Arc<Exact>& arc : run.graph().out(tail))
      ways_in_[arc.to] += is_tight(tail, arc) ? 1 : 0;
  }
}

bool LoopFollower::is_tight(Vertex tail, const Arc<Exact>& arc) const {
  const Distances<Exact>& d = run_.truth().distance;
  if (!d[tail] || *d[tail] + arc.weight != d[arc.to]) return false;
  // An edge that closes a cycle of weight zero, as a transform makes, ends no path.
  return Exact{} < arc.weight || !tree_.T({&arc.to, 1}).contains(tail);
}

std::string LoopFollower::distance_text(Vertex vertex) const {
  return weight_text(run_.truth().distance[vertex]);
}

std::optional<Departure> LoopFollower::follow(const TracedEvent& last) {
  for (const TracedEvent& event : std::span(trace_.events.data(), &last + 1)) {
    if (auto departure = step(event, &event == &last)) return departure;
  }
  return std::nullopt;
}

std::optional<Departure> LoopFollower::step(const TracedEvent& event, bool is_last) {
  using enum TracedEvent::Kind;
  if (event.is_on_D()) return operate(event);
  if (event.kind == call) return enter(trace_.calls[event.subject], is_last);
  if (event.kind == label)
    complete_[event.subject] = event.label == run_.truth().distance[event.subject];
  if (event.kind == leave && !is_last) this->leave();
  if (event.kind == pivots) {
    for (const Vertex pivot : loops_.back().call->P) {
      if (loops_.back().complete_sources.contains(pivot)) expect(pivot, at::insert_pivots);
    }
  }
  return std::nullopt;
}

void LoopFollower::expect(Vertex key, const Place& place) {
  Loop& loop = loops_.back();
  if (!tree_.is_below(key, loop.B) || loop.done.contains(key)) return;
  loop.waiting.insert_or_assign(tree_.rank(key), place);
  loop.due[key] = complete_[key];
}

std::optional<Departure> LoopFollower::omission(std::size_t line) {
  Loop& loop = loops_.back();
  for (const auto& [key, was_complete] : std::exchange(loop.due, {})) {
    const Place place = way_in(key);
    const bool is_by_edge = place == at::inserting || place == at::batching;
    if (is_by_edge && !complete_[key]) {
      return Departure{line,
                       fmt::format("an edge out of U_i should have lowered the label of vertex {} "
                                   "to {}, and no @label line says so",
                                   key, distance_text(key)),
                       {at::relaxing}};
    }
    if (!trace_.shows_D || loop.held.contains(key)) continue;
    Departure departure{
        line,
        fmt::format("D should hold key {} with the value {}, and it was {}", key,
                    distance_text(key), place == at::deleting ? "deleted" : "not given that pair"),
        {place}};
    if (is_by_edge && was_complete) departure.places.push_back(at::equal_test);
    return departure;
  }
  return std::nullopt;
}

std::optional<Departure> LoopFollower::enter(const TracedCall& child, bool is_last) {
  const Limit B_i = ranker_.limit_of(child.B);
  if (!loops_.empty()) {
    if (auto departure = omission(child.line)) return departure;
    Loop& loop = loops_.back();
    const std::uint64_t quota = trace_.k * Sizes{.t = trace_.t}.width(loop.call->level);
    if (loop.done.size() > quota && !run_.allows(recursion_tree)) {
      return Departure{child.line,
                       fmt::format("the loop goes on, though |U| = {} is above k 2^(lt) = {}",
                                   loop.done.size(), quota),
                       {at::loop_limit, at::collecting}};
    }
    for (const auto& [rank, place] : loop.waiting) {
      const Vertex key = tree_.at_rank(rank);
      if (!tree_.is_below(key, B_i)) break;
      if (std::ranges::binary_search(child.S, key)) continue;
      return Departure{
          child.line,
          fmt::format("the call should be given vertex {}, whose label {} is below its bound", key,
                      distance_text(key)),
          trace_.shows_D ? std::vector{at::arguments} : std::vector{at::inside_D, place}};
    }
  }
  if (is_last) return std::nullopt;
  Loop& loop = loops_.emplace_back(Loop{&child, B_i});
  // A source under no other is complete, by the premise of Lemma 3.1.
  const Subtrees sources = tree_.T(child.S);
  for (const Vertex top : sources.tops()) {
    if (!tree_.has_several_paths(top)) loop.complete_sources.insert(top);
  }
  return std::nullopt;
}

void LoopFollower::leave() {
  const TracedCall& child = *loops_.back().call;
  loops_.pop_back();
  if (loops_.empty()) return;
  Loop& loop = loops_.back();
  loop.last_child = &child;
  std::vector<Vertex> reached;
  for (const Vertex tail : child.U) {
    loop.waiting.erase(tree_.rank(tail));
    if (!loop.done.insert(tail).second) continue;
    for (const Arc<Exact>& arc : run_.graph().out(tail)) {
      // Among several shortest paths, the program may prefer the last to be finished.
      if (is_tight(tail, arc) && ++loop.ways_seen[arc.to] == ways_in_[arc.to])
        reached.push_back(arc.to);
    }
  }
  for (const Vertex key : child.S) {
    if (loop.waiting.contains(tree_.rank(key)) || loop.complete_sources.contains(key))
      expect(key, at::putting_back);
  }
  for (const Vertex key : reached) {
    const std::optional<Exact>& d = run_.truth().distance[key];
    if (std::is_lt(compare_bounds(d, child.returned_bound))) continue;
    expect(key, std::is_lt(compare_bounds(d, child.B)) ? at::batching : at::inserting);
  }
}

std::optional<Departure> LoopFollower::operate(const TracedEvent& event) {
  const bool is_pull = event.kind == TracedEvent::Kind::pull;
  if (auto departure = is_pull ? omission(event.line) : std::nullopt) return departure;
  Loop& loop = loops_.back();
  const QueueStep& step = trace_.steps[event.subject];
  for (const Arc<Exact>& pair : step.pairs) note_gift(event, pair);
  if (event.kind == TracedEvent::Kind::prepend) {
    for (const Arc<Exact>& pair : step.pairs) loop.prepended.insert(pair.to);
  }
  for (const Vertex key : step.keys) {
    if (!is_pull) loop.wrongly_given.erase(key);
    if (loop.held.erase(key) > 0 && !is_pull && loop.waiting.contains(tree_.rank(key)))
      expect(key, at::deleting);
  }
  return std::nullopt;
}

void LoopFollower::note_gift(const TracedEvent& event, const Arc<Exact>& pair) {
  Loop& loop = loops_.back();
  const auto& [key, value] = pair;
  if (value == run_.truth().distance[key]) loop.held.insert(key);
  const TracedCall* child = loop.last_child;
  const bool is_low = child != nullptr && std::is_lt(compare_bounds(value, child->returned_bound));
  if (!is_low && std::is_lteq(compare_bounds(value, loop.call->B))) return;
  Place place = child == nullptr ? at::insert_pivots : at::inserting;
  if (child != nullptr && event.kind == TracedEvent::Kind::prepend) {
    const auto leads_to_key = [&](Vertex tail) {
      return std::ranges::count(run_.graph().out(tail), pair.to, &Arc<Exact>::to) > 0;
    };
    place = std::ranges::any_of(child->U, leads_to_key) ? at::batching : at::fresh_batch;
    if (place == at::fresh_batch && std::ranges::binary_search(child->S, key) &&
        !loop.prepended.contains(key)) {
      place = at::putting_back;
    }
  }
  Departure departure{event.line,
                      fmt::format("D is given key {} with the value {}, which is {} = {}", key,
                                  value.to_string(), is_low ? "below B'_i" : "above B",
                                  weight_text(is_low ? child->returned_bound : loop.call->B)),
                      {place}};
  loop.wrongly_given.insert_or_assign(key, std::move(departure));
}

std::optional<Vertex> LoopFollower::key_left() const {
  const Loop& loop = loops_.back();
  if (!loop.waiting.empty()) return tree_.at_rank(loop.waiting.begin()->first);
  // With ties, only the trace's own word shows some keys.
  for (const Vertex key : loop.held) {
    if (trace_.shows_D && !loop.done.contains(key)) return key;
  }
  return std::nullopt;
}

Place LoopFollower::way_in(Vertex key) const { return loops_.back().waiting.at(tree_.rank(key)); }

std::optional<Departure> LoopFollower::wrong_gift(std::span<const Vertex> keys) const {
  const std::map<Vertex, Departure>& gifts = loops_.back().wrongly_given;
  for (const Vertex key : keys) {
    if (const auto gift = gifts.find(key); gift != gifts.end()) return gift->second;
  }
  return std::nullopt;
}

}  // namespace pathproof::detail::bmssp_claims
