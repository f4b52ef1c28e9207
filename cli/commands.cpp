#include <pathproof/cli/commands.hpp>

namespace pathproof::detail {

std::vector<Command> commands() { return {}; }

}  // namespace pathproof::detail
