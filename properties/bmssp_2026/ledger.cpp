// Measures each call, and holds it to the ledger and to Lemma 3.9.
#include <pathproof/audit/growth.hpp>
#include <pathproof/audit/step_limit.hpp>
#include <pathproof/model/degrees.hpp>
#include <pathproof/properties/bmssp_2026/ledger.hpp>
#include <pathproof/properties/bmssp_2026/suites.hpp>
#include <pathproof/properties/specification_files.hpp>
#include <pathproof/solvers/bmssp_2026/by_name.hpp>

#include <fmt/format.h>

#include <set>

namespace pathproof::detail::successor_claims {

constexpr Claim ledger_sum{"bmssp-2026.ledger.sum", "Lemma 3.9",
                           "Every addition and comparison is charged to one line of the ledger."};
constexpr Claim ledger_sizes{
    "bmssp-2026.ledger.sizes", "Lemma 3.9",
    "At the paper's k, the ledger's quantities keep the size lemmas. Each new pivot, and each "
    "source "
    "that is passed down again, has an edge of its own between the parts of U. The solver's own t "
    "is that of Theorem 1.1."};
constexpr Claim call_cost{
    "bmssp-2026.lemma-3.9", "Lemma 3.9",
    "A call takes at most C(|U|(l + log t) log t + t(|N+(U)| + |E(U)| + q)) additions and "
    "comparisons, where q is the total size of Q in it and in the calls below it.",
    Method::count};
constexpr Claim dry_searches{
    "bmssp-2026.lemma-3.9.searches", "Lemma 3.9",
    "The sets Q of a call and of the calls below it have at most |U|(delta + l/t) members in all."};
constexpr Claim total_cost{
    "bmssp-2026.theorem-1.1", "Theorem 1.1",
    "A run takes O(m sqrt(log n) + sqrt(m n log n log log n)) additions and comparisons.",
    Method::count};

const Definitions& ledger_text() {
  static const Definitions text = definitions_of("ledger.spec", specifications_in("bmssp_2026"));
  return text;
}

namespace {

using successor::Scan;

class Accountant final : public successor::Observer<TestWeight> {
 public:
  Accountant(bool own_parameters, Findings& findings)
      : ledger_(ledger_text(), findings), own_parameters_(own_parameters) {}

  void on_start(const Graph<TestWeight>& graph, Vertex source, successor::Sizes sizes) override {
    graph_ = &graph;
    source_ = source;
    sizes_ = sizes;
    const Degrees degrees = largest_degrees(graph);
    const auto delta = std::max<std::uint64_t>({1, degrees.in, degrees.out});
    is_summed_ = sizes.paper_allows() && delta <= 3 * successor::whole_log(sizes.t);
    labels_.resize(graph.vertex_count());
    in_U_.emplace(graph.vertex_count());
    limit_ = StepLimit(graph);
    ledger_.set(
        {{"k", sizes.k}, {"t", sizes.t}, {"fan", level_width(1, sizes.t)}, {"delta", delta}});
  }

  void on_relax(Scan scan, const Arc<TestWeight>& /*edge*/, const Label& /*offer*/,
                bool /*valid*/) override {
    limit_.take();
    ++(scan == Scan::search      ? call().searched
       : scan == Scan::completed ? call().edges_of_Ui
                                 : call().own_edges);
    inserts_ = &Call::direct;
  }
  void on_label(const Label& label) override { labels_[label.vertex] = label; }

  void on_call(std::uint32_t level, const Bound& bound, Vertices sources) override {
    call().accounts.add(meter_.take_accounts());
    limit_.take();
    calls_.push_back({.level = level, .bound = bound, .S = {sources.begin(), sources.end()}});
  }

  void on_extract(Vertex /*u*/) override { ++call().extracted; }
  void on_piece(std::span<const successor::Link> /*F_j*/, Vertices P_j) override {
    call().p += P_j.empty() ? 0 : 1;
  }
  void on_pivots(Vertices Q, Vertices W) override {
    call().Q = Q.size();
    call().W = W.size();
  }
  void on_select(Vertex p_j) override {
    call().pivots.insert(p_j);
    inserts_ = &Call::chosen;
  }
  void on_replace(Vertex old, Vertex p_j) override {
    call().pivots.erase(old);
    call().pivots.insert(p_j);
  }
  void on_pull(const Bound& /*B_i*/, Vertices keys) override {
    call().pulled += keys.size();
    for (const Vertex key : keys) call().picks += call().pivots.count(key);
  }
  void on_leave(const Bound& /*B'*/) override { inserts_ = &Call::put_back; }
  void on_insert(const Label& /*pair*/) override { ++(call().*inserts_); }

