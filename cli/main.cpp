#include <pathproof/cli/commands.hpp>

int main(int argc, char** argv) {
  return pathproof::detail::run_pathproof({argv + 1, argv + argc});
}
