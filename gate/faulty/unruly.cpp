#include <pathproof/gate/faulty/faults.hpp>

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <deque>
#include <queue>
#include <random>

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

void doze() {
  for (;;) pause();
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
  std::vector<std::vector<Edge>> out(problem.n);
  for (const Edge& edge : problem.edges) out[edge.from].push_back(edge);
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

}  // namespace

std::map<std::string, Solve> unruly_solvers() {
  return {
      {"ties-stall", acting(has_zero, spin)},
      {"asleep", acting(has_zero, doze)},
      {"hang-300", acting([](const Problem& p) { return p.n >= 300; }, spin)},
      {"asleep-when-large", acting([](const Problem& p) { return p.n > 2'000; }, doze)},
      {"hoards", acting(has_zero, hoard)},
      {"floods", acting(has_zero, babble)},
      {"traces", trace_at_length},
      {"four-faults", go_wrong_four_ways},
      {"asleep-or-wrong", stall_or_overflow},
      {"flaky", sometimes_wrong},
      {"wears-out", wear_out},
      {"stale-entries", rescan<true>},
      {"queue-bellman-ford", rescan<false>},
  };
}

}  // namespace faulty
