// pathproof replay: runs a saved witness again.
#include <pathproof/audit/results/stored.hpp>
#include <pathproof/audit/runner/witnesses.hpp>
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/reports/report_files.hpp>
#include <pathproof/gate/gate.hpp>
#include <pathproof/model/errors.hpp>

#include <fmt/format.h>

#include <memory>

namespace pathproof::detail {
namespace {

struct ReplaySettings {
  std::string file;
  std::vector<std::string> program;
  ReportFiles files;
};

Exit replay_claim(const Catalog& catalog, const ReplaySettings& settings, Witness witness) {
  if (!settings.program.empty()) {
    throw InputError(fmt::format("{} is a witness for the claim {}, which runs no program",
                                 settings.file, witness.claim));
  }
  if (catalog.papers.empty()) {
    throw InputError(
        fmt::format("{} is a witness for the claim {}, and this program has only the gate",
                    settings.file, witness.claim));
  }
  witness.file = settings.file;
  const Report report{.command = "replay",
                      .build = catalog.build,
                      .given_graph = true,
                      .results = {replay(catalog.papers, std::move(witness))}};
  return publish(catalog, report, settings.files, false);
}

Exit replay_program(const Catalog& catalog, const ReplaySettings& settings,
                    const GateWitness& witness) {
  if (settings.program.empty()) {
    throw InputError(
        fmt::format("{0} is a witness of the gate, so name the program to run: {1} replay "
                    "{0} -- ./solver",
                    settings.file, catalog.program));
  }
  GateReport report = replay_gate(witness, settings.file, settings.program);
  report.build = catalog.build;
  report.tool = catalog.program;
  return publish(report, settings.files);
}

Exit run_replay(const Catalog& catalog, const ReplaySettings& settings) {
  settings.files.protect(settings.file);
  if (settings.file.ends_with(".in")) {
    throw InputError(settings.file + " is a program's input; replay the .json file beside it");
  }
  Witness witness;
  std::optional<GateWitness> gate_witness;
  read_stored(settings.file, "witness", [&](const Json& document) {
    gate_witness = read_gate_witness(document, catalog.traces);
    if (!gate_witness) witness = read_witness(document);
  });
  if (gate_witness) return replay_program(catalog, settings, *gate_witness);
  return replay_claim(catalog, settings, std::move(witness));
}

}  // namespace

Command replay_command(const Catalog& catalog) {
  const auto settings = std::make_shared<ReplaySettings>();
  Command command{
      "replay",
      "Run a saved witness again; exits 1 if it still fails",
      "pathproof replay examples/witnesses/erratum-1.json",
      {required(text_option("WITNESS", "", "A witness file", settings->file)),
       list_option("PROGRAM", "", "After --, for a witness of the gate: the program to run",
                   settings->program)},
      [&catalog, settings] { return run_replay(catalog, *settings); }};
  command.add(report_options(settings->files));
  return command;
}

}  // namespace pathproof::detail
