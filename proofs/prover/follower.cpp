#include <pathproof/model/text/text.hpp>
#include <pathproof/proofs/prover/follower.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace pathproof::detail {

RunChecker::RunChecker(const Definitions& system, const Claim& claim, Findings& findings)
    : system_(system),
      claim_(claim),
      findings_(findings),
      structure_(system),
      state_sort_(system.sort("State")) {
  sort("State", 2, [](std::size_t moment) { return moment == before ? "before" : "after"; });
}

void RunChecker::interpret(std::string_view name, std::initializer_list<bool> is_state,
                           Interpretation interpretation) {
  const auto is_state_sort = [&](SortId sort) { return sort == state_sort_; };
  const Function& function = system_.functions()[system_.function(name)];
  if (!std::ranges::equal(is_state, function.domain, {}, {}, is_state_sort)) {
    throw std::logic_error(fmt::format("the C++ for {} does not fit its declaration", name));
  }
  structure_.interpret(name, std::move(interpretation));
}

bool RunChecker::check_start(std::string_view initial, Arguments arguments) {
  return (std::exchange(started_, true) || require("axioms")) && require(initial, arguments);
}

bool RunChecker::check_step(std::string_view action, Arguments arguments) {
  const Definition& formula = system_.definition(action);
  if (!started_) throw std::logic_error(fmt::format("{} comes before the start", action));
  if (!check(formula, before, arguments)) return false;
  ++steps_;
  findings_.reach(formula.name);
  return true;
}

bool RunChecker::require(std::string_view formula, Arguments arguments) {
  return check(system_.definition(formula), after, arguments);
}

bool RunChecker::finish() {
  findings_.exercise(claim_, steps_ > 2);
  return require("final");
}

bool RunChecker::allows(std::string_view action, Arguments arguments) {
  return !failed_ && evaluate(system_.definition(action), before, arguments);
}

bool RunChecker::evaluate(const Definition& formula, Moment first_state, Arguments arguments) {
  if (std::ranges::count(formula.sorts_used, state_sort_) > 0) {
    throw std::logic_error(formula.name + " cannot be evaluated: it quantifies over State");
  }
  arguments_.clear();
  for (const SortId sort : formula.domain) {
    if (sort != state_sort_) break;
    arguments_.emplace_back(arguments_.empty() ? first_state : after);
  }
  if (first_state == before && arguments_.size() != 2) {
    throw std::logic_error(formula.name + " is no action: it does not relate two states");
  }
  arguments_.insert(arguments_.end(), arguments);
  return structure_.holds(formula, arguments_);
}

bool RunChecker::check(const Definition& formula, Moment first_state, Arguments arguments) {
  failed_ = failed_ || !findings_.require(claim_, evaluate(formula, first_state, arguments),
                                          [&] { return explain(formula, first_state == before); });
  return !failed_;
}

Explanation RunChecker::explain(const Definition& formula, bool is_step) {
  Falsehood falsehood = structure_.why_not(formula, arguments_);
  std::vector<std::string> given;
  for (std::size_t i = 0; i < arguments_.size(); ++i) {
    const SortId sort = formula.domain[i];
    if (sort == state_sort_) continue;
    given.push_back(formula.parameter_names[i] + " = " + structure_.text_of(arguments_[i], sort));
    falsehood.elements.emplace_back(sort, arguments_[i].whole);
  }
  const auto listed = [](std::string_view lead, const std::vector<std::string>& items) {
    return items.empty() ? "" : fmt::format("{}{}", lead, join(items, ", "));
  };

  Explanation explanation;
  const auto say = [&](const char* lead, std::string text) {
    if (!text.empty()) explanation.lines.push_back({lead, std::move(text)});
  };
  const std::string when = is_step ? fmt::format("step {} should be", steps_ + 1)
                           : steps_ == 0
                               ? "the start should meet"
                               : fmt::format("the state after step {} should meet", steps_);
  say("step", fmt::format("{} {}{}", when, formula.name, listed(" with ", given)));
  say("and", formula.comment.empty() ? "" : "that is: " + formula.comment);
  say("so", listed("it needs ", falsehood.within));
  say("but", fmt::format("{} is false{}", falsehood.part, listed(", at ", falsehood.choices)));
  say("and", listed("", falsehood.values));
  for (const auto& [sort, element] : falsehood.elements) {
    const auto vertex = static_cast<Vertex>(element);
    if (system_.sorts()[sort] == "V" && std::ranges::count(explanation.marked, vertex) == 0) {
      explanation.marked.push_back(vertex);
    }
  }
  return explanation;
}

}  // namespace pathproof::detail
