#include <pathproof/model/text/text.hpp>
#include <pathproof/properties/bmssp/trace/queue.hpp>

#include <fmt/format.h>

namespace pathproof::detail::bmssp_claims {

std::optional<TracedQueue::Fault> TracedQueue::apply(const TracedEvent& event,
                                                     const QueueStep& step) {
  if (event.kind == TracedEvent::Kind::pull) return pull(step);
  std::optional<Fault> fault;
  if (event.kind == TracedEvent::Kind::prepend) fault = late_pair(step);
  for (const Arc<Exact>& pair : step.pairs) give(pair, event.line);
  for (const Vertex key : step.keys) erase(key);
  return fault;
}

void TracedQueue::doubt(Vertex key) {
  if (const auto held = pairs_.find(key); held != pairs_.end())
    sure_.erase({held->second.value, key});
}

void TracedQueue::give(const Arc<Exact>& pair, std::size_t line) {
  const auto held = pairs_.find(pair.to);
  if (held != pairs_.end() && held->second.value < pair.weight) return;
  doubt(pair.to);
  pairs_[pair.to] = {pair.weight, line};
  // Some programs leave the test against B to the structure.
  if (std::is_lt(compare_bounds(pair.weight, bound_))) sure_.emplace(pair.weight, pair.to);
}

void TracedQueue::erase(Vertex key) {
  doubt(key);
  pairs_.erase(key);
}

TracedQueue::Fault TracedQueue::about_least(std::string_view text) const {
  const auto& [value, key] = *sure_.begin();
  return {fmt::format("{} key {} with the value {}", text, key, value.to_string()), key,
          pairs_.at(key).given_on};
}

std::optional<TracedQueue::Fault> TracedQueue::late_pair(const QueueStep& step) const {
  for (const auto& [key, value] : step.pairs) {
    if (sure_.empty() || value <= sure_.begin()->first) continue;
    return about_least(fmt::format(
        "BatchPrepend may be given only values below all in D. It was given key {} with the value "
        "{}, while D held",
        key, value.to_string()));
  }
  return std::nullopt;
}

// The lemma lets Pull return fewer than M keys. If it returns more, the next call breaks Lemma 3.1.
std::optional<TracedQueue::Fault> TracedQueue::pull(const QueueStep& step) {
  std::optional<Fault> stranger;
  Pair largest{};
  Vertex farthest = no_vertex;
  for (const Vertex key : step.keys) {
    const auto held = pairs_.find(key);
    if (held == pairs_.end()) {
      stranger = {fmt::format("key {} is not in D: it was never given, or has left", key), key};
    } else if (largest.value <= held->second.value) {
      std::tie(farthest, largest) = *held;
    }
    erase(key);
  }
  if (stranger) return stranger;
  if (!sure_.empty()) {
    const Exact& least = sure_.begin()->first;
    if (step.keys.empty()) return about_least("it returned no key, and D holds");
    if (least < largest.value) {
      return about_least(fmt::format("it returned key {} with the value {}, and left behind",
                                     farthest, largest.value.to_string()));
    }
    if (std::is_gt(compare_bounds(step.bound, least)))
      return about_least("its bound must not be above a value that is left, and D still holds");
  }
  if (std::is_lt(compare_bounds(step.bound, largest.value))) {
    return Fault{fmt::format("its bound must be above its keys, and key {} has the value {}",
                             farthest, largest.value.to_string()),
                 farthest, largest.given_on};
  }
  if (pairs_.empty() && step.bound != bound_) {
    const bool is_low = std::is_lt(compare_bounds(step.bound, bound_));
    return Fault{fmt::format("no key is left in D, so its bound must be B = {}{}",
                             weight_text(bound_),
                             is_low ? ". A key that was given twice is held only once" : "")};
  }
  return std::nullopt;
}

}  // namespace pathproof::detail::bmssp_claims
