// pathproof count: the operations that each solver makes, beside Dijkstra's.
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/report_files.hpp>
#include <pathproof/cli/run_options.hpp>
#include <pathproof/cli/terminal.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/solvers/catalog.hpp>

#include <fmt/core.h>

#include <memory>
#include <sstream>

namespace pathproof::detail {
namespace {

constexpr Vertex most_vertices = 1U << 22U;
constexpr Vertex most_dense_vertices = 1U << 12U;

struct CountSettings {
  std::vector<std::string> solvers;
  std::vector<std::string> parameters;
  std::string family = "sparse";
  std::optional<Vertex> max_vertices;
  bool undirected = false;
  RunSettings run;
  ReportFiles files;
};

// `k=1,2,4` multiplies the series of each solver that has a k.
void sweep(std::vector<CountSeries>& all, const std::string& setting) {
  const std::string name = setting.substr(0, setting.find('='));
  std::vector<std::string> assignments;
  std::istringstream values(setting.substr(std::min(name.size() + 1, setting.size())));
  for (std::string value; std::getline(values, value, ',');)
    assignments.push_back(fmt::format("{}={}", name, value));
  Parameters{}.assign(assignments.empty() ? setting : assignments.front());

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
}

Exit count(const CountSettings& settings) {
  CountReport report{settings.run.options.seed, &find_family(settings.family), settings.undirected};
  const std::vector<std::string> one_for_each_paper{"bmssp", "bundle", "spira", "forward-backward"};
  for (const std::string& name : settings.solvers.empty() ? one_for_each_paper : settings.solvers) {
    report.series.push_back({&find_solver(name)});
    report.undirected = report.undirected || report.series.back().solver->needs_symmetric_graph;
  }
  for (const std::string& setting : settings.parameters) sweep(report.series, setting);
  const bool dense = report.family->quadratic;
  const Vertex largest = settings.max_vertices.value_or(dense ? 1U << 10U : 1U << 16U);
  if (dense && largest > most_dense_vertices) {
    throw InputError(
        fmt::format("the family {} has about n^2 edges, so takes --max-vertices of at most {}",
                    settings.family, most_dense_vertices));
  }
  announce_seed(settings.run);
  count_operations(report, largest, settings.run.options.jobs, progress_bar("count"));
  return publish(report, settings.files);
}

}  // namespace

Command count_command() {
  const auto settings = std::make_shared<CountSettings>();
  Command command{
      "count",
      "Count each solver's operations over doubling sizes, beside Dijkstra's",
      "pathproof count --solver bmssp --param k=1,2,3 --family degree-2 --max-vertices 16384",
      {list_option("--solver", "NAME",
                   "May be repeated (default: bmssp, bundle, spira, forward-backward)",
                   settings->solvers),
       text_option("--family", "NAME", "See pathproof list families (default: sparse)",
                   settings->family),
       number_option<Vertex>("--max-vertices", "The largest size (default: 65536; 1024 if dense)",
                             1, most_vertices, settings->max_vertices),
       list_option("--param", "NAME=V,V...", "Sweep a parameter, such as k=1,2,4",
                   settings->parameters),
       flag("--undirected", "Add every edge both ways, as the bundle solvers need",
            settings->undirected)},
      [settings] { return count(*settings); }};
  command.add(run_options(settings->run));
  command.add(report_options(settings->files));
  std::erase_if(command.options, [](const Option& option) {
    return option.name == "--effort" || option.name == "--shard" || option.name == "--out" ||
           option.name == "--junit";
  });
  return command;
}

}  // namespace pathproof::detail
