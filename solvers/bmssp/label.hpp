// The tuples of Assumption 2.1, which give all paths from the source different "lengths".
#pragma once

#include <pathproof/model/graph.hpp>

#include <optional>

namespace pathproof {

// A path, cut down to the part of its tuple that comparisons need, so that they take O(1).
template <Weight W>
struct BmsspLabel {
  W length{};
  // alpha, the number of vertices on the path.
  std::uint32_t vertices = 0;
  Vertex vertex = no_vertex;
  Vertex predecessor = no_vertex;

  [[gnu::always_inline]] friend std::weak_ordering operator<=>(const BmsspLabel& a,
                                                               const BmsspLabel& b) {
    return detail::compare(a.length, b.length, [&]() -> std::weak_ordering {
      if (a.vertices != b.vertices) return a.vertices <=> b.vertices;
      if (a.vertex != b.vertex) return a.vertex <=> b.vertex;
      return a.predecessor <=> b.predecessor;
    });
  }
};

// A bound is a tuple too: with a bare length, ties would fall on the wrong side. Empty is infinity.
template <Weight W>
using BmsspBound = std::optional<BmsspLabel<W>>;

namespace detail {

template <Weight W>
[[nodiscard, gnu::always_inline]] inline bool below(const BmsspLabel<W>& label,
                                                    const BmsspBound<W>& bound) {
  return !bound || label < *bound;
}

template <Weight W>
[[nodiscard, gnu::always_inline]] inline bool below(const BmsspBound<W>& a,
                                                    const BmsspBound<W>& b) {
  return a && below(*a, b);
}

}  // namespace detail
}  // namespace pathproof
