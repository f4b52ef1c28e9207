#include <pathproof/audit/process/interrupt.hpp>
#include <pathproof/audit/runner/count.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/text/named.hpp>
#include <pathproof/oracles/true_distances.hpp>
#include <pathproof/solvers/classical/by_name.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

constexpr std::array<std::string_view, 2> baselines{"dijkstra-binary", "dijkstra-fibonacci"};

CountRow measure(const CountSeries& series, const Graph<TestWeight>& graph, std::uint64_t seed,
                 const Distances<TestWeight>& truth) {
  Parameters parameters = series.parameters;
  if (!parameters.seed) parameters.seed = seed;
  parameters.keep_vertices_below(graph.vertex_count());
  CountRow row{graph.vertex_count(), graph.edge_count()};
  WorkMeter meter;
  const ShortestPaths<TestWeight> paths = series.code->run(graph, 0, parameters);
  for (std::size_t i = 0; i < row.phases.size(); ++i)
    row.phases[i] = meter.of(static_cast<Phase>(i));
  row.total = meter.total();
  row.accounts = meter.take_accounts();
  row.parameters = meter.parameters();
  row.bound = series.code->cost.at(row.vertices, static_cast<double>(row.edges));
  if (!std::ranges::equal(truth, paths.distance, [](const auto& a, const auto& b) {
        return a && b ? equal(*a, *b) : !a && !b;
      }))
    throw std::logic_error(series.name() + " gave a wrong distance");
  return row;
}

}  // namespace

std::string CountSeries::name() const {
  const std::string settings = parameters.to_string();
  return fmt::format("{}{}{}", solver, settings.empty() ? "" : " ", settings);
}

bool CountSeries::is_baseline() const { return std::ranges::count(baselines, solver) > 0; }

CountSeries series_of(const Solver<TestWeight>& solver) {
  return {.solver = std::string(solver.name),
          .bound = std::string(solver.cost.text),
          .bound_claim = std::string(solver.cost.claim),
          .divides = solver.divides,
          .code = &solver};
}

void set_baselines(CountReport& report) {
  for (CountSeries& series : report.series) {
    for (std::size_t i = 0; i < series.rows.size(); ++i) {
      series.rows[i].baseline = std::min(report.series[0].rows[i].total.weight_operations(),
                                         report.series[1].rows[i].total.weight_operations());
    }
  }
}

void count_operations(CountReport& report, Vertex most_vertices, unsigned jobs,
                      const Progress& progress) {
  std::erase_if(report.series, std::mem_fn(&CountSeries::is_baseline));
  static const std::vector<Solver<TestWeight>> classical = classical_solvers<TestWeight>();
  report.series.insert(report.series.begin(),
                       {series_of(find_named(classical, "solver", baselines[0])),
                        series_of(find_named(classical, "solver", baselines[1]))});
  constexpr Vertex fewest_vertices = 256;
  // The largest size is half of the work, so the bar moves by vertices.
  std::size_t done = 0;
  for (Vertex n = std::min(fewest_vertices, most_vertices); n <= most_vertices; n *= 2) {
    Random random(derive_seed(report.seed, n));
    const auto graph = std::make_shared<const Graph<TestWeight>>(
        Case{report.family->make(random, n), report.undirected}.audited_graph());
    if (graph->vertex_count() < n / 4) {
      throw InputError(fmt::format("the family {} does not grow, so it has no doubling sizes: {}",
                                   report.family->name, report.family->purpose));
    }
    const auto truth = std::make_shared<const Distances<TestWeight>>(true_distances(*graph, 0));
    const std::vector<std::optional<CountRow>> rows = results_until_interrupted<CountRow>(
        report.series.size(), jobs,
        [series = report.series, seed = report.seed, graph, truth](std::size_t i) {
          return measure(series[i], *graph, seed, *truth);
        });
    report.interrupted = !std::ranges::all_of(rows, &std::optional<CountRow>::has_value);
    if (report.interrupted && done == 0) throw Interrupted();
    if (report.interrupted) break;
    for (std::size_t i = 0; i < rows.size(); ++i) report.series[i].rows.push_back(*rows[i]);
    done += n;
    if (progress) progress(done, 2 * n > most_vertices ? done : 2 * std::size_t{most_vertices});
  }
  set_baselines(report);
}

}  // namespace pathproof::detail
