#include <pathproof/properties/forward_backward/trace/blame.hpp>

#include <fmt/format.h>

namespace pathproof::detail::fb_claims {
namespace {

class ScanFollower {
 public:
  ScanFollower(const TracedRun& run, std::size_t failing)
      : run_(run), vertices_(run.graph().vertex_count()), failing_(failing) {
    for (Vertex u = 0; u < vertices_.size(); ++u) {
      for (const auto& [v, c] : run.graph().out(u)) {
        vertices_[u].unscanned.insert({c, v});
        ++vertices_[v].edges_to_queue;
      }
    }
    vertices_[run.source()].d = Exact{};
  }

  std::optional<Departure> follow() {
    run_.for_each_line([&](TraceLine& line) { read(line); }, failing_);
    line_ = 0;
    if (failing_ == 0 && settled_ < vertices_.size()) end_iteration();
    return found_;
  }

 private:
  // A key, a tail and a head.
  using Queue = std::multiset<std::tuple<Exact, Vertex, Vertex>>;
  struct State {
    std::optional<Exact> d;
    std::multiset<std::pair<Exact, Vertex>> unscanned;
    std::size_t edges_to_queue = 0;
    std::size_t requests = 0;
    bool in_p = false;
    bool in_q = false;
  };

  void depart(std::vector<Place> places, std::string what) {
    if (!found_) found_ = {line_, std::move(what), std::move(places)};
  }

  void read(TraceLine& line) {
    line_ = line.number();
    const Vertex u = line.vertex("u");
    const std::string_view name = line.name();
    if (name == "@settle") return settle(u, line.length("d"));
    const Vertex v = line.vertex("v");
    const Exact c = line.length("c");
    if (name == "@insert-p") insert_p(u, v, c);
    if (name == "@extract-p") extract_p(u, v, c);
    if (name == "@insert-q") insert_q(u, v, c);
    if (name == "@extract-q") extract_q(u, v, c);
    if (name == "@request") {
      ++vertices_[u].requests;
      if (vertices_[u].d && !is_out_pertinent(u, c)) asked_.push_back(u);
    }
    is_after_request_ = name == "@request";
  }

  [[nodiscard]] Exact d(Vertex u) const { return vertices_[u].d.value_or(Exact{}); }
  [[nodiscard]] bool is_out_pertinent(Vertex u, const Exact& c) const {
    return !median_ || c <= Exact(2) * (*median_ - d(u));
  }
  [[nodiscard]] bool q_is_due() const {
    return !q_.empty() && median_ &&
           (p_.empty() ||
            std::get<0>(*q_.begin()) < Exact(2) * (std::get<0>(*p_.begin()) - *median_));
  }

  void settle(Vertex v, const Exact& distance) {
    if (v == run_.source()) return;
    if (distance != last_key_) {
      // With wrong keys in P, the earlier tests on it only seemed to be wrong.
      found_.reset();
      depart({at_forward}, fmt::format("d[{}] is not the d[u] + c of the edge that left P", v));
    }
    vertices_[v].d = distance;
    scanning_.push_back(v);
    if (++settled_ != (vertices_.size() + 1) / 2) return;
    median_ = distance;
    // The edges that are scanned before this iteration ends may have been tested without M.
    is_median_new_ = true;
  }

  void insert_p(Vertex u, Vertex v, const Exact& c) {
    State& state = vertices_[u];
    if (std::exchange(state.in_p, true)) depart({is_after_request_ ? at_request : at_forward}, "");
    p_.emplace(d(u) + c, u, v);
    if (is_out_pertinent(u, c) || (is_median_new_ && state.requests == 0)) {
      state.unscanned.extract({c, v});
    } else if (state.requests > 0) {
      --state.requests;
    } else if (line_ == failing_) {
      std::vector places{at_forward, at_median};
      if (!run_.has("@insert-q") && lacks_backward_scan()) std::ranges::reverse(places);
      depart(std::move(places), "");
    }
  }

  void take_least(Queue& queue, const Queue::value_type& entry, std::vector<Place> places) {
    if (!queue.empty() && std::get<0>(*queue.begin()) < std::get<0>(entry))
      depart(std::move(places), "the edge that leaves its queue does not have the least key");
    queue.extract(entry);
  }

  void extract_p(Vertex u, Vertex v, const Exact& c) {
    end_iteration();
    last_key_ = d(u) + c;
    take_least(p_, {last_key_, u, v}, {at_queues, at_forward});
    vertices_[u].in_p = false;
    scanning_.push_back(u);
  }

  void insert_q(Vertex u, Vertex v, const Exact& c) {
    if (!median_) depart({at_median}, "an edge enters Q before half of the vertices are in S");
    q_.emplace(c, u, v);
    vertices_[v].in_q = true;
    --vertices_[v].edges_to_queue;
  }

  void extract_q(Vertex u, Vertex v, const Exact& c) {
    if (!q_is_due()) depart({at_inner_loop}, "an edge leaves Q, and min(Q) >= 2(min(P) - M)");
    take_least(q_, {c, u, v}, {at_queues});
    vertices_[v].in_q = false;
    heads_.push_back(v);
  }

  [[nodiscard]] static bool awaits_scan(const State& state) {
    return !state.d && !state.in_q && state.edges_to_queue > 0;
  }
  [[nodiscard]] bool lacks_backward_scan() const {
    return std::ranges::any_of(vertices_, awaits_scan);
  }

  void end_iteration() {
    for (const Vertex u : std::exchange(scanning_, {})) {
      const State& state = vertices_[u];
      if (state.in_p || state.unscanned.empty()) continue;
      const auto& [c, v] = *state.unscanned.begin();
      if (is_out_pertinent(u, c))
        depart({at_forward}, fmt::format("the edge {} -> {} should be in P", u, v));
    }
    for (const Vertex v : std::exchange(heads_, {})) {
      if (awaits_scan(vertices_[v]))
        depart({at_inner_loop}, fmt::format("the next edge into {} should be in Q", v));
    }
    if (std::exchange(is_median_new_, false) && run_.has("@insert-q") && lacks_backward_scan())
      depart({at_median}, "a vertex outside S has no edge in Q, though M has been reached");
    for (const Vertex u : std::exchange(asked_, {})) {
      if (!vertices_[u].in_p)
        depart({at_request}, fmt::format("the request for an edge of {} was urgent", u));
    }
    if (q_is_due()) depart({at_inner_loop}, "the loop has ended, and min(Q) < 2(min(P) - M)");
  }

  const TracedRun& run_;
  std::vector<State> vertices_;
  std::size_t failing_;
  Queue p_;
  Queue q_;
  std::size_t settled_ = 1;
  std::optional<Exact> median_;
  Exact last_key_;
  bool is_median_new_ = false;
  bool is_after_request_ = false;
  // The vertices that this iteration must have scanned forward, scanned backward, and served.
  std::vector<Vertex> scanning_{run_.source()};
  std::vector<Vertex> heads_;
  std::vector<Vertex> asked_;
  std::size_t line_ = 0;
  std::optional<Departure> found_;
};

}  // namespace

std::optional<Departure> blame_scans(const TracedRun& run, std::size_t failing) {
  return ScanFollower(run, failing).follow();
}

}  // namespace pathproof::detail::fb_claims
