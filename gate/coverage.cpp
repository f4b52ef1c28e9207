// What the cases of a run covered, and what they did not.
#include <pathproof/audit/traces/traced_paper.hpp>
#include <pathproof/gate/report.hpp>
#include <pathproof/model/text/text.hpp>

#include <algorithm>

namespace pathproof::detail {

GateCoverage coverage_of(const Contract& contract, const Case& input, TraceTally trace) {
  GateCoverage coverage{.vertices = input.graph.vertex_count,
                        .edges = sent_edge_count(input),
                        .hops = most_hops(input),
                        .weight = heaviest_weight(input),
                        .trace = std::move(trace)};
  std::vector<std::uint64_t> degree(input.graph.vertex_count);
  for (const Edge<Exact>& edge : input.graph.edges) {
    coverage.degree = std::max(coverage.degree, ++degree[edge.from]);
  }
  // To look for traits in larger cases would cost more than judging them.
  if (!is_small(input) && input.graph.vertex_count > contract.min_vertices + 3) return coverage;
  for (const NamedTrait& named : named_traits) {
    if (contract.can_have(named.trait) && has_trait(input, named.trait))
      coverage.traits.insert(named.trait);
  }
  return coverage;
}

void GateCoverage::add(const GateCoverage& other) {
  families.insert(other.families.begin(), other.families.end());
  traits.insert(other.traits.begin(), other.traits.end());
  vertices = std::max(vertices, other.vertices);
  edges = std::max(edges, other.edges);
  degree = std::max(degree, other.degree);
  hops = std::max(hops, other.hops);
  weight = std::max(weight, other.weight);
  trace.add(other.trace);
}

std::vector<std::string> GateReport::not_covered() const {
  if (replayed) return {"any other case"};
  std::vector<std::string> gaps = spelt(contract.without, &NamedTrait::plural);
  const auto add_if = [&](bool wanted, std::string gap) {
    if (wanted) gaps.push_back(std::move(gap));
  };
  add_if(contract.undirected, "directed graphs");
  add_if(contract.min_vertices > 1,
         "fewer than " + with_commas(contract.min_vertices) + " vertices");
  gaps.push_back("more than " + quantity(coverage.vertices, "vertex", "vertices"));
  add_if(contract.max_weight.has_value(),
         "weights above " + with_commas(contract.max_weight.value_or(0)));
  add_if(!contract.max_weight, "sums of 2^53 or more (--max-weight 9e18)");
  const bool gives_all = !contract.has_queries() && !contract.asks_for_path();
  add_if(!contract.decimal && !contract.asks_for_path(), "decimal weights (--weights decimal)");
  add_if(gives_all && !contract.parents, "paths (--parents)");
  add_if(!contract.has_queries(), "many queries on one graph (--protocol pairs or bounded)");
  if (contract.trace != nullptr) {
    std::vector<std::string> placeholders;
    for (const std::string& name : swept_names(*contract.trace)) {
      if (invocation.takes(name)) placeholders.push_back("{" + name + "}");
    }
    add_if(!placeholders.empty(), "the program's own choice of parameters (run it again without " +
                                      join(placeholders, " and ") + ")");
  }
  add_if(!invocation.batch, "many cases in one process (--batch)");
  return gaps;
}

}  // namespace pathproof::detail
