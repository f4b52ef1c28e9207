// Boost Graph's Dijkstra behind the gate's protocol.
//   g++ -O2 boost_graph.cpp -o boost_graph && pathproof gate -- ./boost_graph
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

#include <cstdint>
#include <iostream>
#include <limits>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                                    boost::property<boost::edge_weight_t, std::int64_t>>;

int main() try {
  std::ios::sync_with_stdio(false);
  // The loop, and the flush that ends it, let the same program run under --batch.
  for (std::size_t n = 0, m = 0, source = 0; std::cin >> n >> m >> source;) {
    Graph graph(n);
    for (std::size_t from = 0, to = 0; m > 0; --m) {
      std::int64_t weight = 0;
      std::cin >> from >> to >> weight;
      boost::add_edge(from, to, weight, graph);
    }
    std::vector<std::int64_t> distances(n);
    boost::dijkstra_shortest_paths_no_color_map(graph, source,
                                                boost::distance_map(distances.data()));
    for (const std::int64_t distance : distances) {
      std::cout << (distance == std::numeric_limits<std::int64_t>::max() ? -1 : distance) << '\n';
    }
    std::cout.flush();
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
