// pathproof prove: the real solvers for all weights on small graphs, and lemmas for any size.
#include <pathproof/cli/claim_options.hpp>
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/terminal.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/proofs/prove.hpp>
#include <pathproof/properties/registry.hpp>

#include <fmt/core.h>

#include <memory>

namespace pathproof::detail {
namespace {

struct ProveSettings : ClaimSettings {
  std::optional<Vertex> vertices;
  std::optional<std::uint32_t> edges;
  std::optional<std::uint32_t> timeout;
};

Exit run_prove(const ProveSettings& settings) {
  if (settings.graph && (settings.vertices || settings.edges)) {
    throw InputError("--graph proves one shape, so it takes no --vertices or --edges");
  }
  ProofRequest request{
      select_claims(papers(), settings.globs),
      settings.solvers,
      settings.run.options,
      settings.vertices,
      settings.edges,
      settings.validate_and_load_graph(),
      settings.timeout ? std::optional(std::chrono::seconds(*settings.timeout)) : std::nullopt,
      progress_bar("prove")};
  // A proof draws nothing at random, so its shards agree whether or not they were given a seed.
  request.options.seed = 0;
  Report report = prove(bounded_proofs(), request);
  const bool any_bounded = std::ranges::any_of(request.claims, &Claim::bounded);
  const std::string outside = "forward-backward-buckets";
  if (any_bounded &&
      (settings.solvers.empty() ? settings.globs.empty()
                                : std::ranges::count(settings.solvers, outside) > 0)) {
    report.skipped.push_back(
        {"every claim on " + outside,
         "bucket queues divide, which lies outside the comparison-addition model"});
  }
  if (report.results.empty() && report.skipped.empty() && settings.run.options.shard.count == 1) {
    throw InputError(
        "none of those claims has a proof for that choice; pathproof list claims marks those that "
        "do as bounded or smt");
  }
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
  command.add(
      {number_option<Vertex>("--vertices", "Every graph with at most this many vertices", 1,
                             most_shape_vertices, settings->vertices),
       number_option<std::uint32_t>("--edges", "And at most this many edges", 0, most_unknowns - 1,
                                    settings->edges),
       number_option<std::uint32_t>("--timeout", "Seconds after which what is left is inconclusive",
                                    1, 1'000'000'000, settings->timeout)});
  return command;
}

}  // namespace pathproof::detail
