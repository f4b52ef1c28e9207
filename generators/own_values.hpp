// Values for a paper's own parameters: drawn for a search, or listed for a bounded proof.
#pragma once

#include <pathproof/generators/case.hpp>

namespace pathproof::detail {

// Gives a value to each that has none. A weight is whole if the graph's are.
void draw_own_values(Case& input, Random& random);

// Gives the case the value of each of these that is fixed, if it declares that one.
void fix_own_values(Case& input, std::span<const OwnParameter> fixed);

// The case under every value that a proof covers, and under any that it has itself, with its
// weights marked as unknown for the prover to number. The last leaves the choice to the solver.
[[nodiscard]] std::vector<Case> with_every_own_value(const Case& input);
// The same in words: "every delta > 0, rho from 1 to 3".
[[nodiscard]] std::string every_own_value_text(std::span<const OwnParameter> parameters);
// What `--param` has fixed, in words.
[[nodiscard]] std::string fixed_values_text(std::vector<OwnParameter> parameters);

}  // namespace pathproof::detail
