// Any of pathproof's own solvers behind the gate's protocol, on exact weights.
//   pathproof gate -- build/gate/own_solver dijkstra-fibonacci
#include <pathproof/model/text.hpp>
#include <pathproof/properties/papers.hpp>

#include <iostream>

int main(int argc, char** argv) try {
  using namespace pathproof;
  const auto& solver = detail::find_solver(detail::papers(), argc > 1 ? argv[1] : "dijkstra");
  std::ios::sync_with_stdio(false);
  for (Vertex n = 0, m = 0, source = 0; std::cin >> n >> m >> source;) {
    EdgeList<Exact> list{n, std::vector<Edge<Exact>>(m)};
    for (std::string weight; Edge<Exact> & edge : list.edges) {
      std::cin >> edge.from >> edge.to >> weight;
      edge.weight = Exact::parse(weight);
    }
    const auto paths = solver.run(Graph<detail::Audited>(list), source, {});
    for (const auto& distance : paths.distance) std::cout << detail::weight_text(distance) << '\n';
    std::cout.flush();
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
