// Asks Z3 whether some weights >= 0 meet a list of constraints.
#pragma once

#include <pathproof/proofs/explorer/linear_form.hpp>

#include <memory>
#include <optional>
#include <span>

namespace pathproof::detail {

class Feasibility {
 public:
  Feasibility();
  Feasibility(const Feasibility&) = delete;
  Feasibility& operator=(const Feasibility&) = delete;
  ~Feasibility();

  // Weights that meet `path` and `extra`, checked here in integer arithmetic; empty if Z3 shows
  // that there are none. Throws if Z3 cannot tell. Z3 keeps what `path` shares with the last call.
  [[nodiscard]] std::optional<Assignment> find_point(std::span<const Constraint> path,
                                                     const Constraint& extra);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace pathproof::detail
