#include <pathproof/solvers/benchmarks/contender.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <memory>

namespace pathproof::detail {
namespace {

struct Weighted {
  std::int64_t weight;
};
using Csr = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Weighted,
                                               boost::no_property, std::uint32_t, std::uint32_t>;

Prepared prepare(const BenchGraph& input) {
  std::vector<std::pair<std::uint32_t, std::uint32_t>> ends;
  std::vector<Weighted> weights;
  for (const auto& [from, to, weight] : input.edges) {
    ends.emplace_back(from, to);
    weights.push_back({weight});
  }
  const auto graph = std::make_shared<Csr>(boost::edges_are_sorted, ends.begin(), ends.end(),
                                           weights.begin(), input.vertices);
  const auto distance = std::make_shared<std::vector<std::int64_t>>();
  return {[=](std::uint32_t source) {
            *distance = std::vector<std::int64_t>(num_vertices(*graph));
            std::vector<std::uint32_t> parent(num_vertices(*graph));
            const auto index = get(boost::vertex_index, *graph);
            boost::dijkstra_shortest_paths(
                *graph, source,
                boost::weight_map(get(&Weighted::weight, *graph))
                    .distance_map(boost::make_iterator_property_map(distance->begin(), index))
                    .predecessor_map(boost::make_iterator_property_map(parent.begin(), index)));
          },
          [=] {
            std::replace(distance->begin(), distance->end(), INT64_MAX, std::int64_t{-1});
            return *distance;
          }};
}

}  // namespace

std::vector<Contender> boost_contenders() {
  std::vector<std::string> graphs = sparse_bench_graphs;
  graphs.emplace_back("complete");
  return {{"boost", graphs, prepare}};
}

}  // namespace pathproof::detail
