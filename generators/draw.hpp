// How a suite gets its cases: a plain function of a seeded source of randomness.
#pragma once

#include <pathproof/generators/case.hpp>

#include <functional>
#include <string_view>

namespace pathproof {

struct Draw {
  Random& random;
  // As RapidCheck's size: it climbs from 0 to 100, again and again.
  int size;
  // The case's number within its suite.
  std::uint64_t index;
};

using Generator = std::function<Case(const Draw&)>;

// A graph of any family that grows with the draw: up to about 40 vertices, and one time in a
// hundred up to 800.
[[nodiscard]] Case any_case(const Draw& draw);

// At most `vertices` vertices, with 0 as the source. Throws on a name that `pathproof list
// families` lacks.
[[nodiscard]] EdgeList<Exact> family_graph(std::string_view family, Random& random,
                                           Vertex vertices);

namespace detail {

// Adds `count` random decisions to the case.
[[nodiscard]] Case with_choices(Case input, Random& random, std::size_t count);

}  // namespace detail
}  // namespace pathproof
