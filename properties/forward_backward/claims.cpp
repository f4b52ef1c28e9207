#include <pathproof/generators/complete.hpp>
#include <pathproof/properties/forward_backward/suites.hpp>
#include <pathproof/properties/forward_backward/trace/paper.hpp>
#include <pathproof/properties/forward_backward/verifier_claims.hpp>
#include <pathproof/properties/forward_backward/watcher.hpp>
#include <pathproof/properties/specification_files.hpp>

namespace pathproof::detail::fb_claims {
namespace {

Suite run_suite(std::string subject, Scanner scanner) {
  return {.name = "lemmas",
          .subject = std::move(subject),
          .checks = {{&queue_sizes},
                     {&extracted_pertinent, &settled_head},
                     {&extracted_corrected},
                     {&sound_labels},
                     {&monotone},
                     {&lightest_queued},
                     {&reaches_all},
                     {&requested_in_time},
                     {&correctness},
                     {&requests_pertinent},
                     {&queue_contents}},
          .cases = {1'500, 20'000, 1'000'000},
          .check = [scanner](const Case& input, Findings& findings) {
            check_run(input.audited_graph(), input.source, scanner, findings);
          }};
}

}  // namespace

Paper paper() {
  Paper paper{
      "Forward-backward (Wilson and Zwick, FOCS 2013)",
      {&spira_scans,          &tree_check,          &verifiers,         &same_edges,
       &same_edges_corrected, &forward_only_scans,  &one_direction,     &pertinent_suffice,
       &verifier_work,        &strict_suffice,      &first_stage,       &queue_sizes,
       &extracted_pertinent,  &extracted_corrected, &sound_labels,      &monotone,
       &lightest_queued,      &reaches_all,         &requested_in_time, &correctness,
       &requests_pertinent,   &queue_contents,      &follows_spec,      &terminates,
       &linear_scans,         &direct_sampler,      &poisson_bound,     &first_moment,
       &pertinent_count,      &bucket_queues,       &all_distances,     &other_weights,
       &conjecture,           &lower_bound},
      {verifier_suite(), spira_edges_suite(), first_stage_suite(), bucket_queue_suite(),
       all_pairs_suite(), run_suite("forward-backward", Scanner::forward_backward),
       run_suite("forward-backward-buckets", Scanner::buckets),
       follows_spec_suite("forward-backward", Scanner::forward_backward),
       follows_spec_suite("forward-backward-buckets", Scanner::buckets)},
      {spira_experiment(Scanner::spira),
       linear_scans_experiment(Scanner::forward_backward, median_label<TestWeight>),
       other_weights_experiment(Scanner::forward_backward),
       forward_only_experiment(forward_only_work), verifier_experiment(forward_backward_work),
       bucket_experiment(Scanner::buckets), all_pairs_experiment(audited_all_pairs),
       sampler_experiment(complete_graph_from_tree), poisson_experiment(median_label<TestWeight>),
       first_moment_experiment(1)}};
  for (const Expectation& check : paper.suites.emplace_back(ledger_suite()).checks)
    paper.claims.push_back(check.claim);
  paper.proofs = bounded_proofs();
  paper.specifications = specifications_in("forward_backward");
  paper.solvers = forward_backward_solvers<TestWeight>();
  paper.published = {"spira",
                     "forward-backward",
                     "forward-backward-buckets",
                     "verifiers",
                     "forward-backward-specification",
                     "specification"};
  paper.trace = &traced_forward_backward();
  paper.traced_solvers = printing_forward_backward();
  return paper;
}

}  // namespace pathproof::detail::fb_claims
