// pathproof count: the operations that each solver makes, beside Dijkstra's.
#include <pathproof/audit/process/interrupt.hpp>
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/options/run_options.hpp>
#include <pathproof/cli/reports/report_files.hpp>
#include <pathproof/cli/reports/terminal.hpp>
#include <pathproof/model/errors.hpp>

#include <fmt/format.h>

#include <memory>
#include <set>

namespace pathproof::detail {
namespace {

constexpr Vertex most_counted_vertices = 1U << 22U;
constexpr Vertex most_counted_dense_vertices = 1U << 12U;

struct CountSettings {
  std::vector<std::string> solvers;
  std::vector<std::string> parameters;
  std::string family = "sparse";
  std::optional<Vertex> max_vertices;
  bool undirected = false;
  bool verbose = false;
  bool ledger = false;
  RunSettings run;
  ReportFiles files;
};

// A set of vertices is one value, though it has commas.
std::vector<std::string_view> values_for(const CountSeries& series, const std::string& name,
                                         std::string_view list) {
  const auto& own = series.parameters.own;
  const auto found = std::ranges::find(own, name, &OwnParameter::name);
  if (found != own.end() && found->kind == OwnParameter::Kind::vertices) return {list};
  return split_at_commas(list);
}

// `k=1,2,4` multiplies the series of each solver that has a k. Returns the name.
std::string sweep(std::vector<CountSeries>& all, const std::string& setting) {
  const std::size_t equals = setting.find('=');
  if (equals == std::string::npos)
    throw InputError(fmt::format("'{}' is not of the form NAME=VALUE, such as k=3", setting));
  std::string name = setting.substr(0, equals);
  std::vector<CountSeries> swept;
  bool used = false;
  for (const CountSeries& series : all) {
    if (std::ranges::count(series.code->parameters, name) == 0) {
      swept.push_back(series);
      continue;
    }
    used = true;
    for (const std::string_view value :
         values_for(series, name, std::string_view(setting).substr(equals + 1)))
      swept.emplace_back(series).parameters.assign(fmt::format("{}={}", name, value));
  }
  if (!used) throw InputError(fmt::format("none of those solvers has a parameter '{}'", name));
  all = std::move(swept);
  return name;
}

// The program's own solvers hide any peer of the same name.
CountSeries series_named(const Catalog& catalog, const std::string& name) {
  std::vector<std::string> names;
  for (const std::span<const Paper> papers : {catalog.papers, catalog.peers}) {
    for (const Solver<TestWeight>* solver : solvers_of(papers)) {
      names.emplace_back(solver->name);
      if (solver->name != name) continue;
      CountSeries series = series_of(*solver);
      series.parameters.declare(own_parameters_of(papers, name));
      return series;
    }
  }
  throw InputError(
      fmt::format("no solver is called '{}'; choose from {}", name, join(names, ", ")));
}

Exit count(const Catalog& catalog, const CountSettings& settings) {
  CountReport report{settings.run.options.seed, &find_family(settings.family), settings.undirected};
  report.with_ledger = settings.ledger;
  report.build = catalog.build;
  const auto& names = settings.solvers.empty() ? catalog.counted : settings.solvers;
  if (names.empty()) throw InputError("the paper lists no solver to count");
  for (const std::string& name : names) {
    report.series.push_back(series_named(catalog, name));
    report.undirected = report.undirected || report.series.back().code->needs_symmetric_graph;
  }
  std::set<std::string> swept;
  for (const std::string& setting : settings.parameters) {
    if (const std::string name = sweep(report.series, setting); !swept.insert(name).second)
      throw InputError(
          fmt::format("--param sets {0} twice; list its values once, as {0}=V,V", name));
  }
  const bool dense = report.family->quadratic;
  const Vertex largest = settings.max_vertices.value_or(dense ? 1U << 10U : 1U << 16U);
  if (dense && largest > most_counted_dense_vertices) {
    throw InputError(
        fmt::format("the family {} has about n^2 edges, so takes --max-vertices of at most {}",
                    settings.family, most_counted_dense_vertices));
  }
  announce_seed(settings.run);
  const InterruptGuard guard;
  count_operations(report, largest, settings.run.options.jobs, progress_bar("count"));
  return publish(report, settings.files, settings.verbose);
}

}  // namespace

Command count_command(const Catalog& catalog) {
  const auto settings = std::make_shared<CountSettings>();
  Command command{
      "count",
      "Count each solver's operations over doubling sizes, beside Dijkstra's",
      "pathproof count --param k=1,2,3 --family degree-2 --max-vertices 16384",
      {several(list_option("--solver", "NAME",
                           "One or more (default: " + join(catalog.counted, " ") + ")",
                           settings->solvers)),
       text_option("--family", "NAME",
                   "See " + catalog.program + " list families (default: sparse)", settings->family),
       number_option<Vertex>("--max-vertices", "The largest size (default: 65536; 1024 if dense)",
                             1, most_counted_vertices, settings->max_vertices),
       list_option("--param", "NAME=V,V...", "Sweep a parameter, such as k=1,2,4; may be repeated",
                   settings->parameters),
       flag("--undirected", "Add every edge both ways, as some solvers need", settings->undirected),
       flag("--ledger", "Show where the operations go, by line of the paper's analysis",
            settings->ledger),
       flag("--verbose", "Give every measure raw, per edge and over the bound, by phase",
            settings->verbose)},
      [&catalog, settings] { return count(catalog, *settings); }};
  command.add(run_options(settings->run));
  command.add(report_options(settings->files));
  std::erase_if(command.options, [](const Option& option) {
    return option.name == "--effort" || option.name == "--shard" || option.name == "--out" ||
           option.name == "--junit";
  });
  return command;
}

}  // namespace pathproof::detail
