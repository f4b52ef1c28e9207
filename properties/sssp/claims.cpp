#include <pathproof/audit/runner/cases.hpp>
#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/audit/runner/validate.hpp>
#include <pathproof/properties/sssp/answer.hpp>
#include <pathproof/properties/sssp/metamorphic.hpp>

namespace pathproof::detail::sssp_claims {

Suite solver_suite(const Solver<TestWeight>& solver, Generator generate) {
  return {.name = "answers",
          .subject = std::string(solver.name),
          .checks = {{&distances}, {&tree}, {&metamorphic}},
          .generate =
              [generate = std::move(generate),
               symmetric = solver.needs_symmetric_graph](const Draw& draw) {
                Case input = generate(draw);
                input.undirected = input.undirected || symmetric;
                return with_choices(std::move(input), draw.random, metamorphic_choices);
              },
          .check =
              [solver](const Case& input, Findings& findings) {
                const Graph<TestWeight> graph = input.audited_graph();
                const auto paths = solver.run(graph, input.source, input.parameters);
                check_answer(graph, input.source, paths, findings);
                check_metamorphic(solver, input, paths.distance, findings);
              },
          .on_given_graph =
              [](const Case& input) {
                Random random(input.graph.edges.size());
                return as_given(with_choices(input, random, metamorphic_choices));
              },
          .needs_symmetric_graph = solver.needs_symmetric_graph};
}

std::vector<Paper> with_answer_claims(std::vector<Paper> papers) {
  for (Paper& paper : papers) {
    for (const Solver<TestWeight>& solver : paper.solvers)
      paper.suites.push_back(solver_suite(solver, paper.generate));
  }
  const auto lists_them = [](const Paper& paper) {
    return std::ranges::count(paper.claims, &distances) > 0;
  };
  if (!solvers_of(papers).empty() && std::ranges::none_of(papers, lists_them))
    papers.insert(papers.begin(), {title, {&distances, &tree, &metamorphic}});
  validate(papers);
  generate_own_parameters(papers);
  return papers;
}

}  // namespace pathproof::detail::sssp_claims
