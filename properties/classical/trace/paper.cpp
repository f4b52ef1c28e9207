// The trace of Dijkstra's algorithm.
#include <pathproof/audit/traces/film.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/properties/classical/claims.hpp>
#include <pathproof/properties/classical/guard.hpp>
#include <pathproof/properties/classical/trace/paper.hpp>

namespace pathproof::detail {
namespace {

constexpr std::string_view lowered_keys = "keys that fall";
constexpr std::string_view long_runs = "runs that settle three vertices";

constexpr Place at_start{"the start", 0, 0, "the source gets the label 0, and enters the queue"};
constexpr Place in_queue{"the queue", 0, 0,
                         "its order, the update of a key, and the skipping of outdated entries"};
constexpr Place on_edges{"the relaxation", 0, 0,
                         "each edge of a settled vertex lowers a label, just when its sum is less"};

// Tells a fault of the queue from a fault in the keys that it was given.
class QueueFollower {
 public:
  explicit QueueFollower(const TracedRun& run) : run_(run), keys_(run.graph().vertex_count()) {}

  std::optional<Departure> follow(std::size_t failing) {
    if (!run_.has("@queue")) return std::nullopt;
    run_.for_each_line(
        [&](TraceLine& line) {
          line_ = line.number();
          const Vertex v = line.vertex("v");
          const std::optional<Exact> d = line.bound("d");
          if (d) line.name() == "@queue" ? offer(v, *d, line_ == failing) : settle(v, *d);
        },
        failing);
    if (failing > 0) return found_;
    line_ = 0;
    check_edges();
    if (!waiting_.empty())
      depart(in_queue, fmt::format("vertex {} is still queued", waiting_.begin()->second));
    return found_;
  }

 private:
  void depart(const Place& place, std::string what) {
    if (!found_) found_ = {line_, std::move(what), {place}};
  }

  void offer(Vertex v, const Exact& d, bool is_failing) {
    if (v == run_.source() && Exact{} < d) depart(at_start, "the source is given a second label");
    const bool is_lower = !keys_[v] || d < *keys_[v];
    if (is_failing && !is_lower) depart(on_edges, fmt::format("vertex {} gets no lower key", v));
    if (!is_lower) return;
    if (d < run_.truth().distance[v].value_or(d + Exact(1)))
      depart(on_edges, fmt::format("vertex {} gets a key that is the length of no path", v));
    if (keys_[v]) waiting_.erase({*keys_[v], v});
    keys_[v] = d;
    if (v != run_.source()) waiting_.emplace(d, v);
  }

  void settle(Vertex v, const Exact& d) {
    if (v == run_.source()) return;
    if (!keys_[v] && d == Exact{} && scanned_ == run_.source() && waiting_.empty())
      depart(at_start, fmt::format("the search starts from vertex {}", v));
    check_edges();
    if (keys_[v] != d || !waiting_.contains({d, v})) {
      depart(in_queue,
             fmt::format("it gives out vertex {} at {}, which is not a pair that it holds", v,
                         d.to_string()));
    } else if (const auto& [least, first] = *waiting_.begin(); least < d) {
      depart(in_queue, fmt::format("it gives out vertex {} before vertex {}, whose key is {}", v,
                                   first, least.to_string()));
    }
    waiting_.erase({d, v});
    scanned_ = v;
  }

  void check_edges() {
    for (const auto& [head, weight] : run_.graph().out(scanned_)) {
      const Exact sum = keys_[scanned_].value_or(Exact{}) + weight;
      if (head == run_.source() || (keys_[head] && *keys_[head] <= sum)) continue;
      depart(on_edges, fmt::format("the edge {} -> {} should have lowered a key to {}", scanned_,
                                   head, sum.to_string()));
    }
  }

  const TracedRun& run_;
  Distances<Exact> keys_;
  std::set<std::pair<Exact, Vertex>> waiting_;
  // The last vertex to be settled.
  Vertex scanned_ = run_.source();
  std::size_t line_ = 0;
  std::optional<Departure> found_;
};

std::optional<Departure> blame_queue(const TracedRun& run, std::size_t failing) {
  return QueueFollower(run).follow(failing);
}

void film_queue(const TracedRun& run, Camera& camera) {
  using enum LineEffect::Fields;
  film_effects(run, camera,
               {{"@queue", labelled_vertex, on_edges, "queue"},
                {"@settle", labelled_vertex, in_queue, "settled", "queue"}});
}

void replay(TracedRun& run, DijkstraObserver<TestWeight>& watcher) {
  std::vector<bool> queued(run.graph().vertex_count());
  DijkstraGuard guard(EventSource::trace, run.graph().vertex_count());
  std::size_t settled_count = 0;
  run.follow([&](TraceLine& line) {
    const Vertex v = line.vertex("v");
    const std::optional<Exact> label = line.bound("d");
    // The textbook's queue holds every vertex, the unreachable ones too.
    if (!label) return;
    if (line.name() == "@settle") {
      guard.settle(v);
      watcher.on_extract(v, TestWeight(*label));
      if (++settled_count == 3) run.findings().reach(long_runs);
    } else if (queued[v] && !guard.is_settled(v)) {
      watcher.on_decrease(v, TestWeight(*label));
      run.findings().reach(lowered_keys);
    } else {
      watcher.on_insert(v, TestWeight(*label));
      queued[v] = true;
    }
  });
  try {
    // A program need not print that it settles the source.
    for (const Vertex v : run.truth().order) {
      if (v != run.source()) guard.require_settled(v);
    }
  } catch (const RefusedEvent& omission) {
    run.fail_as_missing(omission.what(), blame_queue(run, 0));
  }
}

void judge_extractions(TracedRun& run) {
  dijkstra_claims::check_run(
      Graph<TestWeight>(edge_list(run.graph())), run.source(),
      [&](DijkstraObserver<TestWeight>& watcher) { replay(run, watcher); }, run.findings());
}

}  // namespace

const TracedPaper& traced_dijkstra() {
  static const TracedPaper paper{
      .name = "dijkstra",
      .lines = {{"@settle", {"vertex", "label"}, "When a vertex leaves the queue for good."},
                {"@queue",
                 {"vertex", "label"},
                 "When a vertex enters the queue, or its key falls."}},
      .claims = {{&dijkstra_claims::invariant,
                  {in_queue, on_edges},
                  {},
                  "but for labels that fall after their vertex is settled",
                  "@queue"},
                 {&dijkstra_claims::operations, {on_edges}, {"@queue"}}},
      .branches = {long_runs, lowered_keys},
      .goal = long_runs,
      .without_goal = "no run settled three vertices",
      .unseen = "the kind of heap, the running time",
      .judge = judge_extractions,
      .blame = blame_queue,
      .film = film_queue,
      .listings = {{"Dijkstra's algorithm",
                    {{at_start.part, 0, "queue the source, with the label 0"},
                     {in_queue.part, 0, "while the queue has a vertex, settle the nearest:"},
                     {on_edges.part, 0,
                      "  if one of its edges offers a lower label, queue that"}}}},
      .symbols = {{"label", "the length of the best path to a vertex that has been found so far."},
                  {"settled", "it has left the queue, so its label must be its true distance."}}};
  return paper;
}

}  // namespace pathproof::detail
