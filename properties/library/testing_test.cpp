#include <pathproof/proofs/testing.hpp>
#include <pathproof/solvers/bmssp/by_name.hpp>
#include <pathproof/solvers/bundle/by_name.hpp>
#include <pathproof/solvers/classical/by_name.hpp>
#include <pathproof/solvers/forward_backward/by_name.hpp>

#include <gmock/gmock.h>

namespace pathproof {
namespace {

using enum CheckStatus;
using testing::HasSubstr;
using W = TestWeight;
using Paths = ShortestPaths<W>;

CheckOptions few() { return {.cases = 300}; }

const auto right = [](const auto& graph, Vertex source) { return bellman_ford(graph, source); };

// Keeps the first path that it finds to each vertex.
const auto breadth_first = []<Weight Any>(const Graph<Any>& graph, Vertex source) {
  auto paths = detail::only_source<Any>(graph.vertex_count(), source);
  std::vector<Vertex> queue{source};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const auto& [head, weight] : graph.out(queue[i])) {
      if (paths.distance[head]) continue;
      paths.distance[head] = *paths.distance[queue[i]] + weight;
      paths.parent[head] = queue[i];
      queue.push_back(head);
    }
  }
  return paths;
};

const auto silent = [](const Graph<W>& graph, Vertex source, auto&&...) {
  return bellman_ford(graph, source);
};

void expect_report(const CheckReport& report, CheckStatus status, const std::string& text) {
  EXPECT_EQ(report, status);
  EXPECT_THAT(report.text, HasSubstr(text));
}

TEST(OwnSolver, RightAnswersPassWithTheirEvidence) {
  expect_report(check_answers(right, few()), passed, "of 300 cases");
  expect_report(prove_answers(right), passed, "every digraph with at most 3 vertices");
}

TEST(OwnSolver, WrongAnswersAreShrunkAndExplained) {
  expect_report(check_answers(breadth_first, few()), refuted, "2 vertices, 2 edges");
  expect_report(prove_answers(breadth_first), refuted, "its true distance is");
  expect_report(prove_answers(breadth_first), refuted, "every digraph with at most 3 vertices");
}

