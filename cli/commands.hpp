// The commands, one file each. A catalog must outlive its commands.
#pragma once

#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/cli/program.hpp>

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

// Set only in a mutant's program, where it sees each command line first. It returns an exit code
// if it has dealt with that one.
using MutantCommand = std::optional<int> (*)(const Catalog&, std::span<const std::string>);
inline constinit MutantCommand mutant_command = nullptr;

// Runs one of these commands, and returns the exit code.
[[nodiscard]] int run_catalog(const Catalog& catalog, const Program& program,
                              std::vector<std::string> arguments);

// Runs a command line of pathproof itself, given without the program's name, and returns the exit
// code.
[[nodiscard]] int run_pathproof(std::vector<std::string> arguments);

}  // namespace pathproof::detail
