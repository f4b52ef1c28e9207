// pathproof prove: the real solvers for all weights on small graphs, and lemmas for any size.
#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/options/claim_options.hpp>
#include <pathproof/cli/reports/terminal.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/proofs/prover/prove.hpp>
#include <pathproof/proofs/prover/specifications.hpp>
#include <pathproof/solvers/catalog.hpp>

#include <fmt/core.h>

#include <cmath>
#include <memory>

namespace pathproof::detail {
namespace {

struct ProveSettings : ClaimSettings {
  std::optional<Vertex> vertices;
  std::optional<std::uint32_t> edges;
  std::optional<double> budget;
};

// Those that the user named, or would expect among all.
void skip_dividing_solvers(const ProveSettings& settings, Report& report) {
  for (const Solver<Audited>& solver : solvers()) {
    const bool asked_for = settings.solvers.empty()
                               ? settings.globs.empty()
                               : std::ranges::count(settings.solvers, solver.name) > 0;
    if (solver.divides && asked_for) {
      report.skipped.push_back(
          {fmt::format("every claim on {}", solver.name),
           "bucket queues divide, which lies outside the comparison-addition model"});
    }
  }
}

std::string why_unproved(const Claim& claim) {
  return claim.bounded || std::ranges::count(specifications(), claim.id, &Specification::claim) > 0
             ? "no proof applies to the chosen solvers or graph"
             : "there is no proof; try audit";
}

Exit run_prove(const ProveSettings& settings) {
  if (settings.graph && (settings.vertices || settings.edges)) {
    throw InputError("--graph proves one shape, so it takes no --vertices or --edges");
  }
  ProofRequest request{select_claims(papers(), settings.globs),
                       settings.solvers,
                       settings.run.options,
                       settings.vertices,
                       settings.edges,
                       settings.validate_and_load_graph(),
                       std::nullopt,
                       progress_bar("prove")};
  if (settings.budget)
    request.time_limit = std::chrono::milliseconds(std::llround(*settings.budget * 1000));
  // A proof draws nothing at random, so its shards agree whether or not they were given a seed.
  request.options.seed = 0;
  Report report = prove(bounded_proofs(), request);
  if (std::ranges::any_of(request.claims, &Claim::bounded)) skip_dividing_solvers(settings, report);
  if (report.results.empty() && report.skipped.empty()) {
    throw InputError(
        "none of those claims has a proof for that choice; pathproof list claims marks those that "
        "do as bounded or smt");
  }
  if (!settings.globs.empty()) skip_unmentioned(report, request.claims, why_unproved);
  report.scope = scope_of(
      settings, request.graph,
      fmt::format("{}{}", settings.vertices ? fmt::format("; vertices {}", *settings.vertices) : "",
                  settings.edges ? fmt::format("; edges {}", *settings.edges) : ""));
  return publish(report, settings.run.out, settings.files, settings.verbose);
}

}  // namespace

Command prove_command() {
  const auto settings = std::make_shared<ProveSettings>();
  Command command{"prove", "Prove claims with Z3: for all weights on small graphs, or for any size",
                  "pathproof prove sssp.distances --solver dijkstra --vertices 4",
                  claim_options(*settings, "Prove this one shape, for all weights"),
                  [settings] { return run_prove(*settings); }};
  command.add({number_option<Vertex>("--vertices", "Every graph with at most this many vertices", 1,
                                     most_shape_vertices, settings->vertices),
               number_option<std::uint32_t>("--edges", "And at most this many edges", 0,
                                            most_unknowns - 1, settings->edges),
               seconds_option("--budget", "What is unfinished after this long is inconclusive",
                              settings->budget)});
  std::ranges::find(command.options, "--seed", &Option::name)->help =
      "Has no effect: a proof draws nothing at random";
  return command;
}

}  // namespace pathproof::detail
