// One input to a check, complete in itself: a replay needs nothing else.
#pragma once

#include <pathproof/model/counted.hpp>
#include <pathproof/model/graph.hpp>
#include <pathproof/model/parameters.hpp>
#include <pathproof/model/random.hpp>

#include <string>
#include <vector>

namespace pathproof {

// Released headers include these two, so only this one brings their names into pathproof.
using detail::Parameters;
using detail::Random;

// One operation on a data structure, such as {"insert", {key, value}}.
struct Step {
  std::string name;
  std::vector<std::int64_t> arguments;
};

namespace detail {

// One of several questions about a graph: the distance from the nearest source to the target, or
// else to every vertex within the bound.
struct Query {
  // At least one. A vertex may be listed twice.
  std::vector<Vertex> sources;
  std::optional<Vertex> target;
  std::optional<Exact> bound;
};

}  // namespace detail

struct Case {
  EdgeList<Exact> graph;
  // Each edge stands for both directions, so that shrinking keeps the graph symmetric.
  bool undirected = false;
  Vertex source = 0;
  Parameters parameters;
  // A check's own random decisions, such as which edge to subdivide.
  std::vector<std::uint32_t> choices;
  // For a check of a data structure, in place of the graph.
  std::vector<Step> steps;
  // For a query about one path.
  std::optional<Vertex> target;
  // For the gate's protocols that ask many. `source` is then the first source of the last one.
  std::vector<detail::Query> queries;

  // Decision number `index`, below `bound`. One that was not drawn is 0.
  [[nodiscard]] std::size_t choice(std::size_t index, std::size_t bound) const {
    if (bound == 0) throw std::invalid_argument("Case::choice needs a bound of at least 1");
    return index < choices.size() ? choices[index] % bound : 0;
  }

  // With an undirected edge once in each direction.
  [[nodiscard]] EdgeList<Exact> directed_edges() const {
    EdgeList<Exact> list = graph;
    if (undirected) add_reverse_edges(list);
    return list;
  }

  [[nodiscard]] Graph<TestWeight> audited_graph() const {
    return undirected ? Graph<TestWeight>(directed_edges()) : Graph<TestWeight>(graph);
  }
};

}  // namespace pathproof
