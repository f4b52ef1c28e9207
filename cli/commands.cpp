#include <pathproof/cli/commands.hpp>

namespace pathproof::detail {

std::vector<Command> commands() {
  return {
      solve_command(),
  };
}

}  // namespace pathproof::detail
