// pathproof merge: joins the JSON results of a run's shards.
#include <pathproof/audit/results/report_json.hpp>
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/join_shards.hpp>
#include <pathproof/cli/options/claim_options.hpp>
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

Exit merge(const Catalog& catalog, const MergeSettings& settings) {
  if (settings.paths.empty()) throw InputError("merge needs the JSON result of every shard");
  std::vector<ShardFile> shards;
  std::vector<GateShardFile> gate_shards;
  for (const std::string& path : settings.paths) {
    settings.files.protect(path);
    read_stored(path, "result of audit, prove, gate or replay", [&](const Json& document) {
      if (is_gate_result(document)) {
        gate_shards.push_back({path, read_gate_report(document, catalog.traces)});
      } else {
        shards.push_back({path, read_report(document)});
      }
    });
  }
  if (shards.empty()) {
    GateReport whole = merge_gate_reports(std::move(gate_shards));
    whole.tool = catalog.program;
    if (!whole.replayed) fmt::print("seed {}\n", whole.options.seed);
    return publish(whole, settings.out, settings.files);
  }
  if (!gate_shards.empty()) {
    throw InputError(fmt::format("{} is a result of {}, and others are the gate's",
                                 shards.front().path, shards.front().report.command));
  }
  if (settings.files.markdown) throw InputError("--markdown is only for results of the gate");
  Report report = join_shards(catalog, std::move(shards));
  if (report.command == "audit") fmt::print("seed {}\n", report.options.seed);
  return publish(catalog, report, settings.out, settings.files, settings.verbose);
}

}  // namespace

Command merge_command(const Catalog& catalog) {
  const auto settings = std::make_shared<MergeSettings>();
  Command command{
      "merge",
      "Join the shards of an audit, a proof or a gate run, or reopen a result",
      "pathproof merge shard-1.json shard-2.json --json whole.json",
      {list_option("RESULT.json", "", "The --json file of every shard", settings->paths),
       out_option(settings->out), verbose_option(settings->verbose)},
      [&catalog, settings] { return merge(catalog, *settings); }};
  command.add(report_options(settings->files));
  command.add({markdown_option(settings->files)});
  return command;
}

}  // namespace pathproof::detail
