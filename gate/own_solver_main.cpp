// Any of pathproof's own solvers behind the gate's protocol, on exact weights.
//   pathproof gate -- build/gate/own_solver SOLVER
//   pathproof gate --trace PAPER -- build/gate/own_solver SOLVER --trace k={k} t={t} transform=off
#include <pathproof/model/text/text.hpp>
#include <pathproof/properties/papers.hpp>

#include <iostream>

int main(int argc, char** argv) try {
  using namespace pathproof;
  const auto& solver = detail::find_solver(detail::papers(), argc > 1 ? argv[1] : "dijkstra");
  const detail::TracedSolver* traced = nullptr;
  Parameters parameters;
  for (int i = 2; i < argc; ++i) {
    if (std::string_view(argv[i]) == "--trace") {
      const auto printed = detail::trace_printed_by(detail::papers(), solver.name);
      if (!printed) throw std::invalid_argument("that solver prints no trace");
      traced = printed->solver;
    } else {
      parameters.assign(argv[i]);
    }
  }
  std::ios::sync_with_stdio(false);
  for (Vertex n = 0, m = 0, source = 0; std::cin >> n >> m >> source;) {
    EdgeList<Exact> list{n, std::vector<Edge<Exact>>(m)};
    for (std::string weight; Edge<Exact> & edge : list.edges) {
      std::cin >> edge.from >> edge.to >> weight;
      edge.weight = Exact::parse(weight);
    }
    const Graph<TestWeight> graph(list);
    const auto print = [](std::string_view line) { std::cout << line; };
    const auto paths = traced != nullptr ? traced->run(graph, source, parameters, print)
                                         : solver.run(graph, source, parameters);
    for (const auto& distance : paths.distance) std::cout << detail::weight_text(distance) << '\n';
    std::cout.flush();
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
