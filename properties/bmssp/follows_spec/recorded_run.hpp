// A run of BMSSP or of its successor, as the steps of a specification. The axioms speak of every
// set of a run, and tuples must be ranked, so the whole run is recorded before any of it is
// checked.
#pragma once

#include <pathproof/generators/case.hpp>
#include <pathproof/proofs/prover/least_paths.hpp>
#include <pathproof/solvers/bmssp/label.hpp>

#include <map>

namespace pathproof::detail::bmssp_claims {

// An element of a sort.
using Element = std::size_t;

// The values of one sort, each once, so that equal values are the same element.
template <class Value>
class Sort {
 public:
  Sort() = default;
  Sort(Sort&&) = default;

  Element element(const Value& value) {
    const auto [place, is_new] = elements_.try_emplace(value, values_.size());
    if (is_new) values_.push_back(&place->first);
    return place->second;
  }

  [[nodiscard]] const Value& operator[](Element element) const { return *values_[element]; }
  [[nodiscard]] std::size_t size() const { return values_.size(); }

 private:
  std::map<Value, Element> elements_;
  std::vector<const Value*> values_;
};

using Members = std::vector<bool>;
// At most one tuple for each vertex.
using Tuples = std::vector<std::optional<Tuple>>;

// As in the specification, a vertex keeps its value when it ceases to be a key.
struct Pairs {
  Members keys;
  Tuples values;

  auto operator<=>(const Pairs&) const = default;
};

// The graph that was searched, and the values that the states refer to. Element 0 is the empty set,
// no pairs, no labels, or the infinite bound.
struct RunValues {
  using Label = BmsspLabel<TestWeight>;
  using Vertices = std::span<const Vertex>;

  Vertex n = 0;
  Vertex source = 0;
  // The last is a spare, which is not present.
  std::vector<Edge<Exact>> edges;
  std::uint32_t k = 0;
  std::uint32_t t = 0;

  Sort<Members> sets;
  Sort<Tuples> labellings;
  Sort<Pairs> pairs;
  Sort<std::optional<Tuple>> bounds;

  void start(const Graph<TestWeight>& graph, Vertex first, std::uint32_t its_k,
             std::uint32_t its_t);

  [[nodiscard]] static Tuple tuple_of(const Label& label) {
    return {label.length.value(), label.vertices, label.vertex, label.predecessor};
  }
  Element bound_of(const BmsspBound<TestWeight>& bound);
  Element set_of(Vertices vertices);
  void add(Element& set, Vertices more);
  // A key keeps its smaller value.
  void insert(Element& held, const Tuple& pair);
  void erase(Element& held, Vertices keys);
  // The blocks' pairs take the place of those that were held.
  void replace(Element& held, std::span<const std::span<const Label>> blocks);
  [[nodiscard]] std::vector<bool> edges_from(Vertices tails) const;
};

// A CallState has the fields level, B, S, given, line, labels, pending, Bi and Si.
template <class CallState>
class RecordedRun : public RunValues {
 public:
  // The start of a call, or an action of one.
  struct Step {
    // Empty for a start.
    std::string_view action;
    // The vertex or edge that the action takes.
    std::optional<Element> argument;
    // The call's step before this one.
    std::size_t previous;
    CallState state;
  };

  std::vector<Step> steps;
  // The solver was stopped, after far more steps than any right run takes.
  bool cut_short = false;

  // Calls the solver, whose observer uses the members below.
  template <class Solve>
  void record(Solve solve) {
    try {
      solve();
    } catch (const TooManySteps&) {
      cut_short = true;
    }
  }

  [[nodiscard]] bool is_in_call() const { return !latest_.empty(); }
  [[nodiscard]] CallState& now() { return steps[latest_.back()].state; }
  [[nodiscard]] const Tuples& labels() const { return labels_; }

  void enter(std::uint32_t level, const BmsspBound<TestWeight>& bound, Vertices sources) {
    const Element given = labellings.element(labels_);
    latest_.push_back(steps.size());
    steps.push_back({.previous = latest_.back(),
                     .state = {.level = level,
                               .B = bound_of(bound),
                               .S = set_of(sources),
                               .given = given,
                               .labels = given,
                               .pending = edges_from({})}});
  }

  // Returns the last state of the call.
  CallState leave() {
    CallState last = now();
    latest_.pop_back();
    return last;
  }

  void begin(std::string_view action, decltype(CallState::line) next,
             std::optional<Element> argument = {}) {
    if (steps.size() > 500 * (n + edges.size())) throw TooManySteps{};
    steps.push_back({action, argument, latest_.back(), now()});
    latest_.back() = steps.size() - 1;
    now().line = next;
  }

  void relabel(const Label& label) {
    labels_.resize(n);
    labels_[label.vertex] = tuple_of(label);
    if (is_in_call()) now().labels = labellings.element(labels_);
  }

 private:
  struct TooManySteps {};

  Tuples labels_;
  // For each call under way, its latest step.
  std::vector<std::size_t> latest_;
};

}  // namespace pathproof::detail::bmssp_claims
