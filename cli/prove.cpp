// pathproof prove: the real solvers for all weights on small graphs, and lemmas for any size.
#include <pathproof/audit/process/interrupt.hpp>
#include <pathproof/audit/runner/specification_header.hpp>
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/options/claim_options.hpp>
#include <pathproof/cli/reports/terminal.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/proofs/prover/any_size/files.hpp>
#include <pathproof/proofs/prover/prove.hpp>

#include <fmt/format.h>

#include <cmath>
#include <deque>
#include <memory>

namespace pathproof::detail {
namespace {

struct ProveSettings : ClaimSettings {
  std::optional<Vertex> vertices;
  std::optional<std::uint32_t> edges;
  std::optional<double> budget;
  std::optional<std::string> specification;
  std::optional<std::string> export_folder;
};

// Those that the user named, or would expect among all.
void skip_dividing_solvers(const Catalog& catalog, const ProveSettings& settings, Report& report) {
  for (const Solver<TestWeight>* solver : solvers_of(catalog.papers)) {
    const bool asked_for = settings.solvers.empty()
                               ? settings.globs.empty()
                               : std::ranges::count(settings.solvers, solver->name) > 0;
    if (solver->divides && asked_for) {
      report.skipped.push_back(
          {fmt::format("every claim on {}", solver->name),
           "bucket queues divide, which lies outside the comparison-addition model"});
    }
  }
}

std::string why_unproved(const Catalog& catalog, const Claim& claim) {
  return is_bounded(catalog.papers, claim) || is_specified(catalog.papers, claim)
             ? "no proof applies to the chosen solvers or graph"
             : "there is no proof; try audit";
}

Exit prove_catalog(const Catalog& catalog, const ProveSettings& settings, std::string scope = {}) {
  if (settings.graph && (settings.vertices || settings.edges)) {
    throw InputError("--graph proves one shape, so it takes no --vertices or --edges");
  }
  ProofRequest request{select_claims(catalog, settings.globs),
                       settings.solvers,
                       settings.run.options,
                       settings.vertices,
                       settings.edges,
                       settings.validate_and_load_graph(catalog),
                       std::nullopt,
                       progress_bar("prove")};
  if (settings.budget)
    request.time_limit = std::chrono::milliseconds(std::llround(*settings.budget * 1000));
  // A proof draws nothing at random, so its shards agree whether or not they were given a seed.
  request.options.seed = 0;
  for (const OwnParameter& parameter : settings.fixed) {
    if (parameter.kind == OwnParameter::Kind::weight) {
      throw InputError(
          fmt::format("a proof covers every {} at once, so --param cannot set it", parameter.name));
    }
  }
  request.fixed = settings.fixed;
  request.export_folder = settings.export_folder;
  const InterruptGuard guard;
  Report report = prove(catalog.papers, request);
  if (std::ranges::any_of(request.claims,
                          [&](const Claim* claim) { return is_bounded(catalog.papers, *claim); }))
    skip_dividing_solvers(catalog, settings, report);
  if (report.results.empty() && report.skipped.empty()) {
    throw InputError("none of those claims has a proof for that choice; " + catalog.program +
                     " list claims marks those that do as bounded or smt");
  }
  if (!settings.globs.empty())
    skip_unmentioned(report, request.claims, std::bind_front(why_unproved, catalog));
  report.build = catalog.build;
  report.flags = settings.flags;
  if (settings.vertices) scope += fmt::format("; vertices {}", *settings.vertices);
  if (settings.edges) scope += fmt::format("; edges {}", *settings.edges);
  report.scope = scope_of(settings, request.graph, scope);
  return publish(catalog, report, settings.run.out, settings.files, settings.verbose);
}

// The file is a paper by itself. So it cannot borrow the statement of one of our claims by its id.
Exit prove_file(const Catalog& ours, const ProveSettings& settings) {
  if (settings.graph || settings.vertices || settings.edges || !settings.solvers.empty()) {
    throw InputError(
        "--spec proves a file for graphs of any size, so it takes no --graph, --vertices, --edges "
        "or --solver");
  }
  Paper paper{.title = *settings.specification,
              .specifications = load_specification(*settings.specification)};
  std::uint64_t digest = 0;
  for (const auto& [file, text] : paper.specifications) {
    settings.files.protect(file);
    digest = derive_seed(digest, text);
  }
  const std::vector<std::string> ids = claims_named_in(paper.specifications[0].text);
  std::deque<Claim> claims;
  for (const std::string& id : ids) {
    if (std::ranges::count(claims, id, &Claim::id) > 0) continue;
    paper.claims.push_back(&claims.emplace_back(Claim{id, paper.title, "As that file states it."}));
  }
  return prove_catalog({ours.program, {&paper, 1}, ours.build}, settings,
                       fmt::format("; specification {:016x}", digest));
}

Exit run_prove(const Catalog& catalog, const ProveSettings& settings) {
  return settings.specification ? prove_file(catalog, settings) : prove_catalog(catalog, settings);
}

}  // namespace

Command prove_command(const Catalog& catalog) {
  const auto settings = std::make_shared<ProveSettings>();
  Command command{"prove", "Prove claims: for all weights on small graphs, or with Z3 for any size",
                  "pathproof prove sssp.distances --solver dijkstra --vertices 4",
                  claim_options(catalog, *settings, "Prove this one shape, for all weights"),
                  [&catalog, settings] { return run_prove(catalog, *settings); }};
  command.add(
      {remembered(*settings,
                  number_option<Vertex>("--vertices", "Every graph with at most this many vertices",
                                        1, most_shape_vertices, settings->vertices)),
       remembered(*settings, number_option<std::uint32_t>("--edges", "And at most this many edges",
                                                          0, most_unknowns - 1, settings->edges)),
       remembered(*settings, text_option("--spec", "FILE",
                                         "Prove the claims of this specification, in place of ours",
                                         settings->specification)),
       text_option("--export", "DIR", "Also write each obligation there, as plain SMT-LIB",
                   settings->export_folder),
       seconds_option("--budget", "What is unfinished after this long is inconclusive",
                      settings->budget)});
  std::ranges::find(command.options, "--seed", &Option::name)->help =
      "Has no effect: a proof draws nothing at random";
  return command;
}

}  // namespace pathproof::detail
