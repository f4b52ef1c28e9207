#include <pathproof/gate/faulty/faults.hpp>

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <deque>
#include <queue>
#include <random>
#include <thread>
#include <utility>

namespace faulty {
namespace {

bool has_zero(const Problem& problem) {
  return std::ranges::any_of(problem.edges, [](const Edge& edge) { return edge.weight == 0; });
}

// Right, after doing `act` on problems where `when` holds.
Solve acting(bool (*when)(const Problem&), void (*act)()) {
  return [=](Problem& problem) {
    if (when(problem)) act();
    return right(problem);
  };
}

void spin() {
  for (volatile bool going = true; going;) {
  }
}

void hoard() {
  for (std::deque<std::string> kept;;) kept.emplace_back(1U << 20U, 'x');
}

void babble() {
  for (;;) std::puts("0 0 0 0 0 0 0 0");
}

// Scans a vertex each time it is queued: first in first out, or lowest label first.
template <bool ByLabel>
Answer rescan(Problem& problem) {
  const auto out = out_edges(problem);
  std::vector distance(problem.n, infinity);
  std::vector<bool> queued(problem.n);
  std::priority_queue<std::pair<double, std::size_t>> open;
  distance[problem.source] = 0;
  open.emplace(0, problem.source);
  for (double arrivals = 0; !open.empty();) {
    const std::size_t tail = open.top().second;
    open.pop();
    queued[tail] = false;
    for (const auto& [from, to, weight] : out[tail]) {
      if (distance[from] + weight >= distance[to]) continue;
      distance[to] = distance[from] + weight;
      if (ByLabel || !queued[to]) open.emplace(ByLabel ? -distance[to] : -++arrivals, to);
      queued[to] = true;
    }
  }
  return {distance};
}

Answer sometimes_wrong(Problem& problem) {
  if (has_zero(problem) && std::random_device{}() % 4 == 0) problem.edges.clear();
  return right(problem);
}

// Wrong from the twentieth case that one process answers.
Answer wear_out(Problem& problem) {
  static int answered = 0;
  if (++answered >= 20) problem.edges.clear();
  return right(problem);
}

// Right, after a trace that on 5 vertices is longer than any answer may be.
Answer trace_at_length(Problem& problem) {
  for (int line = problem.n == 5 ? 40'000 : 2; line > 0; --line)
    std::puts("@label 0 1 2 3 4 5 6 7 8 9 10 11 12");
  return right(problem);
}

// Two crashes and two wrong answers. The crash on tiny graphs hides the rest.
Answer go_wrong_four_ways(Problem& problem) {
  const auto is_loop = [](const Edge& edge) { return edge.from == edge.to; };
  if (problem.n < 3 || std::ranges::any_of(problem.edges, is_loop)) std::abort();
  return search(problem, [](const Moment& at) {
    return at.offer < at.label && at.edge.weight != 0 && at.offer < 1e7;
  });
}

Answer stall_or_overflow(Problem& problem) {
  if (has_zero(problem)) doze();
  return search(problem, [](const Moment& at) { return at.offer < std::min(at.label, 1e7); });
}

// The graph is a global that nobody clears.
Answer keep_edges(Problem& problem) {
  static std::vector<Edge> kept;
  kept.insert(kept.end(), problem.edges.begin(), problem.edges.end());
  std::erase_if(kept, [&](const Edge& edge) { return std::max(edge.from, edge.to) >= problem.n; });
  problem.edges = kept;
  return right(problem);
}

// Two wrong answers: parallel edges are summed, and every thirtieth case is spoilt.
Answer sum_and_wear_out(Problem& problem) {
  static const Solve summing = wrong_solvers().at("parallel-summed");
  static int answered = 0;
  Answer answer = summing(problem);
  if (++answered % 30 == 0) answer.distance[problem.source] = 1;
  return answer;
}

// The record of which vertices have been labelled is such a global too.
Answer keep_marks(Problem& problem) {
  static std::vector<bool> marked;
  marked.resize(std::max(marked.size(), problem.n));
  Answer answer =
      search(problem, [](const Moment& at) { return at.offer < at.label && !marked[at.edge.to]; });
  for (std::size_t vertex = 0; vertex < problem.n; ++vertex)
    marked[vertex] = marked[vertex] || answer.parent[vertex] < problem.n;
  return answer;
}

// Right. It scans every label to find the next vertex.
Answer scan_labels(Problem& problem) {
  const auto out = out_edges(problem);
  std::vector distance(problem.n, infinity);
  std::vector open = distance;
  open[problem.source] = 0;
  for (auto next = open.begin(); *(next = std::ranges::min_element(open)) != infinity;) {
    const auto tail = static_cast<std::size_t>(next - open.begin());
    distance[tail] = std::exchange(*next, infinity);
    for (const auto& [from, to, weight] : out[tail]) {
      if (distance[to] == infinity) open[to] = std::min(open[to], distance[from] + weight);
    }
  }
  return {distance};
}

// Right, and as slow on any machine.
Answer sleep_quadratically(Problem& problem) {
  std::this_thread::sleep_for(std::chrono::nanoseconds(40 * problem.n * problem.n));
  return right(problem);
}

bool is_large_tree(const Problem& problem) {
  return problem.n >= 5'679 && problem.edges.size() + 1 == problem.n;
}

}  // namespace

void doze() {
  for (;;) pause();
}

std::map<std::string, Solve> unruly_solvers() {
  return {
      {"ties-stall", acting(has_zero, spin)},
      {"asleep", acting(has_zero, doze)},
      {"hang-300", acting([](const Problem& p) { return p.n >= 300; }, spin)},
      {"asleep-on-large-trees", acting(is_large_tree, doze)},
      {"hoards-when-large", acting([](const Problem& p) { return p.n > 2'000; }, hoard)},
      {"hoards", acting(has_zero, hoard)},
      {"floods", acting(has_zero, babble)},
      {"traces", trace_at_length},
      {"four-faults", go_wrong_four_ways},
      {"asleep-or-wrong", stall_or_overflow},
      {"flaky", sometimes_wrong},
      {"wears-out", wear_out},
      {"keeps-edges", keep_edges},
      {"keeps-marks", keep_marks},
      {"sums-and-wears-out", sum_and_wear_out},
      {"quadratic", scan_labels},
      {"sleeps-quadratically", sleep_quadratically},
      {"stale-entries", rescan<true>},
      {"queue-bellman-ford", rescan<false>},
  };
}

}  // namespace faulty
