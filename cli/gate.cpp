// pathproof gate: finds, shrinks and explains a wrong answer of any shortest-path program.
#include <pathproof/cli/commands.hpp>
#include <pathproof/cli/options/graph_options.hpp>
#include <pathproof/cli/options/run_options.hpp>
#include <pathproof/cli/reports/report_files.hpp>
#include <pathproof/cli/reports/terminal.hpp>
#include <pathproof/gate/gate.hpp>
#include <pathproof/gate/plan.hpp>
#include <pathproof/model/errors.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <memory>

namespace pathproof::detail {
namespace {

struct GateSettings {
  RunSettings run;
  Invocation invocation;
  Contract contract;
  std::optional<Exact> tolerance;
  std::optional<double> budget;
  bool keep_going = false;
  std::vector<std::string> graphs;
  ReadOptions reading;
  ReportFiles files;
};

Option megabytes_option(std::optional<std::uint64_t>& target) {
  Option option = number_option<std::uint64_t>(
      "--memory", "Fail a case of any size that takes more megabytes", 1, most_megabytes, target);
  option.value_name = "MB";
  return option;
}

void add_preconditions(std::string_view list, Contract& contract) {
  for (const std::string_view name : split_at_commas(list))
    contract.without.insert(parse_trait(name));
}

bool parse_decimal(const std::string& value) {
  if (value != "integer" && value != "decimal") {
    throw InputError(fmt::format("--weights must be integer or decimal, not '{}'", value));
  }
  return value == "decimal";
}

std::vector<Option> contract_options(const Catalog& catalog, GateSettings& settings) {
  Contract& contract = settings.contract;
  return {
      {"--protocol", "NAME", "default, pairs, bounded, dimacs or library-checker",
       [&](const std::string& value) { contract.protocol = parse_protocol(value); }},
      {"--trace", "PAPER",
       "Check the program's trace against a paper's lemmas: " + traced_names(catalog.traces) +
           ". A parameter in its arguments, such as {k}, is then swept",
       [&](const std::string& value) {
         contract.trace = &find_traced_paper(catalog.traces, value);
       }},
      flag("--strict", "With --trace, fail on the paper's known errata too", contract.strict),
      list_option("--allow", "CLAIM",
                  "With --trace, let the claims that match this glob fail; may be repeated",
                  contract.allowed),
      flag("--parents", "The program prints n parents after its distances, with -1 for none",
           contract.parents),
      text_option("--infinity", "VALUE",
                  "What the program prints for an infinite distance or bound, besides inf",
                  contract.infinity),
      flag("--undirected", "Send only symmetric graphs: each edge once in each direction",
           contract.undirected),
      {"--max-weight", "N", "The heaviest edge (default: the weights sum to less than 2^53)",
       [&](const std::string& value) { contract.max_weight = parse_max_weight(value); }},
      number_option<Vertex>("--min-vertices", "The smallest graph (default: 1 vertex)", 1,
                            most_generated_vertices, contract.min_vertices),
      number_option<Vertex>("--max-vertices", "The largest graph (default: 100,000 vertices)", 1,
                            no_vertex, contract.max_vertices),
      {"--without", "LIST",
       "Any of zero-weights,ties,parallel-edges,self-loops,unreachable,other-sources; for queries "
       "also several-queries,same-ends,several-sources,repeated-sources,bounds",
       [&](const std::string& value) { add_preconditions(value, contract); },
       Option::Occurs::repeated},
      {"--weights", "KIND", "integer (the default) or decimal",
       [&](const std::string& value) { contract.decimal = parse_decimal(value); }},
      {"--tolerance", "REL",
       "The relative error allowed with decimal weights, at most 0.01 (default: 1e-9)",
       [&](const std::string& value) {
         settings.tolerance = parse_tolerance(value, most_gate_tolerance);
       }},
  };
}

// A closed pipe must not end the run, so this throws nothing.
void note(const std::string& text) { std::fputs((text + "\n").c_str(), stderr); }

GateRequest request_from(const Catalog& catalog, const GateSettings& settings) {
  if (settings.invocation.arguments.empty()) {
    throw InputError("name the program to test after --, as in: " + catalog.program +
                     " gate -- ./solver");
  }
  if (settings.tolerance && !settings.contract.decimal) {
    throw InputError("--tolerance needs --weights decimal; sums of whole weights are exact");
  }
  if (settings.graphs.empty()) refuse_reading_options(settings.reading);
  for (const std::string& path : settings.graphs) settings.files.protect(path);
  for (const std::string& argument : settings.invocation.arguments)
    settings.files.protect(argument);
  GateRequest request{.invocation = settings.invocation,
                      .contract = settings.contract,
                      .options = settings.run.options,
                      .budget = settings.budget,
                      .keep_going = settings.keep_going,
                      .out = settings.run.out,
                      .traces = catalog.traces,
                      .note = note};
  if (request.contract.decimal) {
    request.contract.tolerance = settings.tolerance.value_or(Exact(1, 1'000'000'000));
  }
  for (const std::string& path : settings.graphs) {
    GraphFile file = load_graph(path, settings.reading);
    request.graphs.push_back(
        {std::filesystem::path(file.file_name).filename(), std::move(file.graph), file.source});
  }
  return request;
}

Exit gate(const Catalog& catalog, const GateSettings& settings) {
  GateRequest request = request_from(catalog, settings);
  announce_seed(settings.run);
  request.progress = progress_bar("gate");
  const InterruptGuard guard;
  GateReport report = run_gate(std::move(request));
  report.build = catalog.build;
  report.tool = catalog.program;
  return publish(report, settings.files);
}

}  // namespace

Command gate_command(const Catalog& catalog) {
  const auto settings = std::make_shared<GateSettings>();
  Invocation& invocation = settings->invocation;
  Command command{
      "gate",
      "Find, shrink and explain a wrong answer of any shortest-path program",
      "pathproof gate --batch -- python3 solver.py",
      {
          list_option("PROGRAM", "",
                      "After --, the program and its arguments. It reads 'n m s' and m lines 'u v "
                      "w', and prints n distances. {graph} stands for a file with the input, and "
                      "{source} for the source vertex",
                      invocation.arguments),
          flag("--batch", "Send case after case to one process", invocation.batch),
          flag("--keep-going", "Go on past a failure, and report each distinct one",
               settings->keep_going),
          seconds_option("--timeout", "Fail a case of any size that takes longer",
                         invocation.timeout),
          megabytes_option(invocation.memory_megabytes),
          seconds_option("--budget",
                         "Start no case after this long; with --keep-going, stop shrinking too",
                         settings->budget),
      },
      [&catalog, settings] { return gate(catalog, *settings); }};
  command.add(contract_options(catalog, *settings));
  command.add(run_options(settings->run));
  command.add(report_options(settings->files));
  command.add({markdown_option(settings->files)});
  command.add({list_option("--graph", "FILE", "Also test on this graph; may be repeated",
                           settings->graphs)});
  std::vector<Option> reading = graph_options(settings->reading);
  std::erase_if(reading, [](const Option& option) { return option.name == "--undirected"; });
  command.add(reading);
  return command;
}

}  // namespace pathproof::detail
