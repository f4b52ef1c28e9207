#include <pathproof/properties/bundle/costs/ledger.hpp>
#include <pathproof/properties/bundle/suites.hpp>
#include <pathproof/properties/bundle/trace/paper.hpp>
#include <pathproof/properties/bundle/watcher.hpp>
#include <pathproof/properties/specification_files.hpp>

namespace pathproof::detail::bundle_claims {
namespace {

constexpr Claim terminates{"bundle.terminates", "Algorithm 1",
                           "No run is endless, and none is stuck before it returns."};

Suite run_suite(const Solver<TestWeight>& solver, BundleVariant variant) {
  const bool simple = variant == BundleVariant::simple;
  Suite suite{
      .name = "lemmas",
      .subject = std::string(solver.name),
      .checks = {{&construction},
                 {&observation_2},
                 {&lemma_5},
                 {&lemma_6},
                 {&lemma_7_1},
                 {&lemma_7_2},
                 {&lemma_7_3},
                 {&step_3}},
      // The variants share Algorithm 1, and truncation leaves it smaller balls to go wrong in.
      .cases = simple ? CaseCounts{3'000, 20'000, 1'000'000} : CaseCounts{500, 6'000, 200'000},
      .generate = draw_case,
      .check =
          [variant](const Case& input, Findings& findings) {
            check_run(input.audited_graph(), input.source, input.parameters, variant, findings);
          },
      .on_given_graph = with_several_parameters,
      .unfold = std::bind_front(after_transform, variant == BundleVariant::dense),
      .needs_symmetric_graph = true};
  if (!simple) suite.checks.push_back({&algorithm_2});
  return suite;
}

}  // namespace

Paper paper() {
  Paper paper{"Bundle Dijkstra (Duan, Mao, Shu and Yin, FOCS 2023)",
              {&transform,     &construction, &search_size,  &search_cost,
               &observation_2, &lemma_5,      &lemma_6,      &lemma_7_1,
               &lemma_7_2,     &lemma_7_3,    &step_3,       &no_hierarchy,
               &algorithm_2,   &few_members,  &small_balls,  &construction_cost,
               &concentration, &total_cost,   &dense_graphs, &follows_spec,
               &terminates,    &ledger_sum,   &ledger_sizes},
              transform_suites(),
              experiments()};
  paper.claims = with_lines(std::move(paper.claims), ledger_lines);
  paper.suites.push_back(hierarchy_suite());
  const std::vector<Solver<TestWeight>> solvers = bundle_solvers<TestWeight>();
  for (const BundleVariant variant :
       {BundleVariant::simple, BundleVariant::improved, BundleVariant::dense}) {
    const Solver<TestWeight>& solver = solvers[static_cast<std::size_t>(variant)];
    paper.suites.push_back(run_suite(solver, variant));
    paper.suites.push_back(follows_spec_suite(std::string(solver.name), variant));
    paper.suites.push_back(ledger_suite(std::string(solver.name), variant));
    paper.suites.push_back(variant == BundleVariant::dense ? dense_cost_suite(solver)
                                                           : total_cost_suite(solver));
    if (variant == BundleVariant::improved) paper.suites.push_back(construction_cost_suite(solver));
  }
  paper.proofs = bounded_proofs();
  paper.specifications = specifications_in("bundle");
  paper.solvers = solvers;
  paper.generate = draw_case;
  paper.published = {"bundle",        "bundle-improved", "bundle-dense", "bundle-specification",
                     "specification", "ledger"};
  paper.trace = &traced_bundle();
  paper.traced_solvers = printing_bundle();
  return paper;
}

}  // namespace pathproof::detail::bundle_claims
