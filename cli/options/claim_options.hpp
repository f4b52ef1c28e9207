// What `audit` and `prove` share: which claims, on which solvers, on which graph.
#pragma once

#include <pathproof/cli/options/graph_options.hpp>
#include <pathproof/cli/options/run_options.hpp>
#include <pathproof/cli/reports/report_files.hpp>

namespace pathproof::detail {

struct ClaimSettings {
  std::vector<std::string> globs;
  std::vector<std::string> solvers;
  std::optional<std::string> graph;
  // The paper's own parameters that --param has set.
  std::vector<OwnParameter> fixed;
  ReadOptions reading;
  RunSettings run;
  ReportFiles files;
  bool verbose = false;
  // For Report::flags.
  std::vector<std::string> flags;

  // Refuses an unknown solver, options for reading a graph where none is given, and a report that
  // would replace the graph.
  [[nodiscard]] std::optional<Case> validate_and_load_graph(const Catalog& catalog) const;
};

// The same option, which also adds itself to `settings.flags` when it is given.
[[nodiscard]] Option remembered(ClaimSettings& settings, Option option);
[[nodiscard]] Option verbose_option(bool& verbose);
[[nodiscard]] std::vector<Option> claim_options(const Catalog& catalog, ClaimSettings& settings,
                                                std::string graph_help);

// A claim that the user asked for must not vanish: lists each of `claims` that the report does not
// mention as skipped.
void skip_unmentioned(Report& report, std::span<const Claim* const> claims,
                      const std::function<std::string(const Claim&)>& reason);

// For Report::scope: the claims, the solvers, a digest of the graph, and `more`.
[[nodiscard]] std::string scope_of(const ClaimSettings& settings, const std::optional<Case>& graph,
                                   std::string_view more);

}  // namespace pathproof::detail
