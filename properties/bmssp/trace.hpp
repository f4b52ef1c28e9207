// The state of a run as the lemmas see it. It holds no weights, so the lemmas are compiled once
// and serve exact and symbolic runs alike. watcher.hpp keeps it up to date.
#pragma once

#include <pathproof/model/vertex_set.hpp>
#include <pathproof/properties/bmssp/claims.hpp>
#include <pathproof/properties/bmssp/slice.hpp>

#include <deque>

namespace pathproof::detail::bmssp_claims {

// A bound.
struct Limit {
  // The number of vertices whose true distance is below it.
  Rank rank = 0;
  // Its length, if the run is to be explained.
  std::string text;
};

// A call that is under way.
struct Call {
  std::uint32_t level = 0;
  Limit bound;                  // B
  std::vector<Vertex> sources;  // S
  Subtrees under_sources;       // T(S)
  // It got what Lemma 3.1 asks for. The other lemmas promise nothing if it did not.
  bool premises_met = false;

  std::vector<std::pair<Vertex, Vertex>> forest;  // F
  std::size_t pivot_count = 0;                    // |P|
  Subtrees under_pivots;                          // T(P)
  std::vector<Vertex> reached;                    // W
  bool exited_early = false;

  std::uint32_t iteration = 0;  // i
  Limit progress;               // B'_(i-1), and B'_i once the child has returned
  Slice slice;                  // T_[progress,B)(P)
  std::set<Rank> keys;          // D
  std::vector<Vertex> new_keys;
  std::uint64_t insertions = 0;
  // Every incomplete vertex below B was seen to be in T(P), and in T(D*) before this iteration.
  bool pivots_cover = false;
  bool keys_cover = false;
  // |U_i|, and the largest rank in any U_j so far.
  std::size_t last_child_size = 0;
  std::optional<Rank> farthest_returned;
};

// What a call returned.
struct Returned {
  Limit bound;  // B'
  // How B' compares with B.
  std::weak_ordering order;
  std::span<const Vertex> vertices;  // U
  // W', the members of W with a label below B'.
  std::vector<Vertex> reached_below;
  // B' is the true label of this vertex.
  std::optional<Vertex> bound_vertex;
};

// What all calls at one depth share.
struct Depth {
  explicit Depth(Vertex n) : from_children(n), ever_returned(n) {}

  // The union of the U_i of the call under way.
  VertexSet from_children;
  VertexSet ever_returned;
};

// Answers the few questions that need a weight.
class Weigher {
 public:
  virtual ~Weigher() = default;
  // "its true distance is 4 (0 -> 1 -> 3), which is below 7"
  [[nodiscard]] virtual std::string truth_below(Vertex vertex, const Limit& limit) const = 0;
  [[nodiscard]] virtual std::string value_in_queue(Vertex key) const = 0;
  [[nodiscard]] virtual bool label_is_below_separator(Vertex vertex) const = 0;
};

struct Trace {
  Findings& findings;
  const Weigher& weigher;
  TrueTree truth;
  Vertex vertex_count;
  std::uint64_t k;
  std::uint32_t t;
  std::uint64_t out_degree;
  // Check the repaired step of Lemma 3.9's proof, in place of the published one.
  bool repaired;
  VertexSet scratch{vertex_count};
  std::vector<Call> calls = {};
  std::deque<Depth> depths = {};

  [[nodiscard]] Call& call() { return calls.back(); }
  [[nodiscard]] Depth& depth() { return depths[calls.size() - 1]; }
  // 2^(lt), or 2^32 where that is larger. This and the next are worked out apart from the solver's.
  [[nodiscard]] std::uint64_t width(std::uint32_t level) const {
    return std::uint64_t{1} << std::min<std::uint64_t>(std::uint64_t{level} * t, 32);
  }
  // ceil(log n / t)
  [[nodiscard]] std::uint32_t root_level() const {
    std::uint32_t level = 0;
    while (width(level) < vertex_count) ++level;
    return level;
  }
  // k 2^(lt)
  [[nodiscard]] std::uint64_t quota() const { return k * width(calls.back().level); }
  // "level 2, S = {0}, B = inf"
  [[nodiscard]] std::string call_text() const;
};

[[nodiscard]] std::string return_text(const Trace& trace, const Returned& returned);

// The lemmas, by the moment at which they speak.
void check_call(Trace& trace, bool labels_below_bound);
void check_pivots(Trace& trace, std::span<const Vertex> pivots);
void check_iteration(Trace& trace);
void check_pull(Trace& trace, const Limit& separator, std::span<const Vertex> pulled);
void check_batch(Trace& trace, std::size_t from_edges);
void check_return(Trace& trace, const Returned& returned);
void check_recursion_tree(Trace& trace, const Returned& returned);
// In the parent, once the child's frame is gone.
void check_child(Trace& trace, const Returned& returned);

}  // namespace pathproof::detail::bmssp_claims
