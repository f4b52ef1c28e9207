// pathproof with only the commands that test other people's programs.
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/program.hpp>
#include <pathproof/properties/papers.hpp>

int main(int argc, char** argv) {
  using namespace pathproof::detail;
  const Catalog no_papers{.traces = traced_papers()};
  return run_program({no_papers.program,
                      "Checks shortest-path programs. This build has only the gate.",
                      no_papers.build.text(),
                      {gate_command(no_papers), init_command(no_papers), check_command(),
                       replay_command(no_papers)}},
                     {argv + 1, argv + argc});
}
