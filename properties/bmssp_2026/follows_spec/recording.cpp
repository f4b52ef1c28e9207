// An event either begins an action, or adds to the effects of the one under way. The recorder
// judges nothing: it writes down what the solver reports, and keeps only what no event shows.
#include <pathproof/properties/bmssp_2026/follows_spec/recording.hpp>
#include <pathproof/solvers/bmssp_2026/by_name.hpp>

#include <ranges>

namespace pathproof::detail::successor_claims {
namespace {

using bmssp_claims::Members;
using bmssp_claims::RunValues;
using bmssp_claims::Tuples;
using successor::Link;
using successor::Scan;
using successor::SearchEnd;

class Recorder final : public successor::Observer<TestWeight> {
 public:
  explicit Recorder(RecordedRun<CallState>& run) : run_(run) {}

  void on_start(const Graph<TestWeight>& graph, Vertex source, successor::Sizes sizes) override {
    graph_ = &graph;
    run_.start(graph, source, sizes.k, sizes.t);
  }

  void on_call(std::uint32_t level, const Bound& bound, Vertices sources) override {
    if (run_.is_in_call()) now().Si = run_.set_of(sources);
    run_.enter(level, bound, sources);
    run_.begin(level == 0 ? "action.base-start" : "action.pivots-start",
               level == 0 ? Line::base : Line::sources);
    if (level == 0) now().D = run_.pairs.element({run_.sets[now().S], run_.labels()});
    sets_.assign(run_.n, std::nullopt);
  }

  void on_relax(Scan scan, const Arc<TestWeight>& arc, const Label& offer, bool valid) override {
    const Element edge = graph_->index_of(arc);
    const bool joins = scan == Scan::search && valid && run_.sets[now().forest][arc.to];
    const std::array<std::string_view, 4> actions{
        joins ? "action.search-join" : "action.search-relax", "action.base-relax", "action.relax",
        "action.finish-relax"};
    run_.begin(actions.at(static_cast<std::size_t>(scan)), now().line, edge);
    now().pending[edge] = false;
    if (!valid || joins) return;
    // The heaps show themselves only by what leaves them.
    if (scan == Scan::base_case) run_.insert(now().D, RunValues::tuple_of(offer));
    if (scan != Scan::search) return;
    run_.add(now().K, std::array{arc.to});
    run_.add(now().heap, std::array{arc.to});
  }

  void on_label(const Label& label) override { run_.relabel(label); }

  void on_extract(Vertex u) override {
    const bool in_base_case = now().level == 0;
    run_.begin(in_base_case ? "action.base-extract" : "action.search-extract", now().line, u);
    now().pending = run_.edges_from(std::array{u});
    if (!in_base_case) return remove(now().heap, std::array{u});
    run_.erase(now().D, std::array{u});
    run_.add(now().U, std::array{u});
  }

  void on_search(Vertex x) override {
    run_.begin("action.search-start", Line::search, x);
    now().root = x;
    now().K = now().heap = run_.set_of(std::array{x});
  }

  void on_search_end(SearchEnd end, std::span<const Link> links) override {
    std::vector<Vertex> K;
    for (const Link& link : links) K.push_back(link.vertex);
    if (end == SearchEnd::joined) {
      now().line = Line::sources;
      now().pending = run_.edges_from({});
    } else {
      run_.begin(end == SearchEnd::dry ? "action.search-dry" : "action.search-tree", Line::sources);
    }
    now().K = run_.set_of(K);
    run_.add(end == SearchEnd::dry ? now().reached : now().forest, K);
    if (end == SearchEnd::dry) run_.add(now().dry, std::array{static_cast<Vertex>(now().root)});
  }

  // A set's number is the label of its first member.
  void on_piece(std::span<const Link> /*F_j*/, Vertices P_j) override {
    for (const Vertex v : P_j) sets_[v] = run_.labels()[P_j.front()];
  }