TEST(OwnSolver, AParentThatIsNoVertexIsRefuted) {
  const auto astray = [](const Graph<W>& graph, Vertex source) {
    Paths paths = right(graph, source);
    std::ranges::replace(paths.parent, source, Vertex{9'999});
    return paths;
  };
  expect_report(check_answers(astray, few()), refuted, "there is no edge 9999 -> ");
}

TEST(OwnSolver, AnAnswerOfTheWrongLengthIsRefuted) {
  const auto empty = [](const Graph<W>&, Vertex) { return Paths{}; };
  expect_report(check_answers(empty, few()), refuted, "not one entry a vertex");
  const auto sometimes = [](const Graph<W>& graph, Vertex source) {
    return graph.vertex_count() > 2 ? Paths{} : right(graph, source);
  };
  expect_report(check_answers(sometimes, {.cases = 300, .claims = {"sssp.metamorphic"}}), refuted,
                "not one entry");
}

TEST(OwnSolver, AnExceptionOfAnyTypeIsInconclusive) {
  const auto throwing = []<class Fault>(const Fault& fault) {
    return [fault](const auto& graph, Vertex source) {
      if (graph.edge_count() > 2) throw Fault(fault);
      return bellman_ford(graph, source);
    };
  };
  expect_report(check_answers(throwing(std::range_error("full")), few()), inconclusive, "full");
  expect_report(check_answers(throwing(7), few()), inconclusive, "graph");
  expect_report(prove_answers(throwing(7)), inconclusive, "did not finish");
}

TEST(OwnSolver, AProofsWitnessMustFailOnExactWeights) {
  const auto two_faced = []<Weight Any>(const Graph<Any>& graph, Vertex source) {
    return std::same_as<Any, W> ? right(graph, source) : breadth_first(graph, source);
  };
  expect_report(prove_answers(two_faced), inconclusive, "not on exact weights");
}

TEST(OwnSolver, NoEvidenceIsNoPass) {
  EXPECT_EQ(check_answers(right, {.cases = 0}), inconclusive);
  EXPECT_EQ(prove_answers(right, {.vertices = 1}), inconclusive);
  EXPECT_EQ(prove_answers(right, {.time_limit = std::chrono::seconds(-1)}), inconclusive);
}

TEST(OwnSolver, BadOptionsAreRefused) {
  EXPECT_THROW((void)check_answers(right, {.claims = {"bmssp.*"}}), std::invalid_argument);
  EXPECT_THROW((void)prove_answers(right, {.vertices = 9}), std::invalid_argument);
  EXPECT_THROW((void)measure_operations(right, {.family = "none"}), std::invalid_argument);
  EXPECT_THROW((void)measure_operations(right, {.vertices = 0}), std::invalid_argument);
}

TEST(OwnSolver, UndirectedGraphsOnRequest) {
  const auto symmetric_only = [](const Graph<W>& graph, Vertex source) {
    BundleObserver<W> observer;
    return bundle_dijkstra(graph, source, {}, observer);
  };
  EXPECT_EQ(check_answers(symmetric_only, {.cases = 40}), inconclusive);
  EXPECT_EQ(check_answers(symmetric_only, {.cases = 40, .undirected = true}), passed);
}

TEST(OwnSolver, OnlyTheWorkOfARightAnswerIsCounted) {
  const MeasuredRun run = measure_operations(breadth_first, {.family = "path", .vertices = 50});
  EXPECT_EQ(run.operations.additions, 49U);
  EXPECT_EQ(run.operations.comparisons, 0U);
  EXPECT_THROW((void)measure_operations(breadth_first), std::runtime_error);
}

TEST(OwnLemmas, ASolverThatReportsNothingIsInconclusive) {
  expect_report(check_dijkstra_lemmas(silent, few()), inconclusive, "on_extract");
  expect_report(check_bmssp_lemmas(silent, few()), inconclusive, "on_finish");
  expect_report(check_bundle_lemmas(silent, BundleVariant::simple, few()), inconclusive,
                "on_finish");
  expect_report(check_forward_backward_lemmas(silent, few()), inconclusive, "on_settle");
}

TEST(OwnLemmas, AnEventOutOfOrderIsInconclusive) {
  const auto early = [](const Graph<W>& graph, Vertex source, const auto&, auto& observer) {
    observer.on_finish();
    return bellman_ford(graph, source);
  };
  expect_report(check_bmssp_lemmas(early, few()), inconclusive, "on_finish comes before on_start");
  expect_report(check_bundle_lemmas(early, BundleVariant::simple, few()), inconclusive,
                "out of order");
}

TEST(OwnLemmas, AKindOfEventThatNeverComesIsInconclusive) {
  struct NoDecreases : DijkstraObserver<W> {
    DijkstraObserver<W>* next = nullptr;
    void on_insert(Vertex vertex, const W& label) override { next->on_insert(vertex, label); }
    void on_extract(Vertex vertex, const W& label) override { next->on_extract(vertex, label); }
  };
  const auto solve = [](const Graph<W>& graph, Vertex source, DijkstraObserver<W>& observer) {
    NoDecreases filter;
    filter.next = &observer;
    return dijkstra<W, DijkstraObserver<W>>(graph, source, DijkstraHeap::binary, filter);
  };
  expect_report(check_dijkstra_lemmas(solve, {.cases = 300, .claims = {"dijkstra.invariant"}}),
                inconclusive, "no run reported on_decrease");
}

TEST(OwnLemmas, Dijkstra) {
  const auto inserting_again = [](bool again) {
    return [again](const Graph<W>& graph, Vertex source, DijkstraObserver<W>& observer) {
      Paths paths = dijkstra(graph, source, DijkstraHeap::binary, observer);
      if (again) observer.on_insert(source, W{});
      return paths;
    };
  };
  EXPECT_EQ(check_dijkstra_lemmas(inserting_again(false), few()), passed);
  expect_report(check_dijkstra_lemmas(inserting_again(true), few()), refuted, "queued again");
}

TEST(OwnLemmas, BmsspAsPublishedIsRefuted) {
  const auto version = [](bool repaired) {
    return [repaired](const Graph<W>& graph, Vertex source, BmsspOptions options,
                      BmsspObserver<W>& observer) {
      options.repaired = repaired;
      return bmssp(graph, source, options, observer);
    };
  };
  expect_report(check_bmssp_lemmas(version(true), {.cases = 500}), passed,
                "checked Either |W| <= k|S|, or");
  expect_report(check_bmssp_lemmas(version(false), {.claims = {"bmssp.lemma-3.10"}}), refuted,
                "refuted  bmssp.lemma-3.10");
  expect_report(check_bmssp_lemmas(version(false), {.claims = {"bmssp.lemma-3.11"}}), refuted,
                "refuted  bmssp.lemma-3.11");
}

TEST(OwnLemmas, ASolverThatIgnoresItsOptionsIsInconclusive) {
  const auto own_sizes = [](const Graph<W>& graph, Vertex source, BmsspOptions options,
                            BmsspObserver<W>& observer) {
    options.t = 2;
    return bmssp(graph, source, options, observer);
  };
  expect_report(check_bmssp_lemmas(own_sizes, few()), inconclusive, "did not report the k and t");
  const auto always_split = [](const Graph<W>& graph, Vertex source, BmsspOptions options,
                               BmsspObserver<W>& observer) {
    options.transform = true;
    return bmssp(graph, source, options, observer);
  };
  expect_report(check_bmssp_lemmas(always_split, few()), inconclusive, "did not report the graph");
  const auto own_sample = [](const Graph<W>& graph, Vertex source, BundleOptions options,
                             BundleObserver<W>& observer) {
    options.sample.reset();
    return bundle_dijkstra(graph, source, options, observer);
  };
  expect_report(check_bundle_lemmas(own_sample, BundleVariant::simple, few()), inconclusive,
                "did not report the sample");
}

TEST(OwnLemmas, BundleWithoutTruncationIsNotAlgorithm2) {
  const auto always = [](BundleVariant variant) {
    return [variant](const Graph<W>& graph, Vertex source, BundleOptions options,
                     BundleObserver<W>& observer) {
      options.variant = variant;
      return bundle_dijkstra(graph, source, options, observer);
    };
  };
  using enum BundleVariant;
  EXPECT_EQ(check_bundle_lemmas(always(simple), simple, few()), passed);
  EXPECT_EQ(check_bundle_lemmas(always(improved), improved, few()), passed);
  expect_report(check_bundle_lemmas(always(simple), improved, few()), refuted,
                "refuted  bundle.algorithm-2");
}

TEST(OwnLemmas, ForwardBackward) {
  const auto then = [](auto report_more) {
    return
        [report_more](const Graph<W>& graph, Vertex source, ForwardBackwardObserver<W>& observer) {
          Paths paths = detail::run_scanner<W>(detail::Scanner::forward_backward,
                                               SortedGraph(graph), source, observer);
          for (const auto& [head, weight] : graph.out(source))
            report_more(observer, source, head, weight);
          return paths;
        };
  };
  EXPECT_EQ(check_forward_backward_lemmas(then([](auto&&...) {}), few()), passed);
  const auto request = [](auto& observer, Vertex u, Vertex v, const W& c) {
    observer.on_request(u, v, c);
  };
  expect_report(check_forward_backward_lemmas(then(request), few()), refuted,
                "refuted  fb.lemma-IV.7");
  const auto invent = [](auto& observer, Vertex u, Vertex v, const W& c) {
    observer.on_extract_q(u, v, c + W(Exact(1, 977)));
  };
  expect_report(check_forward_backward_lemmas(then(invent), few()), inconclusive,
                "an edge that the graph does not have");
  const auto repeat = [](auto& observer, Vertex u, Vertex v, const W& c) {
    observer.on_insert_p(u, v, c, false);
  };
  EXPECT_THAT(check_forward_backward_lemmas(then(repeat), few()).text,
              HasSubstr("names one edge twice"));
}

}  // namespace
}  // namespace pathproof
