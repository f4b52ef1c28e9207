#include <pathproof/generators/families.hpp>
#include <pathproof/properties/bmssp/costs/ledger.hpp>
#include <pathproof/properties/bmssp/suites.hpp>
#include <pathproof/properties/bmssp/trace/paper.hpp>
#include <pathproof/properties/bmssp/watcher.hpp>
#include <pathproof/properties/specification_files.hpp>

namespace pathproof::detail::bmssp_claims {
namespace {

std::vector<Expectation> run_checks(bool repaired) {
  const auto broken_by = [&](const Erratum& erratum) { return repaired ? nullptr : &erratum; };
  return {
      {&label_order},
      {&label_tree},
      {&sound_labels},
      {&contract, broken_by(returned_bound)},
      {&pivot_cover},
      {&pivot_sizes},
      {&queue_behaviour},
      {&queue_blocks},
      {&base_case},
      {&queue_load, broken_by(stale_keys)},
      {&recursion_tree, broken_by(stale_keys_and_bound)},
      {&pull_minimum},
      {&returned_set},
      {&proposition_a},
      {&proposition_b, broken_by(stale_keys)},
      {&slices, broken_by(stale_keys)},
      {&size_upper},
      {&size_lower, broken_by(returned_bound)},
      {&proof_step, broken_by(early_exit),
       repaired ? "Either |W| <= k|S|, or FindPivots exited early and W adds nothing to U." : ""},
      {&least_key, broken_by(stale_keys)},
      {&enough_work, broken_by(returned_bound)},
      {&insert_once, broken_by(stale_keys)},
  };
}

// The lemmas run bmssp() itself, so they speak of these two subjects and of no other solver.
Suite run_suite(bool repaired) {
  return {.name = "lemmas",
          .subject = repaired ? "bmssp" : "bmssp-published",
          .checks = run_checks(repaired),
          // The two differ in two lines, and one case in a hundred shows each erratum.
          .cases = {3'000, repaired ? 20'000U : 15'000U, 1'000'000},
          .generate = draw_case,
          .check =
              [repaired](const Case& input, Findings& findings) {
                check_run(input.audited_graph(), input.source, input.parameters, repaired,
                          findings);
              },
          .on_given_graph = with_several_parameters,
          .unfold = after_transform};
}

Suite fringe_suite(bool repaired) {
  Suite suite = run_suite(repaired);
  suite.name = "lemmas on fringes";
  suite.cases = {1'500, 4'000, 50'000};
  suite.generate = draw_fringed_case;
  suite.on_given_graph = nullptr;
  return suite;
}

// Stale keys pass the limit of Remark 3.5 only on a graph of some size, where they are pulled long
// after their vertices were completed.
Suite overtaken_suite(bool repaired) {
  Suite suite = run_suite(repaired);
  suite.name = "lemmas on overtaken jumps";
  suite.cases = {4, 10, 40};
  suite.batch = 1;
  suite.generate = [](const Draw& draw) {
    return Case{.graph = find_family("overtaken").make(draw.random, 1024),
                .parameters = {.k = 1, .t = 3, .transform = false}};
  };
  suite.on_given_graph = nullptr;
  return suite;
}

// Vertex 3 changes its predecessor after it has given 4 the label that is then a bound.
Suite tie_suite() {
  const auto edge = [](Vertex from, Vertex to, int w) { return Edge<Exact>{from, to, Exact(w)}; };
  return on_one_example(
      run_suite(true), bound_order,
      {.graph = {8,
                 {edge(0, 1, 1), edge(1, 2, 0), edge(0, 7, 0), edge(0, 4, 2), edge(3, 4, 0),
                  edge(2, 3, 0), edge(7, 6, 0), edge(6, 3, 1), edge(0, 5, 0)}},
       .parameters = {.k = 1, .t = 2, .transform = false}});
}

}  // namespace

Suite on_one_example(Suite suite, const Claim& claim, const Case& example) {
  suite.name = "an example";
  suite.checks = {{&claim}};
  suite.cases = {1, 1, 1};
  suite.batch = 1;
  suite.generate = [example](const Draw& /*draw*/) { return example; };
  suite.on_given_graph = nullptr;
  suite.evidence = "The case is a fixed one, since random graphs seldom show this.";
  return suite;
}

Case draw_case(const Draw& draw) {
  Random& random = draw.random;
  Case input = any_case(draw);
  input.parameters.transform = random.one_in(8);
  if (!random.one_in(8)) {
    input.parameters.k = random.pick(std::array{1U, 1U, 2U, 2U, 2U, 3U, 3U, 5U});
    input.parameters.t = random.pick(std::array{1U, 1U, 1U, 2U, 2U, 2U, 3U, 4U});
  }
  return input;
}

std::vector<Case> with_several_parameters(const Case& input) {
  std::vector<Case> variants(5, input);
  variants[1].parameters = {.transform = false};
  variants[2].parameters = {.k = 2, .t = 2};
  variants[3].parameters = {.k = 1, .t = 1, .transform = false};
  variants[4].parameters = {.k = 3, .t = 2, .transform = false};
  return variants;
}

Case draw_fringed_case(const Draw& draw) {
  return {.graph = find_family("fringed").make(draw.random, draw.random.between<Vertex>(56, 64)),
          .parameters = {.k = 3, .t = 1, .transform = false}};
}

Paper paper() {
  Paper paper{
      "BMSSP (Duan, Mao, Mao, Shu and Yin, STOC 2025)",
      {&transform,    &label_order,  &bound_order,     &label_tree,      &sound_labels,
       &contract,     &pivot_cover,  &pivot_sizes,     &queue_behaviour, &queue_blocks,
       &queue_cost,   &base_case,    &equality_needed, &queue_load,      &recursion_tree,
       &pull_minimum, &returned_set, &proposition_a,   &proposition_b,   &slices,
       &size_upper,   &size_lower,   &proof_step,      &least_key,       &enough_work,
       &insert_once,  &call_cost,    &total_cost,      &stale_work,      &follows_spec,
       &terminates,   &ledger_sum,   &ledger_steps,    &ledger_sizes},
      {transform_suite(), block_list_suite(), block_cost_suite(), equality_suite(),
       follows_spec_suite(true), follows_spec_suite(false), total_cost_suite(), tie_suite()}};
  paper.claims = with_lines(std::move(paper.claims), ledger_lines);
  for (const bool repaired : {true, false}) {
    paper.suites.push_back(run_suite(repaired));
    paper.suites.push_back(fringe_suite(repaired));
    paper.suites.push_back(overtaken_suite(repaired));
  }
  std::ranges::move(ledger_suites(), std::back_inserter(paper.suites));
  std::ranges::move(stale_work_suites(), std::back_inserter(paper.suites));
  paper.proofs = bounded_proofs();
  paper.specifications = specifications_in("bmssp");
  paper.solvers = bmssp_solvers<TestWeight>();
  paper.generate = draw_case;
  paper.published = {"bmssp-published", "bmssp-published-specification"};
  paper.repaired = {"bmssp", "bmssp-specification", "specification", "ledger"};
  paper.trace = &traced_bmssp();
  paper.traced_solvers = printing_bmssp();
  return paper;
}

}  // namespace pathproof::detail::bmssp_claims
