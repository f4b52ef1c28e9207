// Gives each function of proofs/specs/bmssp/ its meaning on a recorded run, and follows the run.
#include <pathproof/generators/families.hpp>
#include <pathproof/proofs/prover/any_size/files.hpp>
#include <pathproof/properties/bmssp/follows_spec/recording.hpp>
#include <pathproof/properties/bmssp/follows_spec/run_of_specification.hpp>
#include <pathproof/properties/bmssp/suites.hpp>
#include <pathproof/properties/specification_files.hpp>

#include <ranges>

namespace pathproof::detail::bmssp_claims {

constexpr Claim follows_spec{
    "bmssp.follows-spec", "Algorithms 1 to 3",
    "Each call is a run of the specification that is proved: its axioms are true of the graph, the "
    "first state is initial, and every step is an action."};

namespace {

const Definitions& transition_system(bool repaired) {
  static const Definitions with_repairs = definitions_of("system.spec", specifications_in("bmssp"));
  static const Definitions as_published =
      definitions_of("published-system.spec", specifications_in("bmssp"));
  return repaired ? with_repairs : as_published;
}

template <bool repaired>
std::vector<std::string_view> actions() {
  return transition_system(repaired).actions();
}

class RunOfBmssp : public RunOfSpecification<CallState> {
 public:
  RunOfBmssp(RecordedRun<CallState> run, bool repaired, Findings& findings)
      : RunOfSpecification(std::move(run), transition_system(repaired), follows_spec, findings) {
    add_trees_of_F();
    // 2^32 stands for anything larger: no set is that large.
    follower_.define("width", [this](std::int64_t l) {
      return std::int64_t{1} << std::clamp<std::int64_t>(l * run_.t, 0, 32);
    });
    follower_.define("rounds", [](const CallState& s) { return s.rounds; });
    define_elements({{"layer", &CallState::layer},
                     {"next-layer", &CallState::next_layer},
                     {"W", &CallState::W},
                     {"P", &CallState::P},
                     {"U", &CallState::U},
                     {"progress", &CallState::progress},
                     {"Ui", &CallState::Ui}});
    define_pairs("key", "value", &CallState::D);
    define_pairs("K-key", "K-value", &CallState::K);
    if (repaired) return;
    axioms_of_offers_.emplace_back("extended-path-ends");
    follower_.define("last-vertex",
                     [this](const Exact& x) { return paths_.path_at(x).value().vertex; });
  }

 private:
  [[nodiscard]] Members tree_in_F(const CallState& s, Vertex root) const {
    const Members& W = run_.sets[s.W];
    Members tree(run_.n);
    tree[root] = true;
    for (bool grew = true; std::exchange(grew, false);) {
      for (Element e = 0; e < paths_.edges().no_edge(); ++e) {
        const Edge<Exact>& edge = run_.edges[e];
        if (tree[edge.from] && !tree[edge.to] && W[edge.to] &&
            offer(s.labels, e) == run_.labellings[s.labels][edge.to]) {
          tree[edge.to] = grew = true;
        }
      }
    }
    return tree;
  }

  // A tree is large if every set that holds it is, so the trees must be among the sets.
  void add_trees_of_F() {
    for (const auto& step : run_.steps) {
      if (step.action != "action.pivots-choose") continue;
      const CallState& s = run_.steps[step.previous].state;
      for (Vertex y = 0; y < run_.n; ++y) {
        if (run_.sets[s.S][y]) set_element(tree_in_F(s, y));
      }
    }
  }
};

// Few of the general cases pull a stale key.
Case draw_case_with_stale_keys(const Draw& draw) {
  Random& random = draw.random;
  if (!random.one_in(4)) return draw_case(draw);
  return {
      .graph = find_family("overtaken").make(random, random.between<Vertex>(8, 20)),
      .parameters = {.k = random.between(1U, 2U), .t = random.between(1U, 3U), .transform = false}};
}

bool pulls_stale_key(const RecordedRun<CallState>& run) {
  return std::ranges::any_of(run.steps, [&](const auto& step) {
    return step.action == "action.pull" &&
           std::ranges::any_of(std::views::iota(Vertex{0}, run.n), [&](Vertex v) {
             return run.sets[step.state.Si][v] && run.sets[step.state.U][v];
           });
  });
}

void check_follows_spec(const Case& input, bool repaired, Findings& findings) {
  RecordedRun<CallState> run = record_run(input, repaired);
  findings.exercise(follows_spec, repaired ? pulls_twice(run) : pulls_stale_key(run));
  RunOfBmssp(std::move(run), repaired, findings).follow();
}

}  // namespace

Suite follows_spec_suite(bool repaired) {
  return on_small_cases(
      {.name = "follows-spec",
       .subject = repaired ? "bmssp" : "bmssp-published",
       .checks = {{.claim = &follows_spec,
                   .must_reach = repaired ? actions<true> : actions<false>}},
       .cases = repaired ? CaseCounts{200, 600, 40'000} : CaseCounts{100, 100, 10'000},
       .generate = repaired ? draw_case : draw_case_with_stale_keys,
       .check = [repaired](const Case& input,
                           Findings& findings) { check_follows_spec(input, repaired, findings); },
       .on_given_graph = with_several_parameters,
       .unfold = after_transform});
}

}  // namespace pathproof::detail::bmssp_claims
