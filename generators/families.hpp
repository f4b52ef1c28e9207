// Named families of graphs, each with the fault it is meant to provoke.
#pragma once

#include <pathproof/generators/case.hpp>
#include <pathproof/generators/shapes.hpp>

#include <span>
#include <string_view>

namespace pathproof::detail {

struct Family {
  std::string_view name;
  std::string_view purpose;
  void (*shape)(Sketch&);
  WeightStyle style;
  // The weights are the point of the family, so a random case does not swap them for others.
  bool keeps_style = false;
  // About n^2 edges, where the others have at most about 4n.
  bool quadratic = false;

  // At most n vertices (n >= 1), with 0 as the source.
  [[nodiscard]] EdgeList<Exact> make(Random& random, Vertex n) const {
    return make(random, n, style);
  }
  [[nodiscard]] EdgeList<Exact> make(Random& random, Vertex n, WeightStyle weights) const;
};

[[nodiscard]] std::span<const Family> families();

// Throws an InputError that lists the names.
[[nodiscard]] const Family& find_family(std::string_view name);

// Renames the vertices and reorders the edges at random; sometimes moves the source too.
void scramble(Case& input, Random& random);

// A scrambled graph of any family, with at most `most_vertices` vertices.
[[nodiscard]] Case random_case(Random& random, Vertex most_vertices);

}  // namespace pathproof::detail
