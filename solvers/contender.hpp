// A solver, ours or a peer's, as the benchmarks run it. This is C++17, for LEMON's sake.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace pathproof::detail {

struct BenchEdge {
  std::uint32_t from;
  std::uint32_t to;
  std::int64_t weight;
};

// The source is 0, and the edges are in order of their tails.
struct BenchGraph {
  std::uint32_t vertices = 0;
  std::vector<BenchEdge> edges;
};

// Holds the graph in the solver's own form. Only `solve` is timed.
struct Prepared {
  std::function<void()> solve;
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
};

inline const std::vector<std::string> sparse_bench_graphs{"random", "grid", "rome"};

[[nodiscard]] Contender boost_contender();
[[nodiscard]] Contender lemon_contender();
[[nodiscard]] std::vector<Contender> our_contenders();

}  // namespace pathproof::detail
