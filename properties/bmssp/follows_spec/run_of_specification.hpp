// Follows a recorded run, and gives a meaning to all that the specifications of BMSSP and of its
// successor have in common. A derived class defines the rest.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/properties/bmssp/follows_spec/recorded_run.hpp>

#include <fmt/format.h>

namespace pathproof::detail::bmssp_claims {

// Keeps the suite to graphs that are small enough to follow, and says so in its evidence.
[[nodiscard]] Suite on_small_cases(Suite suite);

template <class CallState>
[[nodiscard]] bool pulls_twice(const RecordedRun<CallState>& run) {
  return std::ranges::count(run.steps, "action.pull", &RecordedRun<CallState>::Step::action) > 1;
}

template <class CallState>
class RunOfSpecification {
 public:
  void follow() {
    for (const Step& step : run_.steps) {
      follower_.resume(run_.steps[step.previous].state);
      follower_.now() = step.state;
      if (!(step.action.empty() ? start(step) : take(step))) return;
    }
    if (run_.cut_short) throw std::runtime_error("the solver passed its step limit");
    follower_.require("final");
  }

 protected:
  using Field = std::pair<std::string_view, Element CallState::*>;

  RunOfSpecification(RecordedRun<CallState> run, const Definitions& system, const Claim& claim,
                     Findings& findings)
      : run_(std::move(run)),
        paths_(
            {.graph = {run_.n, {run_.edges.begin(), run_.edges.end() - 1}}, .source = run_.source}),
        follower_(system, claim, findings, run_.steps.front().state) {
    admit_tuples();
    paths_.define_in(follower_, [this](Element X, Vertex v) -> bool { return run_.sets[X][v]; });
    define_sets();
    define_labels();
    define_state();
  }

  // For state variables whose values are of a declared sort.
  void define_elements(std::initializer_list<Field> variables) {
    for (const Field& variable : variables)
      follower_.define(variable.first,
                       [variable](const CallState& s) { return s.*variable.second; });
  }

  void define_pairs(std::string_view key, std::string_view value, Element CallState::* pairs) {
    follower_.define(key, [this, pairs](const CallState& s, Vertex v) -> bool {
      return run_.pairs[s.*pairs].keys[v];
    });
    follower_.define(value, [this, pairs](const CallState& s, Vertex v) {
      return paths_.place(run_.pairs[s.*pairs].values[v]);
    });
  }

  [[nodiscard]] LeastPaths::Path offer(Element labels, Element e) const {
    return paths_.extended(run_.labellings[labels][run_.edges[e].from], e);
  }

  // The sort grows if an action asks for a set that the run never had.
  Element set_element(const Members& members) {
    const Element element = run_.sets.element(members);
    follower_.sort("Vertices", run_.sets.size(), [this](Element X) {
      std::vector<Vertex> listed;
      for (Vertex v = 0; v < run_.n; ++v) {
        if (run_.sets[X][v]) listed.push_back(v);
      }
      return set_text(listed);
    });
    return element;
  }

  RecordedRun<CallState> run_;
  LeastPaths paths_;
  Follower<CallState> follower_;
  // These speak of every Real, so they are checked of each label that a step extends.
  std::vector<std::string_view> axioms_of_offers_{"extension", "extension-grows"};

 private:
  using Step = typename RecordedRun<CallState>::Step;

  bool start(const Step& step) {
    if (step.previous == 0) return follower_.start() && follower_.require("outermost");
    // The step before it in the recording is its caller's Pull.
    const CallState& caller = run_.steps[step.previous - 1].state;
    return follower_.start() &&
           follower_.require("called-with",
                             {caller.labels, std::int64_t{caller.level} - 1, caller.Bi, caller.Si});
  }