  void on_return(const Bound& /*B'*/, Vertices U, const Queue& queue) override {
    call().accounts.add(meter_.take_accounts());
    const Call done = std::move(call());
    calls_.pop_back();
    const std::uint64_t operations = done.counter.counts().total();
    const Result result = result_of(done, U);
    check(done, operations, result);
    Call& caller = call();
    caller.in_lower_calls += operations;
    caller.sum.U += result.U;
    caller.sum.N += result.N;
    caller.sum.E += result.E;
    caller.sum.kept += result.kept;
    caller.lower_Q += done.Q + done.lower_Q;
    for (const std::span<const Label> block : queue()) caller.merged += block.size();
  }

  // Nothing is spent outside the outermost call.
  void finish() {
    ledger_.look_at("the run, outside its calls,");
    ledger_.sum(ledger_sum, {}, {}, call().counter.counts().total() - call().in_lower_calls,
                "bound.call");
  }

 private:
  // The quantities of ledger.spec, and what the call has spent.
  struct Result {
    std::uint64_t U = 0, N = 0, E = 0, kept = 0;
  };
  struct Call {
    std::uint32_t level = 0;
    Bound bound;
    std::vector<Vertex> S;
    std::set<Vertex> pivots;
    std::uint64_t p = 0, Q = 0, W = 0, extracted = 0, searched = 0, edges_of_Ui = 0, own_edges = 0;
    std::uint64_t chosen = 0, picks = 0, direct = 0, put_back = 0, merged = 0, pulled = 0;
    Result sum;
    std::uint64_t lower_Q = 0;
    Accounts accounts;
    OperationCounter counter;
    std::uint64_t in_lower_calls = 0;
  };

  Call& call() { return calls_.back(); }

  // U is complete, and every edge from it is long enough for the lower end of N+'s interval.
  Result result_of(const Call& done, Vertices U) {
    const Uncounted uncounted;
    in_U_->assign(U);
    Result result{U.size()};
    for (const Vertex tail : U) {
      const Label& d = labels_[tail];
      for (const auto& [head, weight] : graph_->out(tail)) {
        result.N += below(Label{add(d.length, weight), d.vertices + 1, head, tail}, done.bound);
        result.E += head != source_ && in_U_->contains(head);
      }
    }
    result.kept = std::ranges::count_if(done.S, [&](Vertex v) { return in_U_->contains(v); });
    return result;
  }

  void check(const Call& done, std::uint64_t operations, const Result& result) {
    // Base cases are most of the calls, and one that is like an earlier one needs no second check.
    if (done.level == 0 && done.accounts.of(&successor::lines::base_case) == operations &&
        !base_cases_
             .insert({done.S.size(), result.U, result.N, result.E, result.kept, done.own_edges,
                      operations})
             .second) {
      return;
    }
    ledger_.set({{"level", done.level},
                 {"M", sizes_.block_size(done.level)},
                 {"S", done.S.size()},
                 {"U", result.U},
                 {"N+", result.N},
                 {"E", result.E},
                 {"kept", result.kept},
                 {"p", done.p},
                 {"Q", done.Q},
                 {"W", done.W},
                 {"extracted", done.extracted},
                 {"searched", done.searched},
                 {"edges-of-Ui", done.edges_of_Ui},
                 {"own-edges", done.own_edges},
                 {"chosen", done.chosen},
                 {"picks", done.picks},
                 {"direct", done.direct},
                 {"put-back", done.put_back},
                 {"merged", done.merged},
                 {"pulled", done.pulled},
                 {"sum-U", done.sum.U},
                 {"sum-N+", done.sum.N},
                 {"sum-E", done.sum.E},
                 {"sum-kept", done.sum.kept},
                 {"lower-Q", done.lower_Q}});
    ledger_.look_at(fmt::format("a call on level {}", done.level));
    ledger_.each_line(ledger_lines, done.accounts);
    ledger_.sum(ledger_sum, ledger_lines, done.accounts, operations - done.in_lower_calls,
                "bound.call");
    if (!is_summed_) return;
    ledger_.require(ledger_sizes, "parameters");
    ledger_.require(ledger_sizes, "sizes");
    if (own_parameters_ && calls_.size() == 1 && graph_->vertex_count() > 2) {
      ledger_.set({{"graph-size", graph_->vertex_count()}});
      ledger_.require(ledger_sizes, "own-parameters");
    }
    ledger_.at_most(call_cost, "its operations", operations, "lemma-3.9.operations");
    ledger_.at_most(dry_searches, "the members of Q, in it and below it,", done.Q + done.lower_Q,
                    "lemma-3.9.searches");
  }

