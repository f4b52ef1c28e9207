// The lines of a BMSSP trace, read whole, since a call's pivots may show only in its later lines.
#pragma once

#include <pathproof/audit/traces/traced_run.hpp>

namespace pathproof::detail::bmssp_claims {

inline constexpr std::uint32_t no_call = UINT32_MAX;

struct TracedCall {
  std::size_t line = 0;
  std::uint32_t level = 0;
  // The sets have each vertex once.
  std::optional<Exact> B;
  std::vector<Vertex> S;
  // 0 if it never returned.
  std::size_t return_line = 0;
  std::optional<Exact> returned_bound;
  std::vector<Vertex> U;
  // The length of U as it was printed.
  std::size_t listed = 0;
  // The keys of the D that it returned, which only the successor of BMSSP can show.
  std::optional<std::vector<Vertex>> D;
  bool has_pivots = false;
  std::vector<Vertex> P;
  std::vector<Vertex> W;
  // Line 7's B'_0, or 0 if it was not printed.
  std::optional<Exact> least = Exact{};
  std::uint32_t caller = no_call;
  std::vector<std::uint32_t> children;
};

// An operation on the D of the call that is under way.
struct QueueStep {
  std::uint32_t call;
  // The keys and values that it was given; or the keys that were pulled or deleted, each once.
  std::vector<Arc<Exact>> pairs = {};
  std::vector<Vertex> keys = {};
  // What Pull returned with them.
  std::optional<Exact> bound = {};
  std::optional<std::uint32_t> spent = {};
};

struct TracedEvent {
  enum class Kind { call, pivots, label, leave, insert, prepend, pull, erase };
  Kind kind;
  // The call; for a label, the vertex; for an operation on D, its step.
  std::uint32_t subject;
  std::size_t line;
  Exact label = {};

  [[nodiscard]] bool is_on_D() const { return kind >= Kind::insert; }
};

struct TracedCalls {
  std::uint32_t k = 0;
  std::uint32_t t = 0;
  std::vector<TracedCall> calls;
  std::vector<QueueStep> steps;
  std::vector<TracedEvent> events;
  // It has the lines from which the keys of D follow.
  bool shows_D = false;

  // "the root > call 2 > call 1, at level 0, entered on line 14 of its trace (k = 2, t = 1)"
  [[nodiscard]] std::string place_of(std::uint32_t call) const;
  // The tree, down to the culprit's children. Calls far from the way there are left out.
  [[nodiscard]] std::vector<CallRow> rows_around(std::uint32_t culprit) const;
};

// Empty is infinity.
[[nodiscard]] inline std::weak_ordering compare_bounds(const std::optional<Exact>& a,
                                                       const std::optional<Exact>& b) {
  return a && b ? *a <=> *b : !a <=> !b;
}

// Throws MalformedTrace.
[[nodiscard]] TracedCalls read_calls(const TracedRun& run, bool calls_return_D = false);

}  // namespace pathproof::detail::bmssp_claims
