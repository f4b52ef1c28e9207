// Each paper has one guard, so a linked solver and a program's trace are refused in the same words.
#include <pathproof/audit/traces/traced_run.hpp>
#include <pathproof/proofs/testing.hpp>
#include <pathproof/properties/papers.hpp>

#include <gmock/gmock.h>

namespace pathproof::detail {
namespace {

class PaperGuards : public testing::Test {
 protected:
  // A solver that reports these events, and then answers that only the source can be reached.
  template <class Report>
  static auto reporting(Report report) {
    return [report](const Graph<TestWeight>& graph, Vertex source, auto&... options_and_observer) {
      report(graph, source, options_and_observer...);
      return only_source<TestWeight>(graph.vertex_count(), source);
    };
  }

  static void expect_both_say(const std::string& words, const CheckReport& linked,
                              std::string_view paper, std::string_view trace) {
    EXPECT_EQ(linked, CheckStatus::inconclusive);
    EXPECT_THAT(linked.text, testing::HasSubstr(words));
    const Case path{.graph = {3, {{0, 1, Exact(1)}, {1, 2, Exact(2)}}},
                    .undirected = find_traced_paper(traced_papers(), paper).undirected};
    const TraceFault fault =
        judge_trace({find_traced_paper(traced_papers(), paper)}, path, trace).fault.value();
    EXPECT_THAT(fault.explanation.lines.at(0).text, testing::HasSubstr(words));
  }

  static CheckOptions only(const std::string& claim) { return {.cases = 20, .claims = {claim}}; }
};

TEST_F(PaperGuards, AVertexThatIsNeverSettled) {
  const auto solve = reporting([](auto&&...) {});
  expect_both_say(" has a distance, and no ",
                  check_dijkstra_lemmas(solve, only("dijkstra.invariant")), "dijkstra",
                  "@settle 0 0\n");
}

TEST_F(PaperGuards, AReturnWithoutACall) {
  const auto solve = reporting(
      [](const auto&, Vertex, const auto&, auto& observer) { observer.on_return({}, {}); });
  expect_both_say(" comes when no call is under way",
                  check_bmssp_lemmas(solve, only("bmssp.base-case")), "bmssp",
                  "@params 1 1\n@return inf\n@call 1 inf 0\n");
}

TEST_F(PaperGuards, AVertexThatTheGraphLacks) {
  const auto solve = reporting([](const auto& graph, Vertex, const auto&, auto& observer) {
    observer.on_start(graph, 9'999, 2, {});
  });
  expect_both_say(", which must be a whole number from 0 to ",
                  check_bundle_lemmas(solve, BundleVariant::simple, only("bundle.lemma-7.1")),
                  "bundle", "@bundle 9999 0 0\n@extract 0\n");
}

TEST_F(PaperGuards, AnEdgeThatTheGraphLacks) {
  const auto solve = reporting([](const auto&, Vertex source, auto& observer) {
    observer.on_extract_p(source, source, TestWeight(Exact(1, 977)));
  });
  expect_both_say(" names an edge that the graph does not have",
                  check_forward_backward_lemmas(solve, only("fb.lemma-IV.1")), "forward-backward",
                  "@extract-p 0 0 1/977\n@settle 1 1\n");
}

}  // namespace
}  // namespace pathproof::detail
