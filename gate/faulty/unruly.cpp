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

}  // namespace

std::map<std::string, Solve> unruly_solvers() {
  return {
      {"ties-stall", acting(has_zero, spin)},
      {"asleep", acting(has_zero, doze)},
      {"hang-300", acting([](const Problem& p) { return p.n >= 300; }, spin)},
      {"asleep-when-large", acting([](const Problem& p) { return p.n > 2'000; }, doze)},
      {"hoards", acting(has_zero, hoard)},
      {"floods", acting(has_zero, babble)},
      {"flaky", sometimes_wrong},
      {"wears-out", wear_out},
      {"stale-entries", rescan<true>},
      {"queue-bellman-ford", rescan<false>},
  };
}

}  // namespace faulty
