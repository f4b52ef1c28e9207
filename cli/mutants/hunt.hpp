// How soon a claim catches the solver that this program was built with.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/audit/traces/place.hpp>

#include <cstdint>
#include <string>
#include <string_view>

namespace pathproof::detail {

struct Catch {
  enum class Kind { caught, survived, crashed, hung, not_applicable };
  Kind kind = Kind::not_applicable;
  // The cases run, the one that caught it included.
  std::uint64_t cases = 0;
  // Of a trace: the first place that its report names, once the case is shrunk. Its texts are
  // literals, so they are the same in a child process.
  Place blamed = {};
};

// What the gate's verdict on a case is made from.
enum class Evidence { trace, distances };

// Runs a default audit's cases for one claim, in order, as far as the first failure. `least_cases`
// lengthens a short search. A mutant may crash or hang, so this happens in a child process.
[[nodiscard]] Catch hunt(std::span<const Paper> papers, std::string_view claim,
                         std::string_view subject, std::uint64_t seed,
                         std::uint64_t least_cases = 0);

// The same on the cases of `gate --trace PAPER --strict`, up to 2,000 vertices and with exact
// weights of every kind. The subject must print a trace. It goes on past the first few crashes and
// hangs.
[[nodiscard]] Catch hunt_as_the_gate(Evidence evidence, std::span<const Paper> papers,
                                     std::string_view subject, std::uint64_t seed);

}  // namespace pathproof::detail
