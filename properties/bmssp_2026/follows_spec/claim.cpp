// Gives each function of proofs/specs/bmssp_2026/ its meaning on a recorded run, and follows the
// run.
#include <pathproof/proofs/specification.hpp>
#include <pathproof/properties/bmssp/follows_spec/run_of_specification.hpp>
#include <pathproof/properties/bmssp_2026/follows_spec/recording.hpp>
#include <pathproof/properties/bmssp_2026/suites.hpp>
#include <pathproof/properties/specification_files.hpp>

namespace pathproof::detail::successor_claims {

constexpr Claim follows_spec{
    "bmssp-2026.follows-spec", "Algorithms 1 to 4",
    "Each call is a run of the specification that is proved: its axioms are true of the graph, the "
    "first state is initial, and every step is an action."};

namespace {

const Definitions& transition_system() {
  static const Definitions text = definitions_of("system.spec", specifications_in("bmssp_2026"));
  return text;
}

class RunOfSuccessor : public bmssp_claims::RunOfSpecification<CallState> {
 public:
  RunOfSuccessor(RecordedRun<CallState> run, Findings& findings)
      : RunOfSpecification(std::move(run), transition_system(), follows_spec, findings) {
    // 2^32 stands for anything larger: no set is that large.
    follower_.define("volume", [t = std::int64_t{run_.t}](std::int64_t l) {
      return (t * t * t) << std::clamp<std::int64_t>(l * t, 0, 32);
    });
    define_elements({{"root", &CallState::root},
                     {"K", &CallState::K},
                     {"P", &CallState::P},
                     {"sets", &CallState::sets},
                     {"found", &CallState::found},
                     {"U", &CallState::U},
                     {"progress", &CallState::progress},
                     {"left", &CallState::left},
                     {"Ui", &CallState::Ui},
                     {"Di", &CallState::Di}});
    define_pairs("key", "value", &CallState::D);
    for (const Field& set : {Field{"heap", &CallState::heap},
                             {"forest", &CallState::forest},
                             {"dry", &CallState::dry},
                             {"reached", &CallState::reached},
                             {"pivot", &CallState::pivot}}) {
      follower_.define(set.first, [this, set](const CallState& s, Vertex v) -> bool {
        return run_.sets[s.*set.second][v];
      });
    }
  }
};

void check_follows_spec(const Case& input, Findings& findings) {
  RecordedRun<CallState> run = record_run(input);
  findings.exercise(follows_spec, pulls_twice(run));
  RunOfSuccessor(std::move(run), findings).follow();
}

}  // namespace

std::vector<Suite> follows_spec_suites() {
  const Suite any{.name = "follows-spec",
                  .subject = "bmssp-2026",
                  .checks = {{.claim = &follows_spec,
                              .must_reach = [] { return transition_system().actions(); }}},
                  .cases = {200, 500, 30'000},
                  .generate = draw_case,
                  .check = check_follows_spec,
                  .on_given_graph = with_several_parameters,
                  .unfold = after_transform};
  Suite overtaking = any;
  overtaking.name = "follows-spec on overtaken pivots";
  overtaking.cases = {10, 40, 2'000};
  overtaking.batch = 20;
  overtaking.generate = draw_overtaking_case;
  overtaking.on_given_graph = nullptr;
  overtaking.evidence = "It also follows runs on up to 46 vertices, of one kind of graph.";
  return {bmssp_claims::on_small_cases(any), overtaking};
}

}  // namespace pathproof::detail::successor_claims
