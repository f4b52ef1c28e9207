#pragma once

#include <string>
#include <vector>

namespace pathproof::detail {

// Runs a command line, given without the program's name, and returns the exit code.
[[nodiscard]] int run_program(std::vector<std::string> arguments);

}  // namespace pathproof::detail
