// pathproof solve: exact distances and a shortest-path tree for a graph file.
#include <pathproof/audit/process/interrupt.hpp>
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/options/graph_options.hpp>
#include <pathproof/cli/reports/solution_text.hpp>
#include <pathproof/formats/text/output_file.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/symmetry.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <memory>

namespace pathproof::detail {
namespace {

struct SolveSettings {
  std::string file;
  ReadOptions reading;
  std::optional<std::string> solver;
  std::vector<std::string> parameters;
  std::optional<std::uint64_t> seed;
  bool count = false;
  bool all_pairs = false;
  std::optional<std::string> target;
  std::optional<std::string> output;
  std::optional<std::string> json;
};

Parameters parameters_for(std::span<const Paper> papers, const Solver<TestWeight>& solver,
                          const SolveSettings& settings) {
  Parameters parameters{.seed = settings.seed};
  parameters.declare(own_parameters_of(papers, solver.name));
  for (const std::string& setting : settings.parameters) {
    const std::string_view name = parameters.assign(setting);
    if (name == "seed" && settings.seed)
      throw InputError("--seed and --param seed set the same thing; give only one");
    if (std::ranges::count(solver.parameters, name) > 0) continue;
    const std::vector<std::string> known(solver.parameters.begin(), solver.parameters.end());
    throw InputError(fmt::format("the solver {} has no parameter '{}'; it takes {}", solver.name,
                                 name, known.empty() ? "none" : join(known, ", ")));
  }
  return parameters;
}

void print_operations(std::string_view subject, const OperationCounts& counts) {
  fmt::print(stderr, "{}: {}, {}\n", subject, quantity(counts.additions, "addition"),
             quantity(counts.comparisons, "comparison"));
}

void report(const Solution& solution, const SolveSettings& settings) {
  if (settings.json) write_file(*settings.json, solution_json(solution));
  if (settings.output) {
    write_file(*settings.output, table_for_file(solution));
  } else {
    print_table(solution);
  }
  if (solution.target) fmt::print(stderr, "{}\n", path_summary(solution));
  if (solution.counts) print_operations(solution.solver, *solution.counts);
}

void require_symmetry(const Solver<TestWeight>& solver, const Graph<TestWeight>& graph,
                      const GraphFile& file) {
  const auto edge = solver.needs_symmetric_graph ? find_one_way_edge(graph) : std::nullopt;
  if (!edge) return;
  throw InputError(
      fmt::format("{}: the solver {} needs a symmetric graph, and the edge {} of weight {} has no "
                  "reverse of that weight; "
                  "--undirected reads every edge both ways",
                  file.file_name, solver.name, file.names.shown(std::array{edge->from, edge->to}),
                  weight_text(edge->weight)));
}

Exit solve_all_pairs(const AllPairsSolver& solver, const SolveSettings& settings) {
  if ((settings.solver && settings.solver != solver.name) || !settings.parameters.empty() ||
      settings.reading.source || settings.target || settings.json) {
    throw InputError(
        fmt::format("--all-pairs runs {} from every vertex, and writes a table; it takes "
                    "no other --solver, and no --param, --source, --target or --json",
                    solver.name));
  }
  refuse_to_overwrite(settings.file, settings.output);
  const GraphFile file = load_graph(settings.file, settings.reading);
  if (file.first_through_vertex > 0) {
    throw InputError(
        fmt::format("{}: with FIRST THRU NODE each source has a graph of its own, so --all-pairs "
                    "does not apply; use --source",
                    file.file_name));
  }
  std::string table(all_pairs_header);
  const OperationCounter counter;
  const InterruptGuard guard;
  Vertex sources = 0;
  try {
    solver.run(
        Graph<TestWeight>(file.graph), [&](Vertex source, const ShortestPaths<TestWeight>& paths) {
          throw_if_interrupted();
          table += all_pairs_rows({file.names, "", source, {}, paths}, settings.output.has_value());
          if (!settings.output) fmt::print("{}", std::exchange(table, {}));
          ++sources;
        });
  } catch (const Interrupted& cut) {
    fmt::print(stderr, "{}, so the table has only the first {}\n", cut.what(),
               quantity(sources, "source"));
  }
  if (settings.output) write_file(*settings.output, table);
  if (settings.count) print_operations("all pairs", counter.counts());
  return Exit::ok;
}

Exit solve(const Catalog& catalog, const SolveSettings& settings) {
  if (settings.all_pairs) return solve_all_pairs(catalog.all_pairs, settings);
  const Solver<TestWeight>& solver =
      find_solver(catalog.papers, settings.solver.value_or("dijkstra"));
  const Parameters parameters = parameters_for(catalog.papers, solver, settings);
  refuse_to_overwrite(settings.file, settings.output);
  refuse_to_overwrite(settings.file, settings.json);
  refuse_one_file_twice({settings.output, settings.json});
  if (settings.seed) fmt::print(stderr, "seed {}\n", *settings.seed);

  GraphFile file = load_graph(settings.file, settings.reading);
  Solution solution{file.names, solver.name, file.source};
  if (settings.target) solution.target = file.vertex_named("--target", *settings.target);
  const Graph<TestWeight> graph(file.graph);
  file.graph = {};  // As large as the graph itself, and no longer needed.
  require_symmetry(solver, graph, file);

  const OperationCounter counter;
  solution.paths = solver.run(graph, file.source, parameters);
  if (settings.count) solution.counts = counter.counts();
  report(solution, settings);
  return Exit::ok;
}

}  // namespace

Command solve_command(const Catalog& catalog) {
  const auto settings = std::make_shared<SolveSettings>();
  Command command{
      "solve",
      "Print exact distances and a shortest-path tree for a graph file",
      "pathproof solve roads.csv --source b --weight cost --undirected",
      {
          required(text_option("FILE", "", "The graph, or - for standard input", settings->file)),
          text_option("--solver", "NAME", "The solver (default: dijkstra)", settings->solver),
          list_option("--param", "NAME=VALUE", "Set a parameter, such as k=3; may be repeated",
                      settings->parameters),
          number_option<std::uint64_t>("--seed", "The seed of a randomised solver (default: 0)", 0,
                                       UINT64_MAX, settings->seed),
          flag("--count", "Report the solver's additions and comparisons", settings->count),
          flag("--all-pairs", "Solve from every vertex, by bucket sort and n runs",
               settings->all_pairs),
          text_option("--target", "V", "Print only the path to this vertex", settings->target),
          text_option("--output", "FILE", "Write the table to this file", settings->output),
          text_option("--json", "FILE", "Also write the result as JSON", settings->json),
      },
      [&catalog, settings] { return solve(catalog, *settings); }};
  command.add(graph_options(settings->reading));
  return command;
}

}  // namespace pathproof::detail
