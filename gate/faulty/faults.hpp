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

struct Query {
  std::vector<std::size_t> sources;
  std::size_t target = 0;
  double bound = infinity;
};

struct Problem {
  std::size_t n = 0;
  std::size_t source = 0;
  std::vector<Edge> edges;
  std::vector<Query> queries;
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

// The numbers to print for all of the queries.
using AnswerQueries = std::function<std::vector<double>(const Problem&)>;

// For each vertex, the edges that leave it.
std::vector<std::vector<Edge>> out_edges(const Problem& problem);
[[noreturn]] void doze();

// Dijkstra's algorithm, which takes an offer when `accepts` says so.
Answer search(const Problem& problem, const Rule& accepts);
Answer right(const Problem& problem);

// Wrong answers, by name.
std::map<std::string, Solve> wrong_solvers();
// Right but slow, and badly behaved as a process.
std::map<std::string, Solve> unruly_solvers();
// For the protocols of those names. Each has a right one, called `none`.
std::map<std::string, AnswerQueries> pairs_solvers();
std::map<std::string, AnswerQueries> bounded_solvers();

}  // namespace faulty
