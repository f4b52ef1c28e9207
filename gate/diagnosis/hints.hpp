// Causes of a wrong distance that lie in how a program holds and prints its numbers. A near miss
// has many causes, so each is tested on a path, where there is no route to choose, before it is
// named.
#pragma once

#include <pathproof/gate/judge.hpp>

namespace pathproof::detail {

// Runs the program on a case, and returns its output, or nothing if it did not end well.
using OutputOn = std::function<std::optional<std::string>(const Case&)>;

[[nodiscard]] std::optional<std::string> find_hint(const Contract& contract,
                                                   const WrongNumber& wrong, const OutputOn& run);

}  // namespace pathproof::detail
