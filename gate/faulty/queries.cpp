#include <pathproof/gate/faulty/faults.hpp>

#include <algorithm>
#include <cstdint>
#include <queue>
#include <set>

namespace faulty {
namespace {

// Dijkstra's algorithm, a vertex at a time.
class Search {
 public:
  explicit Search(const Problem& problem, bool scans = false)
      : label(problem.n, infinity), out_(out_edges(problem)), done_(problem.n), scans_(scans) {}

  void offer(std::size_t vertex, double length) {
    if (length >= label[vertex]) return;
    label[vertex] = length;
    done_[vertex] = 0;
    open_.emplace(-length, vertex);
  }

  // The least label that is not settled.
  double radius() {
    while (!open_.empty() && done_[open_.top().second] != 0) open_.pop();
    return open_.empty() ? infinity : -open_.top().first;
  }

  // Needs a finite radius.
  std::size_t settle() {
    const std::size_t tail = open_.top().second;
    done_[tail] = 1;
    // It costs what a search without a heap would.
    if (scans_) farthest = *std::ranges::max_element(label);
    for (const auto& [from, to, weight] : out_[tail]) offer(to, label[from] + weight);
    return tail;
  }

  double run_to(std::size_t target) {
    while (radius() < label[target]) settle();
    return label[target];
  }

  void forget_queue() { open_ = {}; }
  [[nodiscard]] bool is_settled(std::size_t vertex) const { return done_[vertex] != 0; }

  std::vector<double> label;
  double farthest = 0;

 private:
  std::vector<std::vector<Edge>> out_;
  std::vector<char> done_;
  std::priority_queue<std::pair<double, std::size_t>> open_;
  bool scans_;
};

Search started(const Problem& problem, const Query& query, bool scans = false) {
  Search search(problem, scans);
  for (const std::size_t source : query.sources) search.offer(source, 0);
  return search;
}

AnswerQueries each_pair(std::function<double(const Problem&, const Query&)> distance) {
  return [distance = std::move(distance)](const Problem& problem) {
    std::vector<double> all;
    all.reserve(problem.queries.size());
    for (const Query& query : problem.queries) all.push_back(distance(problem, query));
    return all;
  };
}

double right_pair(const Problem& problem, const Query& query) {
  return started(problem, query).run_to(query.target);
}

double stop_at_first_sight(const Problem& problem, const Query& query) {
  Search search = started(problem, query);
  while (search.label[query.target] == infinity && search.radius() != infinity) search.settle();
  return search.label[query.target];
}

// Takes the first vertex that both searches settle to be on a shortest path.
double meet_badly(const Problem& problem, const Query& query) {
  Problem reversed = problem;
  for (Edge& edge : reversed.edges) std::swap(edge.from, edge.to);
  Search forward = started(problem, query);
  Search backward = started(reversed, {{query.target}});
  while (forward.radius() != infinity && backward.radius() != infinity) {
    const std::size_t met = (forward.radius() <= backward.radius() ? forward : backward).settle();
    if (forward.is_settled(met) && backward.is_settled(met))
      return forward.label[met] + backward.label[met];
  }
  return std::min(forward.label[query.target], backward.label[query.sources.front()]);
}

// Clears the labels of the vertices that it settled, and not of those that it left in the queue.
std::vector<double> leave_labels(const Problem& problem) {
  std::vector<double> all;
  Search search(problem);
  for (const Query& query : problem.queries) {
    search.offer(query.sources.front(), 0);
    all.push_back(search.run_to(query.target));
    search.forget_queue();
    for (std::size_t vertex = 0; vertex < problem.n; ++vertex) {
      if (search.is_settled(vertex) || vertex == query.target) search.label[vertex] = infinity;
    }
  }
  return all;
}

// A label counts only if it bears the number of the present query, which is kept in a byte.
std::vector<double> stamp_with_a_byte(const Problem& problem) {
  std::vector<double> all;
  std::vector<std::uint8_t> stamp(problem.n);
  std::vector<double> kept(problem.n, infinity);
  std::uint8_t now = 0;
  for (const Query& query : problem.queries) {
    ++now;
    Search search(problem);
    for (std::size_t vertex = 0; vertex < problem.n; ++vertex) {
      if (stamp[vertex] == now) search.label[vertex] = kept[vertex];
    }
    search.offer(query.sources.front(), 0);
    all.push_back(search.run_to(query.target));
    for (std::size_t vertex = 0; vertex < problem.n; ++vertex) {
      if (search.label[vertex] == infinity) continue;
      stamp[vertex] = now;
      kept[vertex] = search.label[vertex];
    }
  }
  return all;
}

// `search_for` starts the search, and `hides` says which labels to take back at its end.
AnswerQueries each_bounded(std::function<Search(const Problem&, const Query&)> search_for,
                           bool (*hides)(double label, double bound)) {
  return [search_for = std::move(search_for), hides](const Problem& problem) {
    std::vector<double> all;
    for (const Query& query : problem.queries) {
      Search search = search_for(problem, query);
      while (search.radius() <= query.bound && search.radius() != infinity) search.settle();
      for (const double label : search.label)
        all.push_back(hides(label, query.bound) ? infinity : label);
    }
    return all;
  };
}

Search hang_on_a_repeat(const Problem& problem, const Query& query) {
  if (std::set(query.sources.begin(), query.sources.end()).size() < query.sources.size()) doze();
  return started(problem, query);
}

}  // namespace

std::map<std::string, AnswerQueries> pairs_solvers() {
  using Given = const Problem&;
  using Asked = const Query&;
  return {
      {"none", each_pair(right_pair)},
      {"quadratic",
       each_pair([](Given p, Asked q) { return started(p, q, true).run_to(q.target); })},
      {"no-empty-path", each_pair([](Given p, Asked q) {
         return q.target == q.sources.front() ? infinity : right_pair(p, q);
       })},
      {"stops-early", each_pair(stop_at_first_sight)},
      {"meets-badly", each_pair(meet_badly)},
      {"leaves-labels", leave_labels},
      {"byte-stamps", stamp_with_a_byte},
  };
}

std::map<std::string, AnswerQueries> bounded_solvers() {
  using Given = const Problem&;
  using Asked = const Query&;
  const auto plain = [](Given p, Asked q) { return started(p, q); };
  const auto beyond = [](double label, double bound) { return label > bound; };
  return {
      {"none", each_bounded(plain, beyond)},
      // Right too.
      {"open-bound",
       each_bounded(plain, [](double label, double bound) { return label >= bound; })},
      {"quadratic", each_bounded([](Given p, Asked q) { return started(p, q, true); }, beyond)},
      {"repeat-hangs", each_bounded(hang_on_a_repeat, beyond)},
      {"first-source-only",
       each_bounded([](Given p, Asked q) { return started(p, {{q.sources.front()}}); }, beyond)},
      {"overshoots", each_bounded(plain, [](double, double) { return false; })},
      {"falls-short",
       each_bounded(plain, [](double label, double bound) { return label > bound - 2; })},
  };
}

}  // namespace faulty
