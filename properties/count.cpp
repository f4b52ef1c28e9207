#include <pathproof/properties/count.hpp>
#include <pathproof/properties/sssp/answer.hpp>
#include <pathproof/properties/stored.hpp>
#include <pathproof/solvers/catalog.hpp>

#include <nlohmann/json.hpp>

namespace pathproof::detail {
namespace {

constexpr std::array<std::string_view, 2> baselines{"dijkstra-binary", "dijkstra-fibonacci"};

CountRow measure(const CountSeries& series, const Graph<Audited>& graph, std::uint64_t seed,
                 const Distances<Audited>& truth) {
  Parameters parameters = series.parameters;
  if (!parameters.seed) parameters.seed = seed;
  CountRow row{graph.vertex_count(), graph.edge_count()};
  WorkMeter meter;
  const ShortestPaths<Audited> paths = series.solver->run(graph, 0, parameters);
  for (std::size_t i = 0; i < row.phases.size(); ++i)
    row.phases[i] = meter.of(static_cast<Phase>(i));
  row.total = meter.total();
  row.bound = series.solver->cost.at(row.vertices, static_cast<double>(row.edges));
  if (sssp_claims::first_difference(truth, paths.distance))
    throw std::logic_error(series.name() + " gave a wrong distance");
  return row;
}

Json work_json(const Work& work, double unit) {
  const auto scaled = [&](std::uint64_t count) {
    return unit == 0 ? Json(count) : Json(static_cast<double>(count) / unit);
  };
  return {{"additions", scaled(work.additions)},
          {"comparisons", scaled(work.comparisons)},
          {"queue_operations", scaled(work.queue_operations)},
          {"edges_scanned", scaled(work.edges_scanned)}};
}

Json row_json(const CountRow& row) {
  Json object{{"vertices", row.vertices},
              {"edges", row.edges},
              {"total", work_json(row.total, 0)},
              {"per_edge", work_json(row.total, std::max(1.0, static_cast<double>(row.edges)))},
              {"per_bound", work_json(row.total, std::max(1.0, row.bound))},
              {"against_dijkstra", row.per(static_cast<double>(row.baseline))}};
  for (std::size_t i = 0; i < row.phases.size(); ++i)
    object["phases"][std::string(phase_names[i])] = work_json(row.phases[i], 0);
  return object;
}

}  // namespace

std::string CountSeries::name() const {
  const std::string settings = parameters.to_string();
  return fmt::format("{}{}{}", solver->name, settings.empty() ? "" : " ", settings);
}

bool CountSeries::is_baseline() const { return std::ranges::count(baselines, solver->name) > 0; }

std::string CountSeries::comparison() const {
  const auto sizes_where = [&](auto operations) {
    std::vector<std::string> sizes;
    for (const CountRow& row : rows) {
      if (operations(row) < row.baseline) sizes.push_back(with_commas(row.vertices));
    }
    if (sizes.empty() || sizes.size() == rows.size())
      return std::string(sizes.empty() ? "no size measured" : "every size measured");
    return "n = " + join(sizes, "; ") + " only";
  };
  const auto sorting = [](const CountRow& row) {
    return row.phases[static_cast<std::size_t>(Phase::sorting)].weight_operations();
  };
  std::string text = "fewer additions and comparisons than Dijkstra's at " +
                     sizes_where([](const CountRow& row) { return row.total.weight_operations(); });
  if (sorting(rows.back()) > 0) {
    text += "; given sorted lists, at " + sizes_where([&](const CountRow& row) {
              return row.total.weight_operations() - sorting(row);
            });
  }
  return text;
}

void count_operations(CountReport& report, Vertex most_vertices, unsigned jobs,
                      const Progress& progress) {
  std::erase_if(report.series, std::mem_fn(&CountSeries::is_baseline));
  report.series.insert(report.series.begin(),
                       {{&find_solver(baselines[0])}, {&find_solver(baselines[1])}});
  constexpr Vertex fewest_vertices = 256;
  // The largest size is half of the work, so the bar moves by vertices.
  std::size_t done = 0;
  for (Vertex n = std::min(fewest_vertices, most_vertices); n <= most_vertices; n *= 2) {
    Random random(derive_seed(report.seed, n));
    const Graph<Audited> graph =
        Case{report.family->make(random, n), report.undirected}.audited_graph();
    const Distances<Audited> truth = least_tuple_tree(graph, 0).distance;
    run_in_parallel(report.series.size(), jobs, [&](std::size_t i) {
      report.series[i].rows.push_back(measure(report.series[i], graph, report.seed, truth));
    });
    const std::uint64_t baseline = std::min(report.series[0].rows.back().total.weight_operations(),
                                            report.series[1].rows.back().total.weight_operations());
    for (CountSeries& series : report.series) series.rows.back().baseline = baseline;
    done += n;
    if (progress) progress(done, 2 * n > most_vertices ? done : 2 * std::size_t{most_vertices});
  }
}

std::string count_json(const CountReport& report) {
  Json document = result_header("count");
  document["seed"] = report.seed;
  document["family"] = report.family->name;
  document["undirected"] = report.undirected;
  for (const CountSeries& series : report.series) {
    Json object{{"solver", series.solver->name},
                {"parameters", series.parameters.to_string()},
                {"bound", series.solver->cost.text}};
    if (!series.is_baseline()) object["comparison"] = series.comparison();
    for (const CountRow& row : series.rows) object["sizes"].push_back(row_json(row));
    document["series"].push_back(std::move(object));
  }
  return json_text(document);
}

}  // namespace pathproof::detail
