#pragma once

#include <string_view>

namespace pathproof::detail {

struct Mutant {
  std::string_view name;
  std::string_view subject;
  // The claims that must each catch it, separated by spaces.
  std::string_view claims;
  // Whether it is thought to break no lemma and no answer.
  bool harmless = false;
  // Whether the solvers that `prove` runs have the fault too.
  bool in_proofs = false;
  // Where the edit lies: "PART" or "PART:LINE", separated by bars.
  std::string_view places = {};
};

// The build calls this before `main`, in each mutant's program. It returns true.
bool become_mutant(const Mutant& mutant) noexcept;

}  // namespace pathproof::detail
