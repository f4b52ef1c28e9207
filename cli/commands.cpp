#include <pathproof/cli/commands.hpp>
#include <pathproof/properties/papers.hpp>

namespace pathproof::detail {

int run_catalog(const Catalog& catalog, const Program& program,
                std::vector<std::string> arguments) {
  if (mutant_command != nullptr) {
    if (const std::optional<int> exit = mutant_command(catalog, arguments)) return *exit;
  }
  return run_program(program, std::move(arguments));
}

int run_pathproof(std::vector<std::string> arguments) {
  const Catalog catalog{.papers = papers(),
                        .traces = traced_papers(),
                        .counted = counted_solvers(),
                        .all_pairs = all_pairs_solver()};
  return run_catalog(catalog,
                     {catalog.program,
                      "Checks shortest-path papers and programs.",
                      catalog.build.text(),
                      {audit_command(catalog), prove_command(catalog), gate_command(catalog),
                       init_command(catalog), check_command(), solve_command(catalog),
                       verify_command(), count_command(catalog), generate_command(),
                       replay_command(catalog), merge_command(catalog), list_command(catalog)}},
                     std::move(arguments));
}

}  // namespace pathproof::detail
