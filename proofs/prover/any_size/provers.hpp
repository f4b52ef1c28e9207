// Puts one query to a fresh Z3 or cvc5. Each may spend a fixed count of its own steps, so that a
// busy machine changes no answer. Both may run on several threads at once.
#pragma once

#include <pathproof/proofs/prover/core/signature.hpp>

#include <z3.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace pathproof::detail {

struct ProverLimits {
  // Each is about ten seconds' work.
  std::uint32_t z3_steps = 20'000'000;
  std::uint32_t cvc5_steps = 2'000'000;
  // For work that a prover does not count, such as some of Z3's on products of unknowns.
  std::chrono::milliseconds patience = std::chrono::minutes(10);
  // A program, looked for on PATH.
  std::string cvc5 = "cvc5";

  [[nodiscard]] ProverLimits at_most(std::uint32_t steps, std::chrono::milliseconds time) const {
    return {std::min(z3_steps, steps), cvc5_steps, std::min(patience, time), cvc5};
  }
};

[[nodiscard]] std::string script_of(std::span<const SmtLine> lines);

// If Z3's answer to these lines is an error, its cause and the place of the line.
[[nodiscard]] std::optional<std::string> z3_error(std::string_view answer,
                                                  std::span<const SmtLine> lines);

// A Z3 that keeps what it has been told.
class Z3Session {
 public:
  explicit Z3Session(const ProverLimits& limits);

  // The first line that Z3 prints for these commands.
  [[nodiscard]] std::string ask(const std::string& commands);

 private:
  // Null once Z3 has been given up, with its context, for not stopping.
  std::shared_ptr<std::remove_pointer_t<Z3_context>> context_;
  std::chrono::milliseconds patience_;
  // It shares the first line of the first commands, so that lines keep their numbers.
  std::string opening_;
};

// `premises` has no check-sat. Both return "sat", "unsat", "unknown", or else what went wrong.
[[nodiscard]] std::string ask_z3(const std::string& premises, const ProverLimits& limits,
                                 std::string_view check = "(check-sat)");

// Empty if cvc5 is not installed. It needs to be told whether to look for a model or a proof.
[[nodiscard]] std::optional<std::string> ask_cvc5(const std::string& premises, bool seek_model,
                                                  const ProverLimits& limits);

}  // namespace pathproof::detail
