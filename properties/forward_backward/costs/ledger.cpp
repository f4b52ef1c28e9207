// The ledger of the forward-backward search, in pertinent edges. Each bound is derived in
// proofs/specs/forward_backward/ledger.spec.
#include <pathproof/oracles/pertinence.hpp>
#include <pathproof/oracles/true_distances.hpp>
#include <pathproof/proofs/prover/any_size/files.hpp>
#include <pathproof/proofs/prover/ledger.hpp>
#include <pathproof/properties/forward_backward/suites.hpp>
#include <pathproof/properties/specification_files.hpp>

namespace pathproof::detail::fb_claims {
namespace {

constexpr std::array<BoundedLine, 3> lines{{
    {&fb_lines::forward,
     {"fb.ledger.forward", "Theorem IV.10",
      "Forward scans take at most 4 operations for an out-pertinent edge, 1 for an in-pertinent "
      "one, and 7 for a vertex."}},
    {&fb_lines::backward,
     {"fb.ledger.backward", "Theorem IV.10",
      "The inner loop's test takes at most 3 operations for each edge that Lemma IV.9 lets into P "
      "or Q."}},
    {&fb_lines::queues,
     {"fb.ledger.queues", "Theorem IV.10",
      "On binary heaps, each edge that Lemma IV.9 lets into P or Q takes at most 3 log n "
      "comparisons."}},
}};
constexpr Claim edges_read{
    "fb.ledger.scans", "Theorem IV.10",
    "The search reads the pertinent edges, and at most two out-edges and one in-edge more for "
    "each vertex."};
constexpr Claim sum{"fb.ledger.sum", "Theorem IV.10",
                    "Once the lists are sorted, every addition and comparison is charged to one "
                    "line of the ledger."};

void count_pertinent(const Graph<TestWeight>& graph, Vertex source, Ledger& ledger) {
  const Vertex n = graph.vertex_count();
  const Distances<TestWeight> d = true_distances(graph, source);
  const std::optional<TestWeight> median = n > 2 ? median_label(d) : std::nullopt;
  const Threshold<TestWeight> threshold(median);
  std::uint64_t reached = 0;
  std::uint64_t out_pertinent = 0;
  std::uint64_t in_pertinent = 0;
  for (Vertex u = 0; u < n; ++u) {
    reached += d[u] ? 1 : 0;
    for (const auto& [v, c] : graph.out(u)) {
      out_pertinent += threshold.is_out_pertinent(d[u], c) ? 1 : 0;
      in_pertinent += threshold.is_in_pertinent(d[v], c) ? 1 : 0;
    }
  }
  ledger.set({{"reached", reached},
              {"beyond", median ? n / 2 : 0},
              {"out-pertinent", out_pertinent},
              {"in-pertinent", in_pertinent}});
}

void check_ledger(const Case& input, Findings& findings) {
  static const Definitions text =
      definitions_of("ledger.spec", specifications_in("forward_backward"));
  const Graph<TestWeight> graph = input.audited_graph();
  Ledger ledger(text, findings);
  count_pertinent(graph, input.source, ledger);
  const SortedGraph<TestWeight> lists(graph);
  ForwardBackwardObserver<TestWeight> observer;
  ledger.measure(
      [&] { run_scanner<TestWeight>(Scanner::forward_backward, lists, input.source, observer); });
  ledger.look_at("the search");
  ledger.check(sum, lines);
  ledger.at_most(edges_read, "the edges that it read", ledger.measured().edges_scanned,
                 "bound.scans");
}

}  // namespace

Suite ledger_suite() {
  return {.name = "ledger",
          .subject = "forward-backward",
          .checks = with_lines<Expectation>({{&sum}, {&edges_read}}, lines),
          .cases = {1'000, 10'000, 400'000},
          .check = check_ledger,
          .batch = 1'000,
          .climbs = true};
}

}  // namespace pathproof::detail::fb_claims
