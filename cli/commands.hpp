// The commands, one file each.
#pragma once

#include <pathproof/cli/command.hpp>

namespace pathproof::detail {

[[nodiscard]] Command audit_command();
[[nodiscard]] Command prove_command();
[[nodiscard]] Command gate_command();
[[nodiscard]] Command solve_command();
[[nodiscard]] Command verify_command();
[[nodiscard]] Command count_command();
[[nodiscard]] Command generate_command();
[[nodiscard]] Command replay_command();
[[nodiscard]] Command merge_command();
[[nodiscard]] Command list_command();

// In the order of the help.
[[nodiscard]] std::vector<Command> commands();

}  // namespace pathproof::detail
