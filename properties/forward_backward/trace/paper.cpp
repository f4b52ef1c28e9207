// The trace of Wilson and Zwick's forward-backward algorithm.
#include <pathproof/audit/traces/film.hpp>
#include <pathproof/properties/forward_backward/guard.hpp>
#include <pathproof/properties/forward_backward/trace/blame.hpp>
#include <pathproof/properties/forward_backward/trace/paper.hpp>
#include <pathproof/properties/forward_backward/watcher.hpp>

namespace pathproof::detail {
namespace {

using namespace fb_claims;

// The watcher notes these two.
constexpr std::string_view second_stages = "second stages";
constexpr std::string_view urgent_requests = "urgent requests";

class EdgeJudge {
 public:
  explicit EdgeJudge(TracedRun& run)
      : run_(run),
        guard_(EventSource::trace, edge_list(run.graph()), run.source()),
        watcher_(run.graph(), run.source(), run.findings()) {}

  void judge() {
    run_.for_each_line([&](TraceLine& line) {
      try {
        line.name() == "@settle" ? settle(line) : move_edge(line);
      } catch (const MalformedTrace&) {
        throw;
      } catch (const RefusedEvent&) {
        throw;
      } catch (const std::exception& stopped) {
        // The watcher stops a run that overfills a queue, or that goes on without end.
        run_.fail_if_broken(line.number());
        line.refuse(fmt::format("cannot be followed: {}", stopped.what()));
      }
      run_.fail_if_broken(line.number());
    });
    if (run_.is_cut_short()) return;
    if (!run_.has("@insert-q")) run_.stop_checking(queue_contents);
    watcher_.finish();
    run_.fail_if_broken();
  }

 private:
  using NamedEdge = ForwardBackwardGuard::NamedEdge;

  void settle(TraceLine& line) {
    const Vertex v = line.vertex("v");
    const Exact d = line.length("d");
    if (v == run_.source() && d == Exact{}) return;
    guard_.settle(v);
    watcher_.on_settle(v, d);
    if (++settled_ == (run_.graph().vertex_count() + 1) / 2) watcher_.on_median(d);
  }

  void move_edge(TraceLine& line) {
    const NamedEdge edge{line.vertex("u"), line.vertex("v"), line.length("c")};
    const auto& [u, v, c] = edge;
    const std::string_view name = line.name();
    if (name == "@insert-p") {
      const bool requested = !requested_.extract(edge).empty();
      guard_.insert_p(edge, requested);
      watcher_.on_insert_p(u, v, c, requested);
    } else if (name == "@extract-p") {
      guard_.extract_p(edge);
      watcher_.on_iteration_end();
      watcher_.on_extract_p(u, v, c);
    } else if (name == "@insert-q") {
      guard_.insert_q(edge);
      watcher_.on_insert_q(u, v, c);
    } else if (name == "@extract-q") {
      guard_.extract_q(edge);
      watcher_.on_extract_q(u, v, c);
    } else {
      guard_.request(edge);
      requested_.insert(edge);
      watcher_.on_request(u, v, c);
    }
  }

  TracedRun& run_;
  ForwardBackwardGuard guard_;
  Watcher<Exact> watcher_;
  // The size of S, which starts with the source.
  Vertex settled_ = 1;
  // The requested edges that have not yet entered P. No @insert-p says whether it is of one.
  std::multiset<NamedEdge> requested_;
};

void judge_scans(TracedRun& run) {
  if (!run.has("@settle") && run.truth().order.size() > 1)
    run.fail_as_missing("it printed no @settle line for this graph");
  // The paper does not say what M is on so few vertices.
  if (run.graph().vertex_count() > 2) EdgeJudge(run).judge();
}

void film_scans(const TracedRun& run, Camera& camera) {
  using enum LineEffect::Fields;
  film_effects(run, camera,
               {{"@settle", labelled_vertex, {"the main loop", 0, 0, "a vertex joins S"}, "S"},
                {"@insert-p", edge, at_forward, "P", "requested"},
                {"@extract-p", edge, at_queues, "", "P"},
                {"@insert-q", edge, {"backward(v)", 0, 0, "the next edge into v enters Q"}, "Q"},
                {"@extract-q", edge, at_inner_loop, "", "Q"},
                {"@request", edge, at_request, "requested"}});
}

}  // namespace

const TracedPaper& traced_forward_backward() {
  const std::vector<std::string_view> edge{"tail", "head", "weight"};
  static const TracedPaper paper{
      .name = "forward-backward",
      .lines = {{"@extract-p", edge, "When an edge leaves P."},
                {"@insert-p", edge, "When an edge enters P."},
                {"@settle", {"vertex", "label"}, "When a vertex joins S, before forward(v)."},
                {"@insert-q", edge, "When an edge enters Q."},
                {"@extract-q", edge, "When an edge leaves Q."},
                {"@request", edge, "On entering request(u, v)."}},
      .claims =
          {{&queue_sizes, {at_forward, at_request}, {}, "on P only", "@insert-q"},
           {&sound_labels, {at_forward}},
           {&monotone,
            {at_inner_loop, at_queues, at_forward},
            {},
            "but for parts (i) and (ii)",
            "@request"},
           {&lightest_queued, {at_forward, at_request}, {}, "but for requested edges", "@request"},
           {&reaches_all, {at_inner_loop, at_request, at_median}},
           {&requested_in_time, {at_inner_loop}, {"@request"}},
           {&requests_pertinent, {at_inner_loop}, {"@request"}},
           {&extracted_corrected, {at_inner_loop}, {"@extract-q"}},
           {&queue_contents,
            {at_median, at_forward, at_inner_loop},
            {},
            "but for part (i)",
            "@insert-q"}},
      .branches = {second_stages, urgent_requests},
      .goal = second_stages,
      .without_goal = "no run reached the second stage",
      .unseen = "the kind of queue, the running time",
      .judge = judge_scans,
      .blame = blame_scans,
      .film = film_scans,
      .listings = {{"The forward-backward algorithm",
                    {{at_queues.part, 0, "take the least edge (u, v) from P, and call forward(u)"},
                     {"the main loop", 0, "if v is outside S, add it, and call forward(v)"},
                     {at_median.part, 0, "when S has half of the vertices, set M and fill Q"},
                     {at_inner_loop.part, 0, "while Q's least edge is due, take and request it"},
                     {at_forward.part, 0, "forward(u): put u's next edge or request in P"},
                     {"backward(v)", 0, "backward(v): put the next edge into v in Q"},
                     {at_request.part, 0,
                      "request(u, v): note the edge, and wake u if it is idle"}}}},
      .symbols = {
          {"S", "the vertices whose distances are known. The source is there from the start."},
          {"P", "the queue of edges that were scanned forward, by d[u] + c."},
          {"Q", "the queue of edges that were scanned backward, by their weights c."},
          {"M", "the median distance, which is infinite until half the vertices are in S.",
           "M = "}}};
  return paper;
}

}  // namespace pathproof::detail
