// Parses a command line, runs its command, and turns every error into a message and an exit code.
#pragma once

#include <pathproof/cli/command.hpp>

namespace pathproof::detail {

struct Program {
  std::string name;
  std::string summary;
  std::string version;
  // In the order of the help.
  std::vector<Command> commands;
};

// The arguments come without the program's name.
[[nodiscard]] int run_program(const Program& program, std::vector<std::string> arguments);

// Calls `work`. If that throws, says why under the program's name.
[[nodiscard]] int exit_code_of(std::string_view program, const std::function<Exit()>& work);

}  // namespace pathproof::detail
