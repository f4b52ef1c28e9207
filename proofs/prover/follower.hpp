// Checks that one run of a solver is a run of a transition system: the axioms are true of its
// graph, its first state is initial, and each step is an action. docs/specifications.md gives the
// conventions that the system's text keeps.
#pragma once

#include <pathproof/audit/findings.hpp>
#include <pathproof/proofs/prover/evaluator/structure.hpp>

#include <array>
#include <initializer_list>
#include <utility>

namespace pathproof::detail {

// The part of a Follower that does not depend on how C++ holds a state.
class RunChecker {
 public:
  using Arguments = std::initializer_list<Value>;

  RunChecker(const RunChecker&) = delete;
  RunChecker& operator=(const RunChecker&) = delete;

  void sort(std::string_view name, std::size_t size, Structure::ElementName element_name = {}) {
    structure_.sort(name, size, std::move(element_name));
  }

  // Checks a formula of the present state, which fills its leading State parameters.
  bool require(std::string_view formula, Arguments arguments = {});

  // Whether the change since the last step is this action. Records nothing.
  [[nodiscard]] bool allows(std::string_view action, Arguments arguments = {});

  // Checks that the present state is final. A run of more than two steps has exercised the claim.
  bool finish();

  // After a failure nothing more is checked, and every check returns false.
  [[nodiscard]] bool failed() const { return failed_; }
  [[nodiscard]] std::size_t steps() const { return steps_; }

 protected:
  // The two elements of the sort State.
  enum Moment : std::uint8_t { before, after };

  RunChecker(const Definitions& system, const Claim& claim, Findings& findings);
  ~RunChecker() = default;

  [[nodiscard]] Structure& structure() { return structure_; }
  void interpret(std::string_view name, std::initializer_list<bool> is_state,
                 Interpretation interpretation);
  bool check_start(std::string_view initial, Arguments arguments);
  bool check_step(std::string_view action, Arguments arguments);

 private:
  bool evaluate(const Definition& formula, Moment first_state, Arguments arguments);
  bool check(const Definition& formula, Moment first_state, Arguments arguments);
  Explanation explain(const Definition& formula, bool is_step);

  const Definitions& system_;
  const Claim& claim_;
  Findings& findings_;
  Structure structure_;
  SortId state_sort_;
  std::vector<Value> arguments_;
  std::size_t steps_ = 0;
  bool started_ = false;
  bool failed_ = false;
};

// An observer edits now() as the solver reports, and then names the action that it was. The
// system must outlive the findings, which note each action taken as reached.
template <std::copyable State>
class Follower : public RunChecker {
 public:
  Follower(const Definitions& system, const Claim& claim, Findings& findings, State first)
      : RunChecker(system, claim, findings), states_{first, std::move(first)} {}

  // Gives a declared function its meaning. A state variable takes a `const State&` first. Bool is
  // bool, Real is Exact, and Int and the declared sorts are integers.
  template <class Meaning>
  void define(std::string_view name, Meaning meaning) {
    define_as(name, std::move(meaning), &Meaning::operator());
  }

  [[nodiscard]] State& now() { return states_[after]; }
  [[nodiscard]] const State& now() const { return states_[after]; }

  // Checks that now() is initial and, the first time, the axioms.
  bool start(std::string_view initial = "initial", Arguments arguments = {}) {
    states_[before] = states_[after];
    return check_start(initial, arguments);
  }

  // Checks that the change since the last step is this action.
  bool step(std::string_view action, Arguments arguments = {}) {
    if (!check_step(action, arguments)) return false;
    states_[before] = states_[after];
    return true;
  }

  // Goes back to a state that was reached earlier, as a recursive call returns to its caller.
  void resume(State state) { states_ = {state, std::move(state)}; }

 private:
  template <class T>
  static constexpr bool is_state = std::same_as<std::remove_cvref_t<T>, State>;

  // Some standard libraries give a proxy for an element of a vector<bool>.
  template <class T>
  using Plain = std::conditional_t<std::same_as<T, std::vector<bool>::const_reference>, bool, T>;

  template <class Meaning, class Returned, class... Parameters>
  void define_as(std::string_view name, Meaning meaning,
                 Returned (Meaning::* /*signature*/)(Parameters...) const) {
    using Given = Plain<std::remove_cvref_t<Returned>>;
    auto apply = [this, meaning = std::move(meaning)]([[maybe_unused]] const Value* arguments) {
      return [&]<std::size_t... i>(std::index_sequence<i...>) {
        return Value(Given(meaning(argument<std::remove_cvref_t<Parameters>>(arguments[i])...)));
      }(std::index_sequence_for<Parameters...>{});
    };
    interpret(name, {is_state<Parameters>...},
              {{is_state<Parameters> ? Value::Type::integer
                                     : Value::type_of<std::remove_cvref_t<Parameters>>...},
               Value::type_of<Given>,
               std::move(apply)});
  }

  template <class T>
  [[nodiscard]] decltype(auto) argument(const Value& value) const {
    if constexpr (is_state<T>) {
      return states_[value.as<std::size_t>()];
    } else {
      return value.as<T>();
    }
  }

  std::array<State, 2> states_;
};

}  // namespace pathproof::detail
