// pathproof merge: joins the JSON results of a run's shards, or of several commands.
#include <pathproof/audit/results/report_json.hpp>
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/join_shards.hpp>
#include <pathproof/cli/options/claim_options.hpp>
#include <pathproof/cli/reports/count/count_json.hpp>
#include <pathproof/cli/reports/referee/dossier.hpp>
#include <pathproof/cli/reports/report_files.hpp>
#include <pathproof/gate/stored.hpp>
#include <pathproof/model/errors.hpp>

#include <fmt/format.h>

#include <memory>

namespace pathproof::detail {
namespace {

struct MergeSettings {
  std::vector<std::string> paths;
  std::string out = default_out;
  bool verbose = false;
  ReportFiles files;
};

struct MergedFiles {
  std::vector<ShardFile> shards;
  std::vector<GateShardFile> gate_shards;
  std::vector<CountReport> counts;
  // Of all but the gate's.
  std::vector<std::pair<std::string, Build>> builds;
};

MergedFiles read_results(const Catalog& catalog, const MergeSettings& settings) {
  MergedFiles files;
  for (const std::string& path : settings.paths) {
    settings.files.protect(path);
    read_stored(path, "result of audit, prove, count, gate or replay", [&](const Json& document) {
      if (is_gate_result(document)) {
        files.gate_shards.push_back({path, read_gate_report(document, catalog.traces)});
      } else if (std::optional<CountReport> counts = read_counts(document)) {
        files.builds.emplace_back(path, files.counts.emplace_back(std::move(*counts)).build);
      } else {
        files.shards.push_back({path, read_report(document)});
        files.builds.emplace_back(path, files.shards.back().report.build);
      }
    });
  }
  return files;
}

bool is_of_several_commands(const MergedFiles& files) {
  const auto differs = [&](const ShardFile& shard) {
    return shard.report.command != files.shards.front().report.command;
  };
  return !files.counts.empty() || std::ranges::any_of(files.shards, differs);
}

Exit merge_for_referee(const Catalog& catalog, const MergeSettings& settings, MergedFiles files) {
  if (settings.files.json || settings.files.junit || settings.verbose) {
    throw InputError(
        "the results of count, or of several commands, make one page: give --html, and no --json, "
        "--junit or --verbose");
  }
  const auto& [first_path, build] = files.builds.front();
  for (const auto& [path, other] : files.builds) {
    if (other.text() == build.text()) continue;
    throw InputError(
        fmt::format("{} is of the build {}, and {} of {}, so they need not be about the same code; "
                    "run both with one build",
                    first_path, build.text(), path, other.text()));
  }
  Dossier dossier{join_runs(catalog, std::move(files.shards)), std::move(files.counts), build};
  return publish(catalog, dossier, settings.out, settings.files);
}

Exit merge(const Catalog& catalog, const MergeSettings& settings) {
  if (settings.paths.empty()) throw InputError("merge needs the JSON result of every shard");
  MergedFiles files = read_results(catalog, settings);
  if (files.builds.empty()) {
    GateReport whole = merge_gate_reports(std::move(files.gate_shards));
    whole.tool = catalog.program;
    if (!whole.replayed) fmt::print("seed {}\n", whole.options.seed);
    return publish(whole, settings.out, settings.files);
  }
  if (!files.gate_shards.empty()) {
    throw InputError(
        fmt::format("{} is a result of the gate, which is about another program than {}; merge the "
                    "gate's results by themselves",
                    files.gate_shards.front().path, files.builds.front().first));
  }
  if (settings.files.markdown) throw InputError("--markdown is only for results of the gate");
  if (is_of_several_commands(files)) return merge_for_referee(catalog, settings, std::move(files));
  Report report = join_shards(catalog, std::move(files.shards));
  if (report.command == "audit") fmt::print("seed {}\n", report.options.seed);
  return publish(catalog, report, settings.out, settings.files, settings.verbose);
}

}  // namespace

Command merge_command(const Catalog& catalog) {
  const auto settings = std::make_shared<MergeSettings>();
  Command command{
      "merge",
      "Join the shards of a run, reopen a result, or put audit, prove and count on one page",
      "pathproof merge shard-1.json shard-2.json --json whole.json",
      {list_option("RESULT.json", "", "The --json file of every shard", settings->paths),
       out_option(settings->out), verbose_option(settings->verbose)},
      [&catalog, settings] { return merge(catalog, *settings); }};
  command.add(report_options(settings->files));
  command.add({markdown_option(settings->files)});
  return command;
}

}  // namespace pathproof::detail
