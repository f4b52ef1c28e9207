// Remark 3.4. This file alone is compiled against a copy of the solver, edited at build time (see
// CMakeLists.txt), in which the observer can make the relaxation test strict on one line.
#include <pathproof/audit/step_limit.hpp>
#include <pathproof/properties/bmssp/suites.hpp>
#include <pathproof/properties/sssp/answer.hpp>
#include <pathproof/solvers/bmssp/catalog.hpp>

namespace pathproof::detail::bmssp_claims {
namespace {

// The edited code is a template on this type, which has no linkage, so it cannot be mistaken for
// the real solver at link time.
struct StrictOnOneLine final : BmsspObserver<Audited> {
  void on_start(const Graph<Audited>& graph, Vertex /*source*/, std::uint32_t /*k*/,
                std::uint32_t /*t*/) override {
    steps = StepLimit(graph);
  }
  void on_call(std::uint32_t /*level*/, const Bound& /*B*/, Vertices /*S*/) override {
    steps.take();
  }

  std::optional<BmsspLine> strict_line;
  StepLimit steps;
};

void check(const Case& input, Findings& findings) {
  const Graph<Audited> graph = input.audited_graph();
  const LeastTupleTree<Audited> truth = least_tuple_tree(graph, input.source);
  Explanation explanation;
  const auto goes_wrong = [&](std::optional<BmsspLine> line, std::string_view place) {
    StrictOnOneLine observer;
    observer.strict_line = line;
    const auto labels =
        bmssp(graph, input.source, bmssp_options(input.parameters, true), observer).distance;
    const std::optional<Vertex> wrong = sssp_claims::first_difference(labels, truth.distance);
    if (!wrong) return false;
    explanation.lines.push_back(
        {explanation.lines.empty() ? "step" : "and",
         fmt::format("with < on {}, vertex {} ends at {}; {}", place, *wrong,
                     weight_text(labels[*wrong]), sssp_claims::truth_text(truth, *wrong))});
    explanation.marked.push_back(*wrong);
    return true;
  };
  const bool shown = goes_wrong(BmsspLine::find_pivots_7, "line 7 of Algorithm 1") &&
                     goes_wrong(BmsspLine::base_case_8, "line 8 of Algorithm 2") &&
                     goes_wrong(BmsspLine::recursion_15, "line 15 of Algorithm 3") &&
                     !goes_wrong(std::nullopt, "no line");
  findings.require(equality_needed, !shown, [&] { return explanation; });
}

}  // namespace

Suite equality_suite() {
  return {.name = "strict tests",
          .subject = "bmssp",
          .checks = {{&equality_needed}},
          .cases = {300, 2'000, 20'000},
          .generate = draw_case,
          .check = check,
          .unfold = after_transform};
}

}  // namespace pathproof::detail::bmssp_claims