  Ledger ledger_;
  bool own_parameters_;
  WorkMeter meter_;
  const Graph<TestWeight>* graph_ = nullptr;
  Vertex source_ = 0;
  successor::Sizes sizes_;
  // The parameters and the degree are ones that Lemma 3.9 speaks of.
  bool is_summed_ = false;
  std::vector<Label> labels_;
  std::optional<VertexSet> in_U_;
  StepLimit limit_;
  // The first stands for the run outside any call.
  std::vector<Call> calls_ = std::vector<Call>(1);
  // What an Insert now would be for.
  std::uint64_t Call::* inserts_ = &Call::direct;
  std::set<std::array<std::uint64_t, 7>> base_cases_;
};

void check_ledger(const Case& input, Findings& findings) {
  const Graph<TestWeight> graph = input.audited_graph();
  const Bmssp2026Options options = successor::options_of(input.parameters, true);
  Accountant accountant(!options.t && options.delta == successor::papers_delta, findings);
  successor::Observer<TestWeight>& observer = accountant;
  successor::solve(graph, input.source, options, observer);
  accountant.finish();
}

// Half have the degree and the k that the sum needs. The others make each line's terms differ.
Case draw_costed_case(const Draw& draw) {
  Random& random = draw.random;
  Case input = any_case(draw);
  const bool is_summed = random.one_in(2);
  const std::uint32_t t = random.pick(std::array{is_summed ? 2U : 1U, 2U, 2U, 3U, 5U, 10U});
  input.parameters = {
      .k = is_summed ? successor::papers_k(t) : random.pick(std::array{1U, 2U, 3U, 4U, 8U, 16U}),
      .t = t,
      .transform = is_summed};
  return input;
}

// The proved constant is too large for any run to test, so the ladder has one of its own. The
// transform makes 3 edges of one. Each costs about 5 operations on each of 4 levels, and 30 in its
// base case or its Insert and Pull: some 150 an edge, where the bound gives 6 to 10.
constexpr GrowthLimit total_limit{&total_cost, successor::cost_bound.text, 32};

void check_total_cost(const Case& input, Findings& findings) {
  const Graph<TestWeight> graph = input.audited_graph();
  const OperationCounter counter;
  successor::Observer<TestWeight> observer;
  successor::solve(graph, input.source, {}, observer);
  const double n = graph.vertex_count();
  const double m = std::max(n, static_cast<double>(graph.edge_count()));
  require_within(total_limit, "operations", n, counter.counts().total(),
                 successor::cost_bound.at(n, m), findings);
}

}  // namespace

std::vector<Suite> ledger_suites() {
  const std::vector<std::string_view> families{"degree-2", "grid", "ladder", "overtaken"};
  const Suite wide{.name = "ledger",
                   .subject = "bmssp-2026",
                   .checks = with_lines<Expectation>(
                       {{&ledger_sum},
                        {&ledger_sizes},
                        {&call_cost, nullptr,
                         "The same, with the constant that is proved from the ledger: 4,000."},
                        {&dry_searches}},
                       ledger_lines),
                   .cases = {400, 1'600, 100'000},
                   .generate = draw_costed_case,
                   .check = check_ledger,
                   .on_given_graph = with_several_parameters,
                   .unfold = after_transform,
                   .batch = 400,
                   .climbs = true};
  Suite large = wide;
  large.name = "ledger at the paper's k and t";
  large.cases = {4, 12, 20};
  large.generate = ladder(families, false);
  large.on_given_graph = nullptr;
  large.batch = 1;
  return {wide, large, ladder_suite("bmssp-2026", total_limit, families, false, check_total_cost)};
}

}  // namespace pathproof::detail::successor_claims
