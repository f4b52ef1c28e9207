// faulty NAME [PROTOCOL [FILE [SOURCE]]]: answers cases until its input ends, with the named fault.
// A PROTOCOL of `parents` or `dimacs-parents` prints the tree too.
#include <pathproof/gate/faulty/faults.hpp>

#include <algorithm>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <queue>
#include <utility>

namespace faulty {

std::vector<std::vector<Edge>> out_edges(const Problem& problem) {
  std::vector<std::vector<Edge>> out(problem.n);
  for (const Edge& edge : problem.edges) out[edge.from].push_back(edge);
  return out;
}

Answer search(const Problem& problem, const Rule& accepts) {
  const std::size_t n = problem.n;
  const auto out = out_edges(problem);
  Answer answer{std::vector(n, infinity), std::vector(n, n)};
  std::vector<std::size_t> hops(n);
  std::vector<std::size_t> decreases(n);
  std::vector<bool> settled(n);
  std::priority_queue<std::pair<double, std::size_t>> open;
  answer.distance[problem.source] = 0;
  open.emplace(0, problem.source);
  std::size_t run = 0;
  for (double last = -1; !open.empty();) {
    const std::size_t tail = open.top().second;
    open.pop();
    if (settled[tail]) continue;
    settled[tail] = true;
    run = answer.distance[tail] == last ? run + 1 : 1;
    last = answer.distance[tail];
    for (std::size_t rank = 0; const Edge& edge : out[tail]) {
      const double offer = last + edge.weight;
      if (!accepts({edge, offer, answer.distance[edge.to], hops[tail] + 1, open.size(), rank++, run,
                    decreases[edge.to]})) {
        continue;
      }
      answer.distance[edge.to] = offer;
      answer.parent[edge.to] = tail;
      hops[edge.to] = hops[tail] + 1;
      ++decreases[edge.to];
      open.emplace(-offer, edge.to);
    }
  }
  return answer;
}

Answer right(const Problem& problem) {
  return search(problem, [](const Moment& at) { return at.offer < at.label; });
}

namespace {

void read_query(std::istream& in, std::string_view protocol, Query& query) {
  std::string bound = "inf";
  std::size_t count = 1;
  if (protocol == "bounded") in >> bound >> count;
  query.bound = std::atof(bound.c_str());
  query.sources.resize(count);
  for (std::size_t& source : query.sources) in >> source;
  if (protocol == "pairs") in >> query.target;
}

bool read_problem(std::istream& in, std::string_view protocol, Problem& problem,
                  std::size_t& target) {
  const bool dimacs = protocol.starts_with("dimacs");
  std::string word;
  std::size_t m = 0;
  if (dimacs) in >> word >> word;
  in >> problem.n >> m;
  if (!dimacs) in >> problem.source;
  if (protocol == "library-checker") in >> target;
  problem.edges.resize(in ? m : 0);
  for (Edge& edge : problem.edges) {
    if (dimacs) in >> word;
    in >> edge.from >> edge.to >> word;
    edge = {edge.from - (dimacs ? 1 : 0), edge.to - (dimacs ? 1 : 0), std::atof(word.c_str())};
  }
  // In these protocols the third number counts the queries.
  if (protocol == "pairs" || protocol == "bounded")
    problem.queries.resize(std::exchange(problem.source, 0));
  for (Query& query : problem.queries) read_query(in, protocol, query);
  return !in.fail();
}

void print_path(const Problem& problem, const Answer& answer, std::size_t target) {
  if (answer.distance[target] == infinity) return void(std::puts("-1"));
  std::vector<std::size_t> path{target};
  while (answer.parent[path.back()] < problem.n && path.size() <= problem.n) {
    path.push_back(answer.parent[path.back()]);
  }
  std::printf("%.0f %zu\n", answer.distance[target], path.size() - 1);
  for (std::size_t i = path.size() - 1; i > 0; --i) std::printf("%zu %zu\n", path[i], path[i - 1]);
}

void print_parents(const Answer& answer, std::size_t first_vertex) {
  for (const std::size_t parent : answer.parent) {
    std::puts(parent < answer.parent.size() ? std::to_string(parent + first_vertex).c_str() : "-1");
  }
}

void serve(std::vector<std::string> arguments) {
  arguments.resize(4);
  auto solvers = wrong_solvers();
  solvers.merge(unruly_solvers());
  solvers["none"] = right;
  auto for_queries = arguments[1] == "pairs" ? pairs_solvers() : bounded_solvers();
  std::ios::sync_with_stdio(false);
  std::ifstream file(arguments[2]);
  Problem problem{.source = arguments[3].empty() ? 0 : std::stoul(arguments[3]) - 1};
  std::size_t target = 0;
  while (read_problem(file.is_open() ? file : std::cin, arguments[1], problem, target)) {
    const Answer answer = problem.queries.empty() ? solvers.at(arguments[0])(problem)
                                                  : Answer{for_queries.at(arguments[0])(problem)};
    if (arguments[1] == "library-checker") {
      print_path(problem, answer, target);
    } else {
      for (const double distance : answer.distance) std::printf("%.17g\n", distance);
    }
    if (arguments[1].ends_with("parents")) print_parents(answer, arguments[1] == "parents" ? 0 : 1);
    std::fflush(stdout);
  }
}

}  // namespace
}  // namespace faulty

int main(int argc, char** argv) try {
  faulty::serve({argv + 1, argv + argc});
} catch (const std::exception& error) {
  std::fprintf(stderr, "faulty: %s\n", error.what());
  return 1;
}
