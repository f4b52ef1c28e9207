// Deliberately wrong solvers, for testing the gate. They share no code with pathproof.
#pragma once

#include <functional>
#include <limits>
#include <map>
#include <string>
#include <vector>

namespace faulty {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

struct Edge {
  std::size_t from = 0;
  std::size_t to = 0;
  double weight = 0;
};

struct Problem {
  std::size_t n = 0;
  std::size_t source = 0;
  std::vector<Edge> edges;
};

struct Answer {
  std::vector<double> distance;
  std::vector<std::size_t> parent;
};

// What a search knows as it looks at an edge.
struct Moment {
  const Edge& edge;
  // The label that the edge offers, and the one that its head has.
  double offer;
  double label;
  std::size_t hops;
  std::size_t frontier;
  // The edge's place among those of its tail.
  std::size_t rank;
  // How many vertices in a row were settled at this distance.
  std::size_t run;
  std::size_t decreases;
};

using Rule = std::function<bool(const Moment&)>;
using Solve = std::function<Answer(Problem&)>;

// Dijkstra's algorithm, which takes an offer when `accepts` says so.
Answer search(const Problem& problem, const Rule& accepts);
Answer right(const Problem& problem);

// Wrong answers, by name.
std::map<std::string, Solve> wrong_solvers();
// Right but slow, and badly behaved as a process.
std::map<std::string, Solve> unruly_solvers();

}  // namespace faulty
