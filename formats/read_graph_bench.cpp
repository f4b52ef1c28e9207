// The CPU time to load the same edges as DIMACS and as edge lists, and igraph's time for those.
#include <pathproof/formats/read_graph.hpp>
#include <pathproof/model/random.hpp>

#include <benchmark/benchmark.h>
#include <fmt/os.h>
#include <unistd.h>

#include <ctime>
#include <filesystem>

namespace pathproof::detail {
namespace {

constexpr std::uint64_t vertices = 1'000'000;
constexpr std::uint64_t edges = 4'000'000;

// Written when a benchmark starts, and removed when it ends.
class EdgeFile {
 public:
  // `row` is a format of (from, to, weight).
  EdgeFile(const std::string& name, std::string_view row)
      : path(std::filesystem::temp_directory_path() /
             fmt::format("pathproof-{}-{}", getpid(), name)) {
    auto out = fmt::output_file(path);
    if (row.starts_with("a ")) out.print("p sp {} {}\n", vertices, edges);
    Random random(1);
    for (std::uint64_t i = 0; i < edges; ++i) {
      const std::uint64_t from = 1 + random.below(vertices);
      const std::uint64_t to = 1 + random.below(vertices);
      out.print(fmt::runtime(row), from, to, 1 + random.below(10'000));
    }
  }
  EdgeFile(const EdgeFile&) = delete;
  EdgeFile& operator=(const EdgeFile&) = delete;
  ~EdgeFile() { std::filesystem::remove(path); }

  // `load` returns its seconds and the edges that it found.
  template <class Load>
  void measure(benchmark::State& state, Load load) const {
    while (state.KeepRunning()) {
      const auto [seconds, found] = load();
      if (found != edges) return state.SkipWithError("the edges were not all read");
      state.SetIterationTime(seconds);
    }
    state.SetBytesProcessed(static_cast<std::int64_t>(std::filesystem::file_size(path)));
  }

  const std::string path;
};

void load(benchmark::State& state, const char* name, const char* row) {
  const EdgeFile file(name, row);
  file.measure(state, [&] {
    const std::clock_t start = std::clock();
    const GraphFile read = read_graph(file.path);
    return std::pair(static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC,
                     read.graph.edges.size());
  });
}

// Its readers are C, and only the call is timed.
void load_igraph(benchmark::State& state, const char* reader, const char* row) {
  const EdgeFile file("igraph", row);
  const std::string command = fmt::format(
      "/usr/bin/python3 -c 'import igraph, sys, time; start = time.process_time(); "
      "graph = igraph.Graph.{}(sys.argv[1], directed=True); "
      "print(time.process_time() - start, graph.ecount())' '{}'",
      reader, file.path);
  file.measure(state, [&] {
    std::pair<double, std::size_t> result;
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> output(popen(command.c_str(), "r"),
                                                                 pclose);
    if (!output || std::fscanf(output.get(), "%lf %zu", &result.first, &result.second) != 2)
      result = {};
    return result;
  });
}

void thrice(benchmark::internal::Benchmark* benchmark) {
  benchmark->Unit(benchmark::kMillisecond)->UseManualTime()->Iterations(1)->Repetitions(3);
}

BENCHMARK_CAPTURE(load, dimacs, "g.gr", "a {} {} {}\n")->Apply(thrice);
BENCHMARK_CAPTURE(load, weighted, "g.edges", "{} {} {}\n")->Apply(thrice);
BENCHMARK_CAPTURE(load, unweighted, "g.edges", "{} {}\n")->Apply(thrice);
BENCHMARK_CAPTURE(load, named, "g.edges", "v{} v{} {}\n")->Apply(thrice);
BENCHMARK_CAPTURE(load_igraph, weighted, "Read_Ncol", "{} {} {}\n")->Apply(thrice);
BENCHMARK_CAPTURE(load_igraph, unweighted, "Read_Edgelist", "{} {}\n")->Apply(thrice);

}  // namespace
}  // namespace pathproof::detail
