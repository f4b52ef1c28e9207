// An event either begins an action, or adds to the effects of the one under way. The recorder
// judges nothing: it writes down what the solver reports, and keeps only what no event shows.
#include <pathproof/properties/bmssp/follows_spec/recording.hpp>
#include <pathproof/solvers/bmssp/by_name.hpp>

namespace pathproof::detail::bmssp_claims {
namespace {

class Recorder final : public BmsspObserver<TestWeight> {
 public:
  Recorder(RecordedRun<CallState>& run, bool repaired) : run_(run), repaired_(repaired) {}

  void on_start(const Graph<TestWeight>& graph, Vertex source, std::uint32_t k,
                std::uint32_t t) override {
    run_.start(graph, source, k, t);
  }

  void on_call(std::uint32_t level, const Bound& bound, Vertices sources) override {
    run_.enter(level, bound, sources);
    if (level == 0) {
      run_.begin("action.base-start", Line::base_loop);
      now().D = run_.pairs.element({run_.sets[now().S], run_.labels()});
    } else {
      run_.begin("action.pivots-start", Line::rounds);
      now().W = now().layer = now().S;
    }
  }

  void on_test(BmsspLine line, const Label& candidate, bool /*passed*/) override {
    // Parallel edges are scanned in order. With no such edge left, this ends on the spare.
    Element edge = 0;
    while (edge + 1 < run_.edges.size() &&
           !(now().pending[edge] && run_.edges[edge].from == candidate.predecessor &&
             run_.edges[edge].to == candidate.vertex)) {
      ++edge;
    }
    if (line == BmsspLine::base_case_8) run_.begin("action.base-relax", Line::base_loop, edge);
    if (line == BmsspLine::find_pivots_7) run_.begin("action.round-relax", Line::round, edge);
    if (line == BmsspLine::recursion_15) run_.begin("action.relax", Line::edges, edge);
    now().pending[edge] = false;
  }

  void on_label(const Label& label) override {
    run_.relabel(label);
    // The heap shows itself only by what leaves it.
    if (run_.is_in_call() && now().level == 0) run_.insert(now().D, RunValues::tuple_of(label));
  }

  void on_extract(Vertex u) override {
    run_.begin("action.base-extract", Line::base_loop, u);
    run_.erase(now().D, std::array{u});
    run_.add(now().U, std::array{u});
    now().pending = run_.edges_from(std::array{u});
  }

  void on_round(Vertices layer) override {
    end_round();
    run_.begin("action.round-start", Line::round);
    now().layer = run_.set_of(layer);
    now().next_layer = 0;
    now().pending = run_.edges_from(layer);
  }

  void on_reach(Vertex v) override { run_.add(now().next_layer, std::array{v}); }

  void on_pivots(Vertices pivots, Vertices reached, bool exited_early) override {
    end_round();
    run_.begin(exited_early ? "action.pivots-early" : "action.pivots-choose", Line::pivots_found);
    now().P = run_.set_of(pivots);
    now().W = run_.set_of(reached);
    run_.begin("action.loop-start", Line::loop);
    now().progress = now().B;
    now().D = run_.pairs.element({Members(run_.n), run_.labels()});
  }

  void on_insert(const Label& pair, std::optional<std::size_t> /*edge*/) override {
    run_.insert(now().D, RunValues::tuple_of(pair));
  }

  // Here the real blocks replace the pairs that the events implied.
  void on_iteration(const Bound& progress,
                    const std::function<BmsspBlocks<TestWeight>()>& blocks) override {
    BmsspBlocks<TestWeight> view = blocks();
    view.inserted.insert(view.inserted.end(), view.prepended.begin(), view.prepended.end());
    run_.replace(now().D, view.inserted);
    now().progress = run_.bound_of(progress);
  }

  void on_pull(const Bound& separator, Vertices pulled) override {
    run_.begin("action.pull", Line::call);
    now().Bi = run_.bound_of(separator);
    now().Si = run_.set_of(pulled);
    run_.erase(now().D, pulled);
  }

  void on_delete(Vertices keys) override {
    run_.begin("action.delete", Line::edges);
    run_.erase(now().D, keys);
  }

  void on_record(const Label& pair) override { run_.insert(now().K, RunValues::tuple_of(pair)); }

  void on_prepend(Labels pairs, std::size_t /*from_edges*/) override {
    run_.begin("action.prepend", Line::loop);
    for (const Label& pair : pairs) run_.insert(now().D, RunValues::tuple_of(pair));
  }

  void on_return(const Bound& reached, Vertices vertices) override {
    run_.begin(now().level == 0 ? "action.base-return" : "action.return", Line::returned);
    now().progress = run_.bound_of(reached);
    now().U = run_.set_of(vertices);
    const CallState child = run_.leave();
    if (!run_.is_in_call()) return;
    run_.begin("action.recurse", repaired_ ? Line::repair : Line::edges);
    now().labels = child.labels;
    now().progress = child.progress;
    now().Ui = child.U;
    run_.add(now().U, vertices);
    now().K = run_.pairs.element({Members(run_.n), run_.pairs[now().K].values});
    now().pending = run_.edges_from(vertices);
  }

 private:
  CallState& now() { return run_.now(); }

  void end_round() {
    if (now().line != Line::round) return;
    run_.begin("action.round-end", Line::rounds);
    ++now().rounds;
    now().layer = now().next_layer;
    Members W = run_.sets[now().W];
    for (Vertex v = 0; v < run_.n; ++v) W[v] = W[v] || run_.sets[now().layer][v];
    now().W = run_.sets.element(W);
  }

  RecordedRun<CallState>& run_;
  bool repaired_;
};

}  // namespace

RecordedRun<CallState> record_run(const Case& input, bool repaired) {
  RecordedRun<CallState> run;
  Recorder recorder(run, repaired);
  BmsspObserver<TestWeight>& observer = recorder;
  run.record([&] {
    bmssp(input.audited_graph(), input.source, bmssp_options(input.parameters, repaired), observer);
  });
  return run;
}

}  // namespace pathproof::detail::bmssp_claims
