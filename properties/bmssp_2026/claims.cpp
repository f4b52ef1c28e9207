#include <pathproof/properties/bmssp/suites.hpp>
#include <pathproof/properties/bmssp_2026/ledger.hpp>
#include <pathproof/properties/bmssp_2026/suites.hpp>
#include <pathproof/properties/bmssp_2026/trace/paper.hpp>
#include <pathproof/properties/bmssp_2026/watcher.hpp>
#include <pathproof/properties/specification_files.hpp>

namespace pathproof::detail::successor_claims {
namespace {

std::vector<std::string_view> rare_branches() {
  return {"partial calls",
          "merges",
          "new pivots",
          "pivots that are overtaken",
          "searches that run dry",
          "searches that join a tree"};
}

std::vector<Expectation> repaired_checks() {
  return {
      {&sound_labels},
      {&label_tree},
      {&label_order},
      {&contract},
      {&pivot_frontier},
      {&pivot_trees},
      {&pivot_count, nullptr,
       "The number p of sets P_j that are not empty is at most |S|, and at most |U~|/(k - 1)."},
      {&partition},
      {&queue_behaviour},
      {&base_case},
      {&item_1},
      {&item_2},
      {&item_3},
      {&item_4, nullptr,
       "A full execution returns U~. At the paper's k a partial one has |U| > t|S|, and in both "
       "at most |U|/(k - 1) sets P_j are not empty."},
      {&item_5},
      {&item_6},
      {&insert_once},
      {&frontier_split},
      {.claim = &returned_set, .must_reach = rare_branches},
      {&proposition_1},
      {&proposition_2},
      {&proposition_3},
      {&returned_size},
      {&disjoint_results}};
}

std::vector<Expectation> published_checks() {
  return {{&sound_labels},
          {&label_tree},
          {&label_order},
          {&contract, &early_bound},
          {&pivot_frontier},
          {&pivot_trees},
          {&pivot_count, &shared_vertices},
          {&partition},
          {&queue_behaviour},
          {&queue_premise, &small_blocks},
          {&base_case},
          {&item_1},
          {&item_2},
          {&item_3},
          {&item_4, &shared_vertices_and_bound},
          {&item_5, &early_bound_and_keys},
          {&item_6, &stale_keys},
          {&insert_once, &stale_keys},
          {&frontier_split},
          {&returned_set, &early_bound_and_keys},
          {&proposition_1},
          {&proposition_2, &early_bound_and_keys},
          {&proposition_3},
          {&gathering_step, &old_values},
          {&returned_size},
          {&disjoint_results, &early_bound_and_keys}};
}

Suite repaired_suite() {
  return {
      .name = "lemmas",
      .subject = "bmssp-2026",
      .checks = repaired_checks(),
      .cases = {2'000, 12'000, 600'000},
      .generate = draw_case,
      .check =
          [](const Case& input, Findings& findings) {
            check_run(input.audited_graph(), input, all_repairs, findings);
          },
      .on_given_graph = with_several_parameters,
      .unfold = after_transform,
      .evidence = fmt::format(
          "Where D and S have more than {} members, the propositions are checked only after "
          "some of the iterations. A call that lacks its premises breaks Lemma 3.1, and the other "
          "lemmas ask nothing of it.",
          Watcher<TestWeight>::looked_at_in_each_iteration)};
}

// So that no erratum is put down to the paper at parameters that it rules out.
Suite suite_at_allowed_parameters(std::string subject, successor::Repairs repairs,
                                  std::vector<Expectation> checks) {
  Suite suite = repaired_suite();
  suite.name = "lemmas at the paper's k";
  suite.subject = std::move(subject);
  suite.checks = std::move(checks);
  suite.cases = {500, 2'000, 60'000};
  suite.batch = 250;
  suite.generate = draw_allowed_case;
  suite.check = [repairs](const Case& input, Findings& findings) {
    const auto& [k, t] = std::tie(input.parameters.k, input.parameters.t);
    if (t ? *t >= 2 && (!k || *k == successor::papers_k(*t)) : !k)
      check_run(input.audited_graph(), input, repairs, findings);
  };
  suite.evidence += " Only runs with t >= 2 and the paper's k for it count here.";
  return suite;
}

std::vector<Suite> lemma_suites() {
  Suite allowed = suite_at_allowed_parameters("bmssp-2026", all_repairs, repaired_checks());
  allowed.on_given_graph = nullptr;
  allowed.evidence.clear();
  Suite overtaking = allowed;
  overtaking.name = "lemmas on overtaken pivots";
  overtaking.cases = {200, 500, 20'000};
  overtaking.generate = draw_overtaking_case;
  Suite published =
      suite_at_allowed_parameters("bmssp-2026-published", no_repairs, published_checks());
  // Erratum 12 shows in about one case of 70.
  published.cases.quick = 1'250;
  // Erratum 8 shows only once stale keys are deleted.
  const Suite half = suite_at_allowed_parameters("bmssp-2026-two-repairs", {.empty_queue = false},
                                                 {{&returned_size, &empty_queue}});
  const Suite ties =
      bmssp_claims::on_one_example(repaired_suite(), bound_order, tied_with_a_bound());
  return {repaired_suite(), allowed, overtaking, ties, published, half};
}

}  // namespace

Paper paper() {
  Paper paper{
      "BMSSP's successor (Duan, Mao, Shu and Yin, 2026)",
      {&transform,     &sound_labels,     &label_tree,     &label_order,    &bound_order,
       &frontier_laws, &contract,         &pivot_frontier, &pivot_trees,    &pivot_count,
       &partition,     &queue_behaviour,  &queue_blocks,   &queue_cost,     &queue_premise,
       &base_case,     &item_1,           &item_2,         &item_3,         &item_4,
       &item_5,        &item_6,           &insert_once,    &frontier_split, &returned_set,
       &proposition_1, &proposition_2,    &proposition_3,  &gathering_step, &stated_premises,
       &returned_size, &disjoint_results, &call_cost,      &dry_searches,   &total_cost,
       &follows_spec,  &terminates,       &ledger_sum,     &ledger_sizes},
      {transform_suite(), block_tree_suite(), block_cost_suite(), stated_premises_suite(true),
       stated_premises_suite(false)}};
  paper.claims = with_lines(std::move(paper.claims), ledger_lines);
  std::ranges::move(lemma_suites(), std::back_inserter(paper.suites));
  std::ranges::move(follows_spec_suites(), std::back_inserter(paper.suites));
  std::ranges::move(ledger_suites(), std::back_inserter(paper.suites));
  paper.proofs = bounded_proofs();
  paper.specifications = specifications_in("bmssp_2026");
  paper.solvers = successor::solvers<TestWeight>();
  paper.generate = draw_case;
  paper.parameters = {successor::degree_bound};
  paper.published = {"bmssp-2026-published"};
  paper.repaired = {"bmssp-2026", "bmssp-2026-specification", "specification", "ledger"};
  paper.trace = &traced_bmssp_2026();
  paper.traced_solvers = printing_bmssp_2026();
  return paper;
}

}  // namespace pathproof::detail::successor_claims
