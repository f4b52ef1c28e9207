// The commands, one file each. A catalog must outlive its commands.
#pragma once

#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/cli/command.hpp>

namespace pathproof::detail {

[[nodiscard]] Command audit_command(const Catalog& catalog);
[[nodiscard]] Command prove_command(const Catalog& catalog);
[[nodiscard]] Command gate_command(const Catalog& catalog);
[[nodiscard]] Command init_command(const Catalog& catalog);
[[nodiscard]] Command check_command();
[[nodiscard]] Command solve_command(const Catalog& catalog);
[[nodiscard]] Command verify_command();
[[nodiscard]] Command count_command(const Catalog& catalog);
[[nodiscard]] Command generate_command();
[[nodiscard]] Command replay_command(const Catalog& catalog);
[[nodiscard]] Command merge_command(const Catalog& catalog);
[[nodiscard]] Command list_command(const Catalog& catalog);

// Runs a command line of pathproof itself, given without the program's name, and returns the exit
// code.
[[nodiscard]] int run_pathproof(std::vector<std::string> arguments);

}  // namespace pathproof::detail
