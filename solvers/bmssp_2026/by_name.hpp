// The successor of BMSSP by name. by_name.cpp holds its one instance on TestWeight.
#pragma once

#include <pathproof/model/counted.hpp>
#include <pathproof/model/parameter.hpp>
#include <pathproof/solvers/bmssp_2026/bmssp_2026.hpp>
#include <pathproof/solvers/solver.hpp>

namespace pathproof::detail::successor {

extern template ShortestPaths<TestWeight> solve(const Graph<TestWeight>&, Vertex,
                                                const Bmssp2026Options&, Observer<TestWeight>&,
                                                const Variation<TestWeight>&);

inline constexpr Parameter<std::uint32_t> degree_bound{
    .name = "delta", .meaning = "the degree bound of the transform", .least = 3, .most = 1U << 20U};

inline constexpr CostBound cost_bound{"m sqrt(log n) + sqrt(m n log n log log n)",
                                      [](double n, double m) {
                                        const double log_n = log_factor(n);
                                        return m * std::sqrt(log_n) +
                                               std::sqrt(m * n * log_n * log_factor(log_n));
                                      },
                                      "bmssp-2026.theorem-1.1"};

[[nodiscard]] inline Bmssp2026Options options_of(const Parameters& parameters, bool repaired) {
  return {parameters.k, parameters.t, parameters.transform.value_or(true), repaired,
          degree_bound.value_in(parameters).value_or(papers_delta)};
}

template <Weight W>
std::vector<Solver<W>> solvers() {
  const auto version = [](bool repaired) {
    return [repaired](const Graph<W>& graph, Vertex source, const Parameters& parameters) {
      Observer<W> observer;
      return solve(graph, source, options_of(parameters, repaired), observer);
    };
  };
  const std::vector<std::string_view> parameters{"k", "t", "transform", "delta"};
  // Stale keys cost the published version more, and no claim bounds how much.
  const CostBound unchecked{cost_bound.text, cost_bound.at};
  return {{"bmssp-2026", "BMSSP's successor with its errata repaired", version(true), cost_bound,
           parameters},
          {"bmssp-2026-published", "BMSSP's successor as its pseudocode is printed", version(false),
           unchecked, parameters}};
}

}  // namespace pathproof::detail::successor