  bool take(const Step& step) {
    if (!step.argument) return follower_.step(step.action);
    if (!follower_.step(step.action, {*step.argument})) return false;
    if (!step.action.ends_with("relax")) return true;
    const Tuples& labels = run_.labellings[run_.steps[step.previous].state.labels];
    const Element e = *step.argument;
    const Exact label(paths_.place(labels[run_.edges[e].from]));
    return std::ranges::all_of(axioms_of_offers_, [&](std::string_view axiom) {
      return follower_.require(axiom, {label, e});
    });
  }

  // All those that the run could compare.
  void admit_tuples() {
    for (Element bound = 0; bound < run_.bounds.size(); ++bound) paths_.admit(run_.bounds[bound]);
    for (Element pairs = 0; pairs < run_.pairs.size(); ++pairs) {
      for (const auto& value : run_.pairs[pairs].values) paths_.admit(value);
    }
    for (Element labels = 0; labels < run_.labellings.size(); ++labels) {
      for (const auto& label : run_.labellings[labels]) paths_.admit(label);
      for (Element e = 0; e < run_.edges.size(); ++e) paths_.admit(offer(labels, e));
    }
  }

  void define_sets() {
    Follower<CallState>& f = follower_;
    f.define("no-vertices", [none = set_element(Members(run_.n))] { return none; });
    f.define("in", [this](Vertex v, Element X) -> bool { return run_.sets[X][v]; });
    f.define("size", [this](Element X) { return std::ranges::count(run_.sets[X], true); });
    f.define("adding", [this](Element X, Vertex v) {
      Members members = run_.sets[X];
      members[v] = true;
      return set_element(members);
    });
    f.define("united", [this](Element X, Element Y) {
      Members members = run_.sets[X];
      for (Vertex v = 0; v < run_.n; ++v) members[v] = members[v] || run_.sets[Y][v];
      return set_element(members);
    });
  }

  // This sort grows likewise.
  Element labels_element(const Tuples& labels) {
    const Element element = run_.labellings.element(labels);
    follower_.sort("Labels", run_.labellings.size(), [this](Element L) {
      std::vector<std::string> parts;
      for (const auto& label : run_.labellings[L]) {
        if (label)
          parts.push_back(fmt::format("{}: {}", label->vertex, weight_text(label->length)));
      }
      return "{" + join(parts, ", ") + "}";
    });
    return element;
  }

  void define_labels() {
    Follower<CallState>& f = follower_;
    f.sort("Bound", run_.bounds.size(), [this](Element b) {
      return run_.bounds[b] ? weight_text(run_.bounds[b]->length) : "inf";
    });
    f.define("finite", [this](Element b) { return run_.bounds[b].has_value(); });
    f.define("limit", [this](Element b) { return paths_.place(run_.bounds[b]); });
    labels_element(run_.labellings[0]);
    f.define("labelled", [this](Element L, Vertex v) { return run_.labellings[L][v].has_value(); });
    f.define("label", [this](Element L, Vertex v) { return paths_.place(run_.labellings[L][v]); });
    f.define("relabelled", [this](Element L, Vertex v, const Exact& x) {
      Tuples labels = run_.labellings[L];
      labels[v] = paths_.path_at(x);
      return labels_element(labels);
    });
  }

  void define_state() {
    Follower<CallState>& f = follower_;
    f.define("n", [this] { return run_.n; });
    f.define("k", [this] { return run_.k; });
    f.define("level", [this] { return follower_.now().level; });
    for (const Field& constant :
         {Field{"B", &CallState::B}, {"S", &CallState::S}, {"given", &CallState::given}}) {
      f.define(constant.first, [this, constant] { return follower_.now().*constant.second; });
    }
    f.define("line", [](const CallState& s) { return s.line; });
    f.define("pending", [](const CallState& s, Element e) -> bool { return s.pending[e]; });
    define_elements(
        {{"labels", &CallState::labels}, {"Bi", &CallState::Bi}, {"Si", &CallState::Si}});
  }
};

}  // namespace pathproof::detail::bmssp_claims
