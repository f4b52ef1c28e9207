#include <pathproof/generators/families.hpp>
#include <pathproof/properties/sssp/answer.hpp>
#include <pathproof/properties/sssp/certificate.hpp>
#include <pathproof/properties/sssp/metamorphic.hpp>

namespace pathproof::detail::sssp_claims {

Paper paper() {
  return {"Every solver", {&distances, &tree, &metamorphic, &certificate}, {certificate_suite()}};
}

Suite solver_suite(const Solver<Audited>& solver, std::function<Case(const Draw&)> generate,
                   std::function<std::vector<Case>(const Case&)> on_given_graph) {
  return {.name = "answers",
          .subject = std::string(solver.name),
          .checks = {{&distances}, {&tree}, {&metamorphic}},
          .cases = {300, 4'000, 100'000},
          .generate =
              [generate = std::move(generate)](const Draw& draw) {
                return with_choices(generate(draw), draw.random, metamorphic_choices);
              },
          .check =
              [solver](const Case& input, Findings& findings) {
                const Graph<Audited> graph = input.audited_graph();
                const auto paths = solver.run(graph, input.source, input.parameters);
                check_answer(graph, input.source, paths, findings);
                check_metamorphic(solver, input, paths.distance, findings);
              },
          .on_given_graph =
              [on_given_graph = std::move(on_given_graph)](const Case& input) {
                Random random(input.graph.edges.size());
                return on_given_graph(with_choices(input, random, metamorphic_choices));
              },
          .needs_symmetric_graph = solver.needs_symmetric_graph};
}

Case draw_graph(const Draw& draw) {
  const auto size = static_cast<Vertex>(draw.size);
  const Vertex most = draw.random.one_in(100) ? 2 + 8 * size : 4 + size / 8 + size * size / 400;
  return random_case(draw.random, most);
}

std::vector<Case> as_given(const Case& input) { return {input}; }

Case with_choices(Case input, Random& random, std::size_t count) {
  while (count-- > 0) input.choices.push_back(random.below(1'000'000U));
  return input;
}

}  // namespace pathproof::detail::sssp_claims
