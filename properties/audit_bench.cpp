// Cases a second of an audit with all of one paper's invariants on.
#include <pathproof/audit/runner/audit.hpp>
#include <pathproof/audit/runner/by_jobs.hpp>
#include <pathproof/properties/papers.hpp>

#include <benchmark/benchmark.h>

namespace pathproof::detail {
namespace {

// The subject's lemmas, on its usual cases of at most 16 vertices, which no transform enlarges.
Paper small_cases_of(std::string_view subject) {
  for (const Paper& paper : papers()) {
    for (Suite suite : paper.suites) {
      if (suite.subject != subject || suite.name != "lemmas") continue;
      suite.generate = [generate = suite.generate](const Draw& draw) {
        for (;;) {
          Case input = generate({draw.random, draw.size / 2, draw.index});
          if (input.parameters.transform) input.parameters.transform = false;
          if (input.graph.vertex_count <= 16) return input;
        }
      };
      std::erase_if(suite.checks,
                    [](const Expectation& check) { return check.erratum != nullptr; });
      return {paper.title, paper.claims, {suite}};
    }
  }
  throw std::logic_error("no such subject");
}

void audit_speed(benchmark::State& state, std::string_view subject) {
  constexpr std::int64_t cases = 20'000;
  const std::vector<Paper> paper{small_cases_of(subject)};
  const RunOptions options{.jobs = static_cast<unsigned>(state.range(0))};
  while (state.KeepRunning())
    benchmark::DoNotOptimize(
        audit(paper, {.claims = paper.front().claims, .options = options, .cases = cases}));
  state.SetItemsProcessed(state.iterations() * cases);
}

BENCHMARK_CAPTURE(audit_speed, bmssp, "bmssp")->Apply(by_jobs);
BENCHMARK_CAPTURE(audit_speed, bundle, "bundle")->Apply(by_jobs);
BENCHMARK_CAPTURE(audit_speed, forward_backward, "forward-backward")->Apply(by_jobs);

}  // namespace
}  // namespace pathproof::detail