  void on_pivots(Vertices Q, Vertices W) override {
    run_.begin("action.partition", Line::edges);
    now().dry = run_.set_of(Q);
    now().reached = run_.set_of(W);
    now().sets = run_.labellings.element(sets_);
    now().found = now().labels;
    // The solver reports B'_0 only when the loop begins, and the next action must then keep it.
    std::optional<Tuple> least = run_.bounds[now().B];
    for (Vertex v = 0; v < run_.n; ++v) {
      if (!sets_[v]) continue;
      run_.add(now().P, std::array{v});
      if (!least || run_.labels()[v] < least) least = run_.labels()[v];
    }
    now().progress = now().Bi = run_.bounds.element(least);
  }

  void on_select(Vertex p_j) override {
    run_.begin("action.select", Line::edges, p_j);
    run_.add(now().pivot, std::array{p_j});
  }

  void on_replace(Vertex old, Vertex p_j) override {
    remove(now().pivot, std::array{old});
    run_.add(now().pivot, std::array{p_j});
  }

  void on_insert(const Label& pair) override { run_.insert(now().D, RunValues::tuple_of(pair)); }

  void on_loop(const Bound& progress, const Queue& queue) override {
    run_.begin("action.iterate", Line::loop);
    run_.replace(now().D, queue());
    now().progress = run_.bound_of(progress);
  }

  void on_pull(const Bound& separator, Vertices keys) override {
    run_.begin("action.pull", Line::call);
    now().Bi = run_.bound_of(separator);
    run_.erase(now().D, keys);
  }

  void on_merge() override {
    run_.begin("action.merge", Line::edges);
    for (const auto& pair : run_.labellings[now().Di]) {
      if (pair) run_.insert(now().D, *pair);
    }
    remove(now().pivot, returned_);
  }

  void on_delete(Vertices keys) override { run_.erase(now().D, keys); }

  void on_leave(const Bound& progress) override {
    run_.begin("action.leave", Line::finish);
    now().progress = run_.bound_of(progress);
  }

  void on_adopt(Vertices adopted) override {
    run_.add(now().U, adopted);
    now().pending = run_.edges_from(adopted);
  }

  void on_return(const Bound& reached, Vertices U, const Queue& queue) override {
    if (now().level == 0) {
      run_.begin("action.base-end", Line::finish);
      now().progress = run_.bound_of(reached);
    }
    run_.begin("action.return", Line::returned);
    now().progress = run_.bound_of(reached);
    now().U = run_.set_of(U);
    Tuples left(run_.n);
    for (const successor::Blocks<TestWeight> blocks = queue();
         const Label& pair : std::views::join(blocks))
      left[pair.vertex] = RunValues::tuple_of(pair);
    now().left = run_.labellings.element(left);
    const CallState child = run_.leave();
    if (!run_.is_in_call()) return;
    run_.begin("action.recurse", Line::merge);
    now().labels = child.labels;
    now().progress = child.progress;
    now().Ui = child.U;
    now().Di = child.left;
    run_.add(now().U, U);
    now().pending = run_.edges_from(U);
    returned_.assign(U.begin(), U.end());
  }

 private:
  CallState& now() { return run_.now(); }

  void remove(Element& set, Vertices gone) {
    Members members = run_.sets[set];
    for (const Vertex v : gone) members[v] = false;
    set = run_.sets.element(members);
  }

  RecordedRun<CallState>& run_;
  const Graph<TestWeight>* graph_ = nullptr;
  Tuples sets_;
  // The latest U_i.
  std::vector<Vertex> returned_;
};

}  // namespace

RecordedRun<CallState> record_run(const Case& input) {
  RecordedRun<CallState> run;
  Recorder recorder(run);
  successor::Observer<TestWeight>& observer = recorder;
  run.record([&] {
    successor::solve(input.audited_graph(), input.source,
                     successor::options_of(input.parameters, true), observer);
  });
  return run;
}

}  // namespace pathproof::detail::successor_claims
