// How many operations each solver really makes, over doubling sizes of one family.
#pragma once

#include <pathproof/audit/results/build.hpp>
#include <pathproof/audit/runner/parallel.hpp>
#include <pathproof/generators/families.hpp>
#include <pathproof/model/work.hpp>
#include <pathproof/solvers/solver.hpp>

namespace pathproof::detail {

// A graph with no edges has no unit to speak of, and its counts are taken as they are.
[[nodiscard]] inline double per(std::uint64_t count, double unit) {
  return static_cast<double>(count) / std::max(unit, 1.0);
}

// One run on one graph.
struct CountRow {
  Vertex vertices = 0;
  std::size_t edges = 0;
  // By Phase.
  std::array<Work, phase_names.size()> phases{};
  Work total;
  Accounts accounts;
  // The paper's bound at this size, without its constant.
  double bound = 0;
  // The additions and comparisons of the better baseline on the same graph.
  std::uint64_t baseline = 0;
  // The k and t that the solver took, whether they were set or are the paper's own.
  std::map<std::string_view, double> parameters;
};

[[nodiscard]] inline double per_edge(std::uint64_t operations, const CountRow& row) {
  return per(operations, static_cast<double>(row.edges));
}

// One solver under one setting of its parameters.
struct CountSeries {
  std::string solver;
  // Its declared cost, and the claim about that, if any.
  std::string bound;
  std::string bound_claim;
  bool divides = false;
  Parameters parameters;
  std::vector<CountRow> rows;
  // Null in a series that was read from a file.
  const Solver<TestWeight>* code = nullptr;

  // "NAME k=2"
  [[nodiscard]] std::string name() const;
  [[nodiscard]] bool is_baseline() const;
};

[[nodiscard]] CountSeries series_of(const Solver<TestWeight>& solver);

struct CountReport {
  std::uint64_t seed = 0;
  const Family* family = nullptr;
  // Every edge was added both ways, for every solver.
  bool undirected = false;
  // Dijkstra's algorithm on a binary and on a Fibonacci heap come first, as the baselines.
  std::vector<CountSeries> series;
  // The report shows where the operations go.
  bool with_ledger = false;
  Build build = this_build();
  // Larger sizes were asked for.
  bool interrupted = false;
};

// Gives each row the count of the better baseline at its size.
void set_baselines(CountReport& report);

// Adds the baselines, and fills in a row for each size. Every solver gets the same graphs, and a
// disagreement about distances is an error. Throws InputError on a family whose graphs do not grow.
void count_operations(CountReport& report, Vertex most_vertices, unsigned jobs,
                      const Progress& progress);

}  // namespace pathproof::detail
