// A solver, ours or a peer's, as the benchmarks run it. This is C++17, for LEMON's sake.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

namespace pathproof::detail {

struct BenchEdge {
  std::uint32_t from;
  std::uint32_t to;
  std::int64_t weight;
};

// The edges are in order of their tails.
struct BenchGraph {
  std::uint32_t vertices = 0;
  std::vector<BenchEdge> edges;
};

// Holds the graph in the solver's own form. Only `solve` is timed.
struct Prepared {
  std::function<void(std::uint32_t source)> solve;
  // Of the last solve, with -1 for unreachable.
  std::function<std::vector<std::int64_t>()> distances;
};

struct Contender {
  std::string name;
  std::vector<std::string> graphs;
  std::function<Prepared(const BenchGraph&)> prepare;
  // Its time is divided by that of the fastest of these, and the aim is at most `target`.
  std::vector<std::string> against = {};
  double target = 0;
  // The graphs that have another target.
  std::map<std::string, double> target_on = {};
};

inline const std::vector<std::string> sparse_bench_graphs{"random", "grid", "rome", "rome-again"};

// Each has a source file of its own, as in a user's program: g++ inlines less in a crowded one.
[[nodiscard]] std::vector<Contender> boost_contenders();
[[nodiscard]] std::vector<Contender> lemon_contenders();
[[nodiscard]] std::vector<Contender> dijkstra_contenders();
[[nodiscard]] std::vector<Contender> bmssp_contenders();
[[nodiscard]] std::vector<Contender> bmssp_2026_contenders();
[[nodiscard]] std::vector<Contender> bundle_contenders();
[[nodiscard]] std::vector<Contender> forward_backward_contenders();

}  // namespace pathproof::detail
