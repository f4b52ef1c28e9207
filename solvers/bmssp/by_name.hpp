// BMSSP by name. by_name.cpp holds its one instance on TestWeight.
#pragma once

#include <pathproof/model/counted.hpp>
#include <pathproof/solvers/bmssp/bmssp.hpp>
#include <pathproof/solvers/solver.hpp>

namespace pathproof {

extern template ShortestPaths<TestWeight> bmssp(const Graph<TestWeight>&, Vertex,
                                                const BmsspOptions&, BmsspObserver<TestWeight>&);

namespace detail {

inline constexpr CostBound bmssp_bound{
    "m log^(2/3) n", [](double n, double m) { return m * std::pow(log_factor(n), 2.0 / 3); },
    "bmssp.theorem-1.1"};

[[nodiscard]] inline BmsspOptions bmssp_options(const Parameters& parameters, bool repaired) {
  return {parameters.k, parameters.t, parameters.transform.value_or(true), repaired};
}

template <Weight W>
std::vector<Solver<W>> bmssp_solvers() {
  const auto version = [](bool repaired) {
    return [repaired](const Graph<W>& graph, Vertex source, const Parameters& parameters) {
      BmsspObserver<W> observer;
      return bmssp(graph, source, bmssp_options(parameters, repaired), observer);
    };
  };
  const std::vector<std::string_view> parameters{"k", "t", "transform"};
  // Stale keys cost the published version more, and no claim bounds how much.
  const CostBound unchecked{bmssp_bound.text, bmssp_bound.at};
  return {
      {"bmssp", "BMSSP with its errata repaired", version(true), bmssp_bound, parameters},
      {"bmssp-published", "BMSSP as its pseudocode is printed", version(false), unchecked,
       parameters},
  };
}

}  // namespace detail
}  // namespace pathproof
