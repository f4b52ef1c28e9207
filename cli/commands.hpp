// The commands, one file each.
#pragma once

#include <pathproof/cli/command.hpp>

namespace pathproof::detail {

[[nodiscard]] Command solve_command();

// In the order of the help.
[[nodiscard]] std::vector<Command> commands();

}  // namespace pathproof::detail
