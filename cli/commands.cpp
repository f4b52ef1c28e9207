#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/program.hpp>
#include <pathproof/gate/traces/own_traces.hpp>
#include <pathproof/properties/papers.hpp>

namespace pathproof::detail {

int run_pathproof(std::vector<std::string> arguments) {
  const Catalog catalog{.papers = papers(), .trace_of = own_trace};
  const std::vector<std::string> one_for_each_paper{"bmssp", "bundle", "spira", "forward-backward"};
  return run_program({catalog.program,
                      "Checks shortest-path papers and programs.",
                      catalog.build.text(),
                      {audit_command(catalog), prove_command(catalog), gate_command(),
                       init_command(), check_command(), solve_command(catalog), verify_command(),
                       count_command(catalog, one_for_each_paper), generate_command(),
                       replay_command(catalog), merge_command(catalog), list_command(catalog)}},
                     std::move(arguments));
}

}  // namespace pathproof::detail
