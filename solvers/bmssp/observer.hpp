// What BMSSP tells an observer, in the paper's terms. Override the events of interest.
#pragma once

#include <pathproof/solvers/bmssp/label.hpp>

#include <functional>
#include <span>
#include <vector>

namespace pathproof {

// The three places that test d[u] + w <= d[v] (Remark 3.4).
enum class BmsspLine { find_pivots_7, base_case_8, recursion_15 };

// Lemma 3.3's two sequences of blocks, in order. Valid until the structure changes.
template <Weight W>
struct BmsspBlocks {
  std::vector<std::span<const BmsspLabel<W>>> prepended;  // D0
  std::vector<std::span<const BmsspLabel<W>>> inserted;   // D1
  // An upper bound for each block of D1.
  std::vector<BmsspBound<W>> upper_bounds;
};

template <Weight W>
struct BmsspObserver {
  using Label = BmsspLabel<W>;
  using Bound = BmsspBound<W>;
  using Vertices = std::span<const Vertex>;
  using Labels = std::span<const Label>;

  virtual ~BmsspObserver() = default;

  // The graph that is searched, after any transform. All later events speak of its vertices, and
  // it lives until on_finish has returned.
  virtual void on_start(const Graph<W>& /*graph*/, Vertex /*source*/, std::uint32_t /*k*/,
                        std::uint32_t /*t*/) {}
  virtual void on_finish() {}

  // The outcome of the test d[u] + w <= d[v], and then the new d[v] if it is assigned.
  virtual void on_test(BmsspLine /*line*/, const Label& /*candidate*/, bool /*passed*/) {}
  virtual void on_label(const Label& /*label*/) {}

  // Calls nest: the events between on_call and its on_return belong to that call.
  virtual void on_call(std::uint32_t /*level*/, const Bound& /*B*/, Vertices /*S*/) {}
  virtual void on_return(const Bound& /*B'*/, Vertices /*U*/) {}

  // The base case takes a vertex from its heap, and then tests that vertex's edges.
  virtual void on_extract(Vertex /*u*/) {}

  // FindPivots: each round with the vertices that join W_i, each edge of F, and then its result.
  virtual void on_round(Vertices /*W_(i-1)*/) {}
  virtual void on_reach(Vertex /*v*/) {}
  virtual void on_forest_edge(Vertex /*from*/, Vertex /*to*/) {}
  virtual void on_pivots(Vertices /*P*/, Vertices /*W*/, bool /*exited_early*/) {}

  // Before iteration i, with B'_(i-1). `blocks` shows D, at the cost of its number of blocks.
  virtual void on_iteration(const Bound& /*B'*/,
                            const std::function<BmsspBlocks<W>()>& /*blocks*/) {}
  virtual void on_pull(const Bound& /*B_i*/, Vertices /*S_i*/) {}
  // `edge` is the Graph::index_of the edge on line 18, and empty for a pivot on line 6.
  virtual void on_insert(const Label& /*pair*/, std::optional<std::size_t> /*edge*/) {}
  // The pair joins K, on line 20.
  virtual void on_record(const Label& /*pair*/) {}
  // The first `from_edges` pairs are K; the rest are members of S_i that are put back.
  virtual void on_prepend(Labels /*pairs*/, std::size_t /*from_edges*/) {}
  // The repair of erratum 1 deletes U_i from D.
  virtual void on_delete(Vertices /*keys*/) {}
};

}  // namespace pathproof
