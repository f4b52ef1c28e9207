// A transition system, and the obligations that make statements true of all its runs.
//
// A state is any choice of values for the state variables. An action's next state is given by
// functions of the state before it, so one exists whenever the guard holds and the action's choice
// can be made. A recursive call is a choice of results that keep the contract.
#pragma once

#include <pathproof/proofs/prover/core/logic.hpp>

#include <cstdint>

namespace pathproof::detail {

class System {
 public:
  struct Action {
    Form origin;
    std::string name;
    Variables parameters;
    // Each of the formulas applies a definition to s, s+ and the parameters.
    std::string guard;
    std::string step;
    // That there is something to choose, and that a call is a proper one. Empty if it makes none.
    std::string can_choose;
    std::string can_call;
  };

  // (system (INPUTS) :requires FORMULA :returns (OUTPUTS) :ensures FORMULA :rank TERM)
  System(Logic& logic, const Form& form);

  // Returns false for a form that is no part of a system.
  bool read(const Form& form);
  // The system's last part has been read, so no state variable or action can be added.
  [[nodiscard]] bool is_closed() const { return stage_ == Stage::closed; }

  // These prove a formula of each state, or step, that keeps the invariant. `action` may be "any".
  [[nodiscard]] Basis always(const Form& part, const std::string& name);
  [[nodiscard]] Basis after(const Form& part, const std::string& name);

  // Every run keeps the invariant, and every call the contract. Call each once, after all reading.
  [[nodiscard]] Basis prove_safety();
  // Given safety, no run is endless, and none stops before a final state.
  [[nodiscard]] Basis prove_termination(const Form& claim, const Terms& finite_sorts);
  void refuse_unused_hints(bool terminates) const;

  [[nodiscard]] const Variables& state() const { return state_; }
  // Its opening form, its start and its actions, as the file has them.
  [[nodiscard]] const Terms& text() const { return text_; }
  [[nodiscard]] const std::vector<Action>& actions() const { return actions_; }

 private:
  enum class Stage : std::uint8_t { state, actions, closed };

  void require(const Form& form, Stage stage) const;
  void require_invariant(const Form& form) const;
  void read_start(const Form& form);
  void read_action(const Form& form);
  void read_invariant(const Form& form);
  [[nodiscard]] const Variable& variable_to_change(const Form& name, Terms& changed) const;
  [[nodiscard]] std::string read_choice(const Form& form, Action& action, Variables& scope,
                                        Terms& changed);
  [[nodiscard]] std::string read_set(const Form& form, const std::string& owner,
                                     const Variables& scope, const std::string& state,
                                     Terms& changed);
  [[nodiscard]] std::string read_measure(const Terms& finite_sorts, Basis& basis);
  // Proves the goal with each hint all of whose words are among these.
  [[nodiscard]] Basis oblige(const Form& origin, const Terms& words, Goal goal);

  Logic& logic_;
  Form origin_;
  Stage stage_ = Stage::state;
  Variables inputs_;
  std::optional<Variables> outputs_;
  Variables state_;
  Terms text_;
  std::vector<Action> actions_;
  std::vector<Form> invariant_;
  std::optional<Form> measure_;
  std::vector<Form> hints_;
  std::set<std::size_t> hints_used_;
};

}  // namespace pathproof::detail
