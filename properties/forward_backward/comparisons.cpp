// The claims that set one run beside another: Spira's beside the verifier's and the first stage's,
// and all pairs beside the oracle.
#include <pathproof/generators/families.hpp>
#include <pathproof/oracles/verifiers.hpp>
#include <pathproof/properties/forward_backward/suites.hpp>
#include <pathproof/properties/sssp/answer.hpp>

namespace pathproof::detail::fb_claims {
namespace {

// The events of a run, as far as the median if it has one.
struct Recorder final : ForwardBackwardObserver<Audited> {
  struct Event {
    std::string_view kind;
    Vertex u;
    Vertex v;
    Exact value;
    bool operator==(const Event&) const = default;
  };

  Recorder(Scanner scanner, const SortedLists<Audited>& lists, Vertex source) {
    run_scanner<Audited>(scanner, lists, source, *this);
  }

  void on_insert_p(Vertex u, Vertex v, const Audited& c, bool /*requested*/) override {
    note({"insert", u, v, c.value()});
  }
  void on_extract_p(Vertex u, Vertex v, const Audited& c) override {
    note({"extract", u, v, c.value()});
  }
  void on_insert_q(Vertex u, Vertex v, const Audited& c) override {
    note({"scan backward", u, v, c.value()});
  }
  void on_settle(Vertex v, const Audited& d) override { note({"settle", v, v, d.value()}); }
  void on_median(const Audited& /*M*/) override { found_median = true; }

  void note(Event event) {
    if (!found_median) events.push_back(std::move(event));
  }

  std::vector<Event> events;
  bool found_median = false;
};

void check_spira_edges(const Case& input, Findings& findings) {
  const Graph<Audited> graph = input.audited_graph();
  const SortedGraph<Audited> lists = sorted_out_lists(graph);
  const LeastTupleTree<Audited> truth = least_tuple_tree(graph, input.source);
  const std::vector<std::uint32_t> examined =
      verify_forward_only(lists, truth.distance).examined_out;
  const Exact largest = truth.distance[truth.order.back()]->value();
  std::vector<std::uint32_t> inserted(graph.vertex_count());
  std::vector<std::uint32_t> at_largest(graph.vertex_count());
  for (const Recorder::Event& event : Recorder(Scanner::spira, lists, input.source).events) {
    if (event.kind == "insert") ++inserted[event.u];
    if (event.kind == "extract" && truth.distance[event.u]->value() + event.value == largest)
      ++at_largest[event.u];
  }
  // Both read a prefix of each list, so counts decide.
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    const auto explain = [&] {
      return at_step(
          fmt::format("the verifier examined {} of vertex {}", quantity(examined[u], "edge"), u),
          fmt::format("Spira's algorithm inserted {}", inserted[u]), {u});
    };
    findings.exercise(same_edges, examined[u] < graph.out(u).size() && examined[u] > 0);
    findings.exercise(same_edges_corrected, examined[u] < graph.out(u).size() && examined[u] > 0);
    findings.require(same_edges, inserted[u] == examined[u], explain);
    findings.require(same_edges_corrected,
                     examined[u] <= inserted[u] && inserted[u] <= examined[u] + at_largest[u],
                     explain);
  }
}

void check_first_stage(const Case& input, Findings& findings) {
  const SortedGraph<Audited> lists(input.audited_graph());
  const Recorder ours(Scanner::forward_backward, lists, input.source);
  const Recorder theirs(Scanner::spira, lists, input.source);
  const auto parted = std::ranges::mismatch(ours.events, theirs.events);
  const bool same =
      parted.in1 == ours.events.end() && (ours.found_median || parted.in2 == theirs.events.end());
  findings.exercise(first_stage, ours.found_median);
  findings.require(first_stage, same, [&] {
    return at_step(fmt::format("the two runs agree for {}",
                               quantity(parted.in1 - ours.events.begin(), "event")),
                   "the next differs, and the median has not been found");
  });
  const std::size_t settled = 1 + std::ranges::count(ours.events, "settle", &Recorder::Event::kind);
  const std::size_t half = (lists.vertex_count() + 1) / 2;
  findings.require(
      first_stage, ours.found_median ? settled == half : settled < half || half == 1, [&] {
        return at_step("the first stage settled " + quantity(settled, "vertex", "vertices"),
                       fmt::format("ceil(n/2) is {}", half));
      });
}

void check_all_pairs(const Case& input, Findings& findings) {
  const Graph<Audited> graph = input.audited_graph();
  Vertex visited = 0;
  audited_all_pairs(graph, [&](Vertex source, const ShortestPaths<Audited>& paths) {
    visited += source == visited ? 1 : 0;
    sssp_claims::check_answer(graph, source, paths, findings, all_distances, all_distances);
  });
  findings.require(all_distances, visited == graph.vertex_count(), [&] {
    return at_step("all pairs were asked for", fmt::format("source {} was left out", visited));
  });
}

}  // namespace

Suite spira_edges_suite() {
  return {.name = "edges",
          .subject = "spira",
          .checks = {{&same_edges, &one_more_edge}, {&same_edges_corrected}},
          .cases = {500, 10'000, 200'000},
          .check = check_spira_edges};
}

// Not on the bucket queues, which may break ties otherwise than the heap of Spira's algorithm.
Suite first_stage_suite() {
  return {.name = "first stage",
          .subject = "forward-backward",
          .checks = {{&first_stage}},
          .cases = {500, 10'000, 200'000},
          .check = check_first_stage};
}

Suite all_pairs_suite() {
  return {.name = "all pairs",
          .subject = "forward-backward-buckets",
          .checks = {{&all_distances}},
          .cases = {200, 2'000, 40'000},
          .generate =
              [](const Draw& draw) {
                return random_case(draw.random, 3 + static_cast<Vertex>(draw.size) / 5);
              },
          .check = check_all_pairs,
          .on_given_graph = nullptr};
}

}  // namespace pathproof::detail::fb_claims
