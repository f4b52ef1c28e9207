// How soon a claim catches the solver that this program was built with.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace pathproof::detail {

struct Catch {
  enum class Kind { caught, survived, crashed, hung, not_applicable };
  Kind kind = Kind::not_applicable;
  // The cases run, the one that caught it included.
  std::uint64_t cases = 0;
};

// Runs a default audit's cases for one claim, in order, as far as the first failure. `least_cases`
// lengthens a short search. A mutant may crash or hang, so this happens in a child process.
[[nodiscard]] Catch hunt(std::string_view claim, std::string_view subject, std::uint64_t seed,
                         std::uint64_t least_cases = 0);

}  // namespace pathproof::detail
