// Lemma 3.7 on a first call that a run would not make: from any S, and with any vertices complete.
#include <pathproof/audit/check.hpp>
#include <pathproof/properties/bmssp/watch/true_labels.hpp>
#include <pathproof/properties/bmssp_2026/suites.hpp>
#include <pathproof/solvers/bmssp_2026/by_name.hpp>

namespace pathproof::detail::successor_claims {

constexpr Claim stated_premises{
    "bmssp-2026.lemma-3.7.premises", "Lemmas 3.1, 3.2 and 3.7",
    "That <{}, S> is a frontier for U~ is all that a call needs: then W is part of U~, and a full "
    "execution returns U~."};

namespace {

struct FirstCall final : successor::Observer<TestWeight> {
  void on_pivots(Vertices /*Q*/, Vertices reached) override {
    if (!W) W.emplace(reached.begin(), reached.end());
  }
  void on_return(const Bound& /*B'*/, Vertices complete, const Queue& /*D*/) override {
    U.assign(complete.begin(), complete.end());
  }

  std::optional<std::vector<Vertex>> W;
  std::vector<Vertex> U;
};

// S is the case's sample. It is complete, and so are the paths to it. With `all_others`, so is
// every vertex outside U~, which meets the premises that erratum 10 adds.
void check_first_call(const Case& input, bool all_others, Findings& findings) {
  const Graph<TestWeight> graph = input.audited_graph();
  const bmssp_claims::TrueLabels<TestWeight> truth{least_tuple_tree(graph, input.source)};
  std::vector<Vertex> S = input.parameters.sample.value_or(std::vector<Vertex>{});
  std::erase_if(S, [&](Vertex v) { return !truth.distance[v]; });
  if (S.empty()) return;
  const bmssp_claims::TrueTree tree(truth.order, truth.parent);
  const bmssp_claims::Subtrees target = tree.T(S);
  std::vector<bool> leads_to_S(graph.vertex_count());
  for (Vertex v : S) {
    for (; v != no_vertex; v = truth.parent[v]) leads_to_S[v] = true;
  }
  std::vector<BmsspLabel<TestWeight>> labels;
  for (const Vertex v : truth.order) {
    if (leads_to_S[v] || (all_others && !target.contains(v))) labels.push_back(truth.of(v));
  }

  Bmssp2026Options options = successor::options_of(input.parameters, all_others);
  options.transform = false;
  if (!all_others && !successor::sizes_for(graph.vertex_count(), options).paper_allows()) return;
  FirstCall call;
  successor::Observer<TestWeight>& observer = call;
  successor::solve(graph, input.source, options, observer, {.labels = labels, .sources = S});
  Check check(stated_premises, findings, [&] {
    return fmt::format(
        "the first call had B = inf and S = {}, and the only labels were the true "
        "ones of S{}",
        set_text(S), all_others ? ", the paths to it, and all outside U~" : " and the paths to it");
  });
  check.exercised_if(!target.contains(input.source) && call.U.size() > S.size());
  check.each("W", call.W.value_or(S), "is in U~", [&](Vertex v) { return target.contains(v); });
  check.same_set("U", call.U, "U~", target.below({tree.reachable()}));
}

}  // namespace

Suite stated_premises_suite(bool repaired) {
  const Expectation with_premise{
      &stated_premises, nullptr,
      "The same, if every incomplete vertex below B lies under a complete member of S."};
  return {.name = "any first call",
          .subject = repaired ? "bmssp-2026" : "bmssp-2026-published",
          .checks = {repaired ? with_premise : Expectation{&stated_premises, &weak_premise}},
          .cases = {300, repaired ? 2'000U : 300U, 50'000},
          .generate =
              [repaired](const Draw& draw) {
                Case input = repaired ? draw_case(draw) : any_case(draw);
                input.parameters.transform = false;
                std::vector<Vertex>& S = input.parameters.sample.emplace();
                for (Vertex v = 0; v < input.graph.vertex_count; ++v) {
                  if (v != input.source && draw.random.one_in(4)) S.push_back(v);
                }
                return input;
              },
          .check = [repaired](const Case& input,
                              Findings& findings) { check_first_call(input, repaired, findings); },
          .on_given_graph = nullptr,
          .evidence = "Only calls with B = inf and a complete S are made."};
}

}  // namespace pathproof::detail::successor_claims
