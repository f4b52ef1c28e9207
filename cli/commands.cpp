#include <pathproof/cli/commands.hpp>

namespace pathproof::detail {

std::vector<Command> commands() {
  return {
      audit_command(), prove_command(),    gate_command(),   solve_command(), verify_command(),
      count_command(), generate_command(), replay_command(), merge_command(), list_command(),
  };
}

}  // namespace pathproof::detail
