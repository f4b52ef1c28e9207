// Runs the peers and our solvers on the same graphs, checks that the distances agree, and ends
// with the ratios of their times.
#include <pathproof/formats/read_graph.hpp>
#include <pathproof/generators/complete.hpp>
#include <pathproof/generators/families.hpp>
#include <pathproof/solvers/benchmarks/contender.hpp>

#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <malloc.h>

#include <filesystem>
#include <fstream>
#include <map>

namespace pathproof::detail {
namespace {

constexpr const char* rome_path = "../shared/data/rome99.gr";

BenchGraph make_graph(const std::string& name) {
  Random random(1);
  EdgeList<Exact> list;
  if (name == "random") list = find_family("sparse").make(random, 1U << 20U);
  if (name == "grid") list = find_family("grid").make(random, 1'000'000);
  if (name.starts_with("rome")) list = read_graph(rome_path).graph;
  if (name == "complete") list = complete_graph(random, 4096, {});
  const Exact scale(name == "complete" ? WeightLaw{}.denominator() : 1);
  BenchGraph graph{list.vertex_count};
  for (const auto& [from, to, weight] : list.edges)
    graph.edges.push_back({from, to, *(weight * scale).to_int64()});
  std::ranges::stable_sort(graph.edges, {}, &BenchEdge::from);
  return graph;
}

double peak_megabytes() {
  std::ifstream status("/proc/self/status");
  double kilobytes = 0;
  for (std::string word; status >> word && word != "VmHWM:";) {
  }
  status >> kilobytes;
  return kilobytes / 1000;
}

// How far one more solve raises the resident memory.
double megabytes_to_solve(const Prepared& prepared) {
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << "5";  // Lowers the peak to the present size.
  const double before = peak_megabytes();
  prepared.solve(0);
  return peak_megabytes() - before;
}

// Benchmarks run graph by graph, so only one graph and one prepared solver are held at a time.
class Arena {
 public:
  void run(benchmark::State& state, const Contender& contender, const std::string& graph) {
    if (graph != graph_name_) {
      graph_name_ = graph;
      graph_ = make_graph(graph);
      agreed_.clear();
      prepared_for_ = nullptr;
    }
    if (std::exchange(prepared_for_, &contender) != &contender) {
      prepared_ = {};
      prepared_ = contender.prepare(graph_);
      megabytes[fmt::format("{}/{}", graph, contender.name)] = megabytes_to_solve(prepared_);
    }
    // A processor learns every branch of a small search that is repeated, as no user's is. So Rome
    // is searched from many sources, and "rome-again" from one, which shows how much that matters.
    const std::uint32_t sources = graph == "rome" ? 64 : 1;
    while (state.KeepRunning()) {
      for (std::uint32_t i = 0; i < sources; ++i) prepared_.solve(i * (graph_.vertices / sources));
    }
    const std::vector<std::int64_t> distances = prepared_.distances();
    if (agreed_.empty()) agreed_ = distances;
    if (distances == agreed_) return;
    disagreed = true;
    state.SkipWithError("the distances differ from the first solver's");
  }

  bool disagreed = false;
  std::map<std::string, double> megabytes;

 private:
  std::string graph_name_;
  BenchGraph graph_;
  std::vector<std::int64_t> agreed_;
  const Contender* prepared_for_ = nullptr;
  Prepared prepared_;
};

// Keeps the least CPU time of each benchmark: other work on the machine only ever adds to it.
class Recorder : public benchmark::ConsoleReporter {
 public:
  Recorder() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration || run.error_occurred) continue;
      double& least = times.emplace(run.run_name.function_name, INFINITY).first->second;
      least = std::min(least, run.GetAdjustedCPUTime());
    }
    if (runs.front().run_type == Run::RT_Iteration) ConsoleReporter::ReportRuns(runs);
  }

  std::map<std::string, double> times;
};

void print_ratios(const std::vector<Contender>& contenders,
                  const std::map<std::string, double>& times,
                  const std::map<std::string, double>& megabytes) {
  fmt::print("\n{:<26} {:<11} {:<15} {:>7} {:>7} {:>7}\n", "ours", "graph", "against", "memory",
             "time", "target");
  for (const Contender& contender : contenders) {
    for (const std::string& graph : contender.graphs) {
      const auto time_of = [&](const std::string& name) {
        const auto found = times.find(fmt::format("{}/{}", graph, name));
        return found == times.end() ? INFINITY : found->second;
      };
      if (contender.against.empty()) continue;
      const std::string peer = std::ranges::min(contender.against, {}, time_of);
      if (std::isinf(time_of(contender.name)) || std::isinf(time_of(peer))) continue;
      const double ratio = time_of(contender.name) / time_of(peer);
      const double target =
          contender.target_on.contains(graph) ? contender.target_on.at(graph) : contender.target;
      const double memory = megabytes.at(fmt::format("{}/{}", graph, contender.name)) /
                            megabytes.at(fmt::format("{}/{}", graph, peer));
      fmt::print("{:<26} {:<11} {:<15} {:>7.3g} {:>7.3g} {:>7} {}\n", contender.name, graph, peer,
                 memory, ratio, target, ratio <= target ? "" : "missed");
    }
  }
}

int run_benchmarks() {
  std::vector<Contender> contenders;
  for (const auto some : {boost_contenders, lemon_contenders, dijkstra_contenders, bmssp_contenders,
                          bmssp_2026_contenders, bundle_contenders, forward_backward_contenders}) {
    std::ranges::move(some(), std::back_inserter(contenders));
  }
  Arena arena;
  for (const std::string graph : {"random", "grid", "rome", "rome-again", "complete"}) {
    if (graph.starts_with("rome") && !std::filesystem::exists(rome_path)) {
      fmt::print(stderr, "{} is absent, so {} is skipped\n", rome_path, graph);
      continue;
    }
    for (const Contender& contender : contenders) {
      if (std::ranges::count(contender.graphs, graph) == 0) continue;
      benchmark::RegisterBenchmark(fmt::format("{}/{}", graph, contender.name).c_str(),
                                   [&arena, &contender, graph](benchmark::State& state) {
                                     arena.run(state, contender, graph);
                                   })
          ->Unit(benchmark::kMillisecond)
          ->MinTime(0.2)
          ->Repetitions(3);
    }
  }
  Recorder recorder;
  benchmark::RunSpecifiedBenchmarks(&recorder);
  print_ratios(contenders, recorder.times, arena.megabytes);
  return arena.disagreed ? 1 : 0;
}

}  // namespace
}  // namespace pathproof::detail

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  return benchmark::ReportUnrecognizedArguments(argc, argv) ? 2
                                                            : pathproof::detail::run_benchmarks();
}
