#include <pathproof/audit/traces/traced_paper.hpp>
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/run_paper.hpp>
#include <pathproof/properties/papers.hpp>
#include <pathproof/properties/sssp/claims.hpp>

#include <fmt/format.h>

#include <filesystem>
#include <fstream>
#include <sstream>

namespace pathproof::detail {
namespace {

// Our sources' digest says nothing of the paper's, and merge must not join shards of two versions
// of a claim. So the digest is that of the running program.
Build running_build() {
  std::ostringstream program;
  if (!(program << std::ifstream("/proc/self/exe", std::ios::binary).rdbuf()))
    throw std::runtime_error("cannot read /proc/self/exe, by which results name their build");
  return {this_build().version, fmt::format("{:016x}", std::hash<std::string>{}(program.str()))};
}

std::vector<Command> commands_for(const Catalog& catalog) {
  const auto with_example = [&](Command command, std::string_view arguments) {
    command.example = fmt::format("{} {} {}", catalog.program, command.name, arguments);
    return command;
  };
  std::vector<Command> commands{
      with_example(audit_command(catalog), "--effort deep --html report.html"),
      with_example(prove_command(catalog), "--vertices 4"),
      with_example(count_command(catalog), "--family grid --max-vertices 4096"),
      with_example(replay_command(catalog), "witness.json"),
      with_example(merge_command(catalog), "shard-1.json shard-2.json --json whole.json"),
      with_example(list_command(catalog), "claims")};
  if (catalog.traces.empty()) return commands;
  const std::string trace = fmt::format("--trace {}", catalog.traces.front()->name);
  commands.push_back(with_example(gate_command(catalog), trace + " --batch -- python3 solver.py"));
  commands.push_back(with_example(init_command(catalog), "python " + trace));
  return commands;
}

}  // namespace
}  // namespace pathproof::detail

int pathproof::run_paper(int argc, const char* const* argv, Paper paper) {
  using namespace detail;
  const std::string name = std::filesystem::path(argv[0]).filename();
  return exit_code_of(name, [&] {
    const std::string summary = fmt::format("Audits {}.", paper.title);
    TracedPaper trace;
    if (paper.trace != nullptr) {
      trace = *std::exchange(paper.trace, &trace);
      trace.parameters = paper.parameters;
    }
    const std::vector<Paper> own = sssp_claims::with_answer_claims({std::move(paper)});
    // As it was typed, so that a suggested command can be pasted.
    Catalog catalog{.program = argv[0], .papers = own, .build = running_build(), .peers = papers()};
    if (own.back().trace != nullptr) catalog.traces = {&own.back().trace, 1};
    for (const Solver<TestWeight>* solver : solvers_of(own))
      catalog.counted.emplace_back(solver->name);
    return static_cast<Exit>(
        run_catalog(catalog, {name, summary, catalog.build.text(), commands_for(catalog)},
                    {argv + 1, argv + argc}));
  });
}
