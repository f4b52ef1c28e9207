// pathproof count: the operations that each solver makes, beside Dijkstra's.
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

// `k=1,2,4` multiplies the series of each solver that has a k. Returns the name.
std::string_view sweep(std::vector<CountSeries>& all, const std::string& setting) {
  const std::vector<std::string_view> items = split_at_commas(setting);
  const std::string_view name = Parameters{}.assign(items.front());
  std::vector<std::string> assignments{std::string(items.front())};
  for (const std::string_view value : std::span(items).subspan(1))
    assignments.push_back(fmt::format("{}={}", name, value));

  std::vector<CountSeries> swept;
  bool used = false;
  for (const CountSeries& series : all) {
    if (std::ranges::count(series.solver->parameters, name) == 0) {
      swept.push_back(series);
      continue;
    }
    used = true;
    for (const std::string& assignment : assignments)
      swept.emplace_back(series).parameters.assign(assignment);
  }
  if (!used) throw InputError(fmt::format("none of those solvers has a parameter '{}'", name));
  all = std::move(swept);
  return name;
}

Exit count(const Catalog& catalog, const CountSettings& settings) {
  CountReport report{settings.run.options.seed, &find_family(settings.family), settings.undirected};
  report.with_ledger = settings.ledger;
  const auto& names = settings.solvers.empty() ? catalog.counted : settings.solvers;
  if (names.empty()) throw InputError("the paper lists no solver to count");
  for (const std::string& name : names) {
    report.series.push_back({&find_solver(catalog.papers, name)});
    report.undirected = report.undirected || report.series.back().solver->needs_symmetric_graph;
  }
  std::set<std::string_view> swept;
  for (const std::string& setting : settings.parameters) {
    if (const std::string_view name = sweep(report.series, setting); !swept.insert(name).second)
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
