// What the successor of BMSSP tells an observer, in the paper's terms.
#pragma once

#include <pathproof/solvers/bmssp/label.hpp>
#include <pathproof/solvers/bmssp_2026/sizes.hpp>

#include <functional>
#include <span>
#include <vector>

namespace pathproof::detail::successor {

// The four places that call Relax.
enum class Scan { search, base_case, completed, unfinished };

// How a search of FindPivots ends: on line 17, 11 or 18 of Algorithm 2.
enum class SearchEnd { new_tree, joined, dry };

// A vertex of a tree, and its neighbour on the way to the root, whichever way their edge points.
struct Link {
  Vertex vertex = no_vertex;
  Vertex above = no_vertex;
};

// The blocks of a D, in order. Valid until it changes.
template <Weight W>
using Blocks = std::vector<std::span<const BmsspLabel<W>>>;

template <Weight W>
struct Observer {
  using Label = BmsspLabel<W>;
  using Bound = BmsspBound<W>;
  using Vertices = std::span<const Vertex>;
  // To call it costs the number of blocks.
  using Queue = std::function<Blocks<W>()>;

  virtual ~Observer() = default;

  // The graph that is searched, after any transform. It lives until the run ends.
  virtual void on_start(const Graph<W>& /*graph*/, Vertex /*source*/, Sizes /*sizes*/) {}

  // Algorithm 1's outcome, and then the new label if it was valid.
  virtual void on_relax(Scan /*scan*/, const Arc<W>& /*edge*/, const Label& /*offer*/,
                        bool /*valid*/) {}
  virtual void on_label(const Label& /*label*/) {}

  // Calls nest: the events between on_call and its on_return belong to that call.
  virtual void on_call(std::uint32_t /*level*/, const Bound& /*B*/, Vertices /*S*/) {}
  virtual void on_return(const Bound& /*B'*/, Vertices /*U*/, const Queue& /*D*/) {}

  // A search or a base case takes a vertex from its heap, and then relaxes that vertex's edges.
  virtual void on_extract(Vertex /*u*/) {}

  // FindPivots. K leaves out the vertex at which a search joined a tree.
  virtual void on_search(Vertex /*x*/) {}
  virtual void on_search_end(SearchEnd /*end*/, std::span<const Link> /*K*/) {}
  // The last link of a piece is its root.
  virtual void on_piece(std::span<const Link> /*F_j*/, Vertices /*P_j*/) {}
  virtual void on_pivots(Vertices /*Q*/, Vertices /*W*/) {}

  // Line 6 or 28 chooses a pivot, or line 26 replaces one.
  virtual void on_select(Vertex /*p_j*/) {}
  virtual void on_replace(Vertex /*old*/, Vertex /*p_j*/) {}

  // Each time that line 9 is reached.
  virtual void on_loop(const Bound& /*B'*/, const Queue& /*D*/) {}
  // Line 10, before line 13 adds to the keys.
  virtual void on_pull(const Bound& /*B_i*/, Vertices /*keys*/) {}
  // Lines 15 to 20 are over. The repair of erratum 7 then deletes U_i from D.
  virtual void on_merge() {}
  virtual void on_delete(Vertices /*keys*/) {}
  // The loop is over, and line 31 is next.
  virtual void on_leave(const Bound& /*B'*/) {}
  virtual void on_adopt(Vertices /*W'*/) {}
  // Any Insert but the base case's.
  virtual void on_insert(const Label& /*pair*/) {}
};

}  // namespace pathproof::detail::successor
