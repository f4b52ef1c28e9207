// What Lemma 3.3's structure must hold, after the operations that a trace shows.
#pragma once

#include <pathproof/properties/bmssp/trace/calls.hpp>

namespace pathproof::detail::bmssp_claims {

// Values are plain numbers here, so equal ones may be pulled in any order. And a pair is doubtful
// where a right program may or may not have dropped it: it may be pulled, and need not be.
class TracedQueue {
 public:
  struct Fault {
    std::string text;
    Vertex key = no_vertex;
    // The line that gave the key its value.
    std::size_t given_on = 0;
  };
  struct Pair {
    Exact value;
    std::size_t given_on;
  };

  explicit TracedQueue(std::optional<Exact> bound) : bound_(std::move(bound)) {}

  // Applies the operation, whether or not it is at fault.
  std::optional<Fault> apply(const TracedEvent& event, const QueueStep& step);
  void doubt(Vertex key);

  [[nodiscard]] const std::map<Vertex, Pair>& pairs() const { return pairs_; }

 private:
  void give(const Arc<Exact>& pair, std::size_t line);
  void erase(Vertex key);
  [[nodiscard]] std::optional<Fault> late_pair(const QueueStep& step) const;
  std::optional<Fault> pull(const QueueStep& step);
  // `text` has a {} for the key and its value.
  [[nodiscard]] Fault about_least(std::string_view text) const;

  std::optional<Exact> bound_;
  std::map<Vertex, Pair> pairs_;
  // Those that are not doubtful, by value.
  std::set<std::pair<Exact, Vertex>> sure_;
};

}  // namespace pathproof::detail::bmssp_claims
