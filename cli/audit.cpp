// pathproof audit: decides the papers' claims by search and measurement.
#include <pathproof/audit/process/interrupt.hpp>
#include <pathproof/audit/runner/audit.hpp>
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/options/claim_options.hpp>
#include <pathproof/cli/reports/terminal.hpp>
#include <pathproof/model/errors.hpp>

#include <memory>

namespace pathproof::detail {
namespace {

struct AuditSettings : ClaimSettings {
  std::optional<std::uint64_t> cases;
};

Exit run_audit(const Catalog& catalog, const AuditSettings& settings) {
  const AuditRequest request{select_claims(catalog, settings.globs),
                             settings.solvers,
                             settings.run.options,
                             settings.validate_and_load_graph(catalog),
                             settings.cases,
                             progress_bar("audit"),
                             settings.fixed};
  announce_seed(settings.run);
  const InterruptGuard guard;
  Report report = audit(catalog.papers, request);
  if (report.results.empty() && report.skipped.empty()) {
    throw InputError("none of those claims is about " + join(settings.solvers, " or "));
  }
  if (!settings.globs.empty()) {
    skip_unmentioned(report, request.claims,
                     [&](const Claim&) { return "not about " + join(settings.solvers, " or "); });
  }
  report.build = catalog.build;
  report.flags = settings.flags;
  report.scope = scope_of(settings, request.graph,
                          settings.cases ? "; cases " + std::to_string(*settings.cases) : "");
  return publish(catalog, report, settings.run.out, settings.files, settings.verbose);
}

}  // namespace

Command audit_command(const Catalog& catalog) {
  const auto settings = std::make_shared<AuditSettings>();
  Command command{"audit", "Check the papers' claims on generated graphs, or on your own",
                  "pathproof audit 'sssp.*' --graph examples/harbour.gr",
                  claim_options(catalog, *settings, "Check on this graph, not on generated ones"),
                  [&catalog, settings] { return run_audit(catalog, *settings); }};
  command.add({remembered(
      *settings, number_option<std::uint64_t>(
                     "--cases", "Cases for each random search, in place of the effort's", 1,
                     1'000'000'000, settings->cases))});
  return command;
}

}  // namespace pathproof::detail
