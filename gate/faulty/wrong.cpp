#include <pathproof/gate/faulty/faults.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <queue>
#include <set>

namespace faulty {
namespace {

// Misses an improvement whenever `when` holds.
Solve skipping(Rule when) {
  return [when = std::move(when)](Problem& problem) {
    return search(problem, [&](const Moment& at) { return at.offer < at.label && !when(at); });
  };
}

// Solves another problem than the one given.
Solve misreading(std::function<void(Problem&)> change) {
  return [change = std::move(change)](Problem& problem) {
    change(problem);
    return right(problem);
  };
}

Solve each_edge(std::function<void(Edge&)> change) {
  return misreading([change = std::move(change)](Problem& problem) {
    std::ranges::for_each(problem.edges, change);
  });
}

// Spoils a right answer.
Solve spoiling(std::function<void(const Problem&, Answer&)> change) {
  return [change = std::move(change)](Problem& problem) {
    Answer answer = right(problem);
    change(problem, answer);
    return answer;
  };
}

Solve each_distance(double (*change)(double)) {
  return spoiling([change](const Problem&, Answer& answer) {
    for (double& distance : answer.distance) {
      if (distance != infinity) distance = change(distance);
    }
  });
}

// Loses every vertex but the source on problems where `when` holds.
Solve giving_up(bool (*when)(const Problem&)) {
  return misreading([when](Problem& problem) {
    if (when(problem)) problem.edges.clear();
  });
}

Solve merging_parallel_edges(bool sum) {
  return misreading([sum](Problem& problem) {
    std::map<std::pair<std::size_t, std::size_t>, double> entries;
    for (const auto& [from, to, weight] : problem.edges) {
      const auto [entry, fresh] = entries.try_emplace({from, to}, weight);
      if (!fresh && sum) entry->second += weight;
    }
    problem.edges.clear();
    for (const auto& [ends, weight] : entries) {
      problem.edges.push_back({ends.first, ends.second, weight});
    }
  });
}

// A queue keyed by the label alone holds one vertex for each.
Answer lose_ties(Problem& problem) {
  std::set<double> keys;
  return search(problem, [&](const Moment& at) {
    return at.offer < at.label && keys.insert(at.offer).second;
  });
}

void refuse_zero_cycles(const Problem& problem, Answer& answer) {
  for (const auto& [from, to, weight] : problem.edges) {
    if (weight == 0 && answer.parent[from] == to && answer.distance[from] == answer.distance[to]) {
      std::exit(1);
    }
  }
}

void merge_isolated(const Problem& problem, Answer& answer) {
  std::vector<bool> touched(problem.n);
  for (const Edge& edge : problem.edges) touched[edge.from] = touched[edge.to] = true;
  for (std::size_t vertex = 0; vertex < problem.n && !touched[problem.source]; ++vertex) {
    if (!touched[vertex]) answer.distance[vertex] = 0;
  }
}

Answer forget_looped_sources(Problem& problem) {
  const bool looped = std::ranges::any_of(
      problem.edges, [&](const Edge& e) { return e.from == problem.source && e.to == e.from; });
  return skipping([&](const Moment& at) { return looped && at.hops > 1; })(problem);
}

Answer share_scratch(Problem& problem) {
  return skipping([&](const Moment& at) {
    return problem.n >= 772 && at.label != infinity && at.label > 1000 * at.offer;
  })(problem);
}

// A label can still fall, but its vertex keeps its first place in the queue.
Answer push_once(Problem& problem) {
  if (problem.n == 1) std::abort();
  const auto out = out_edges(problem);
  std::vector distance(problem.n, infinity);
  std::priority_queue<std::pair<double, std::size_t>> open;
  distance[problem.source] = 0;
  for (open.emplace(0, problem.source); !open.empty();) {
    const std::size_t tail = open.top().second;
    open.pop();
    for (const auto& [from, to, weight] : out[tail]) {
      if (distance[to] == infinity) open.emplace(-(distance[from] + weight), to);
      distance[to] = std::min(distance[to], distance[from] + weight);
    }
  }
  return {distance};
}

// As a stream prints a number unless it is told otherwise.
double to_six_figures(double number) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%g", number);
  return std::atof(text.data());
}

std::map<std::string, Solve> seen_in_public() {
  using At = const Moment&;
  return {
      {"tiny-graphs", spoiling([](const Problem& p, Answer&) { p.n < 3 ? std::abort() : void(); })},
      {"ties-lose-vertices", lose_ties},
      {"sources-not-requeued", forget_looped_sources},
      {"isolated-merged", spoiling(merge_isolated)},
      {"finite-infinity", skipping([](At at) { return at.offer >= 1e7; })},
      {"source-zero", misreading([](Problem& p) { p.source = 0; })},
      {"iteration-cap", skipping([](At at) { return at.rank >= 10; })},
      {"wrong-bound", skipping([](At at) { return at.label != infinity && at.hops >= 6; })},
      {"rounded-keys", skipping([](At at) { return float(at.offer) == float(at.label); })},
      {"shared-scratch", share_scratch},
      {"hidden-by-fallback",
       giving_up([](const Problem& p) { return p.n >= 50'000 && p.edges.size() >= 200'000; })},
      {"zero-is-no-edge", skipping([](At at) { return at.edge.weight == 0; })},
      {"small-dropped",
       skipping([](At at) { return at.edge.weight > 0 && at.edge.weight < 1e-8; })},
      {"parallel-summed", merging_parallel_edges(true)},
      {"parallel-first", merging_parallel_edges(false)},
      {"sum-64", each_distance([](double d) { return d >= 0x1p63 ? d - 0x1p64 : d; })},
      {"sum-32", each_distance([](double d) { return std::fmod(d + 0x1p31, 0x1p32) - 0x1p31; })},
      {"parent-cycle",
       [](Problem& p) { return search(p, [](At at) { return at.offer <= at.label; }); }},
      {"zero-cycle-negative", spoiling(refuse_zero_cycles)},
      {"pushes-once-and-crashes", push_once},
      {"floats", each_distance([](double d) -> double { return static_cast<float>(d); })},
      {"six-figures", each_distance(to_six_figures)},
      {"transposed", each_edge([](Edge& e) { std::swap(e.from, e.to); })},
      {"deep-recursion", skipping([](At at) { return at.hops > 30'000 && (std::abort(), true); })},
  };
}

// One for each dimension in which code has thresholds.
std::map<std::string, Solve> thresholds() {
  using At = const Moment&;
  return {
      {"degree-256", skipping([](At at) { return at.rank >= 256; })},
      {"inner-degree-40", skipping([](At at) { return at.hops > 3 && at.rank >= 40; })},
      {"degree-65536", skipping([](At at) { return at.rank >= 65'536; })},
      {"hops-100", skipping([](At at) { return at.hops > 100; })},
      {"frontier-4096", skipping([](At at) { return at.frontier >= 4'096; })},
      {"tie-run-64", skipping([](At at) { return at.run > 64; })},
      {"decreases-20", skipping([](At at) { return at.decreases >= 20; })},
      {"gap-1e-12", skipping([](At at) { return at.offer > at.label * (1 - 1e-12); })},
      {"late-narrow-win", skipping([](At at) { return at.hops > 50 && at.label - at.offer == 1; })},
      {"weight-2^40", each_edge([](Edge& e) { e.weight = std::fmod(e.weight, 0x1p40); })},
      {"landmark", each_distance([](double d) { return d == 0x3f3f3f3f ? infinity : d; })},
      {"id-16-bits", each_edge([](Edge& e) { e.to %= 65'536; })},
      {"exactly-1024", giving_up([](const Problem& p) { return p.n == 1'024; })},
      {"crowded", giving_up([](const Problem& p) { return p.edges.size() > 50 * p.n; })},
      {"capped", each_distance([](double d) { return std::min(d, 1e7); })},
      {"six-digits", each_distance([](double d) { return std::round(d * 1e6) / 1e6; })},
      {"last-missing", spoiling([](const Problem& p, Answer& answer) {
         if (p.n == 9) answer.distance.pop_back();
       })},
  };
}

}  // namespace

std::map<std::string, Solve> wrong_solvers() {
  auto all = seen_in_public();
  all.merge(thresholds());
  return all;
}

}  // namespace faulty
