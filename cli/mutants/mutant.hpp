#pragma once

#include <string_view>

namespace pathproof::detail {

struct Mutant {
  std::string_view name;
  std::string_view subject;
  // The claims that must each catch it, separated by spaces.
  std::string_view claims;
  // Whether it is thought to break no lemma and no answer.
  bool harmless;
  // Whether the solvers that `prove` runs have the fault too.
  bool in_proofs;
  // Where the edit lies: "PART" or "PART:LINE", separated by bars.
  std::string_view places;
};

// The build defines it, for each mutant's program.
extern const Mutant this_mutant;

}  // namespace pathproof::detail
