// The checks that need nothing of a solver but its answers.
#include <pathproof/model/errors.hpp>
#include <pathproof/proofs/prover/prove.hpp>
#include <pathproof/properties/library/own_solver.hpp>
#include <pathproof/properties/sssp/answer.hpp>

#include <array>

namespace pathproof {
namespace detail {
namespace {

constexpr std::array answer_claims{&sssp_claims::distances, &sssp_claims::tree};

Suite answer_suite(const TestedSolver<>& solve) {
  const auto run = [solve](const Graph<TestWeight>& graph, Vertex source, const Parameters&) {
    return solve(graph, source);
  };
  Suite suite = sssp_claims::solver_suite({.name = own_subject, .run = run}, any_case);
  suite.evidence =
      "Graphs of up to about 40 vertices, and one in a hundred of up to 800. Exact weights show "
      "no overflow or rounding.";
  return suite;
}

Graph<TestWeight> graph_to_measure(const MeasureOptions& options) {
  Random random(derive_seed(options.seed, options.vertices));
  try {
    return Case{family_graph(options.family, random, options.vertices), options.undirected}
        .audited_graph();
  } catch (const InputError& error) {
    throw std::invalid_argument(error.what());
  }
}

}  // namespace

CheckReport prove_instances(const TestedSolver<>& exact, const SymbolicSolver& symbolic,
                            const ProofOptions& options) {
  if (options.vertices < 1 || options.vertices > most_shape_vertices ||
      options.edges.value_or(0) >= most_unknowns) {
    throw std::invalid_argument(fmt::format("a proof takes 1 to {} vertices, and at most {} edges",
                                            most_shape_vertices, most_unknowns - 1));
  }
  const auto check = [&](const Graph<Symbolic>& graph, const Case& input, Findings& findings) {
    const auto paths = with_standard_exceptions([&] { return symbolic(graph, input.source); });
    sssp_claims::check_answer(graph, input.source, paths, findings);
  };
  const BoundedProof proof{.subject = std::string(own_subject),
                           .claims = {answer_claims.begin(), answer_claims.end()},
                           .check = check,
                           .undirected = options.undirected};
  Paper paper = own_paper(answer_suite(exact));
  paper.proofs = {proof};
  const ProofRequest request{.claims = proof.claims,
                             .subjects = {proof.subject},
                             .options = {.jobs = options.jobs},
                             .vertices = options.vertices,
                             .edges = options.edges,
                             .time_limit = options.time_limit,
                             .with_lists = false};
  try {
    return conclude_check(prove({&paper, 1}, request).results);
  } catch (const InputError&) {
    throw std::invalid_argument("that bound holds too many graphs; lower its vertices or edges");
  }
}

}  // namespace detail

CheckReport check_answers(const TestedSolver<>& solve, const CheckOptions& options) {
  return detail::audit_own(detail::answer_suite(solve), options);
}

MeasuredRun measure_operations(const TestedSolver<>& solve, const MeasureOptions& options) {
  const Graph<TestWeight> graph = detail::graph_to_measure(options);
  const OperationCounter counter;
  const ShortestPaths<TestWeight> paths = solve(graph, 0);
  const MeasuredRun run{graph.vertex_count(), graph.edge_count(), counter.counts()};

  Findings findings(detail::answer_claims, true);
  detail::sssp_claims::check_answer(graph, 0, paths, findings);
  for (const Findings::Entry& entry : findings.entries()) {
    if (!entry.failed) continue;
    throw std::runtime_error(
        "a wrong answer has no count; check_answers looks for a small witness" +
        detail::indented(entry.explanation.lines));
  }
  return run;
}

}  // namespace pathproof
