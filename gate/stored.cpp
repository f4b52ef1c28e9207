#include <pathproof/formats/text/output_file.hpp>
#include <pathproof/gate/plan.hpp>
#include <pathproof/gate/protocol/protocol.hpp>
#include <pathproof/gate/stored.hpp>
#include <pathproof/gate/traces/stored.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/text/parse.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

namespace pathproof::detail {
namespace {

using Strings = std::vector<std::string>;

std::string text_at(const Json& object, const char* key) {
  return object.at(key).get<std::string>();
}

std::uint64_t count_at(const Json& object, const char* key, std::uint64_t most = UINT64_MAX) {
  return read_count(object.at(key), key, most);
}

std::set<Trait> read_traits(const Json& names) {
  std::set<Trait> traits;
  for (const Json& name : names) {
    traits.insert(parse_trait(name.get<std::string>()));
  }
  return traits;
}

void write_contract(Json& object, const Contract& contract) {
  object["protocol"] = named(contract.protocol).name;
  if (contract.parents) object["parents"] = true;
  if (contract.trace != nullptr) object["trace"] = contract.trace->name;
  if (contract.strict) object["strict"] = true;
  if (contract.infinity) object["infinity"] = *contract.infinity;
  Json& rules = object["preconditions"];
  rules["undirected"] = contract.undirected;
  if (contract.max_weight) rules["max_weight"] = std::to_string(*contract.max_weight);
  if (contract.min_vertices > 1) rules["min_vertices"] = contract.min_vertices;
  if (contract.max_vertices) rules["max_vertices"] = *contract.max_vertices;
  rules["without"] = spelt(contract.without);
  if (contract.decimal) rules["tolerance"] = contract.tolerance.to_string();
}

Contract read_contract(const Json& object) {
  const Json& rules = object.at("preconditions");
  Contract contract{.protocol = parse_protocol(text_at(object, "protocol")),
                    .undirected = rules.at("undirected").get<bool>(),
                    .without = read_traits(rules.at("without")),
                    .decimal = rules.contains("tolerance"),
                    .parents = object.value("parents", false),
                    .strict = object.value("strict", false)};
  if (object.contains("trace")) contract.trace = &find_traced_paper(text_at(object, "trace"));
  if (object.contains("infinity")) contract.infinity = text_at(object, "infinity");
  if (rules.contains("min_vertices")) {
    contract.min_vertices = static_cast<Vertex>(
        parse_count("min_vertices", rules.at("min_vertices").dump(), 1, most_generated_vertices));
  }
  if (rules.contains("max_weight")) {
    contract.max_weight = parse_max_weight(text_at(rules, "max_weight"));
  }
  if (rules.contains("max_vertices")) {
    contract.max_vertices = static_cast<Vertex>(
        parse_count("max_vertices", rules.at("max_vertices").dump(), 1, no_vertex));
  }
  if (contract.decimal)
    contract.tolerance = parse_tolerance(text_at(rules, "tolerance"), most_gate_tolerance);
  add_protocol_rules(contract);
  return contract;
}

void write_limits(Json& object, const Invocation& limits) {
  if (limits.timeout) object["timeout"] = *limits.timeout;
  if (limits.memory_megabytes) object["memory"] = *limits.memory_megabytes;
}

// `limits` is an Invocation or a GateWitness.
void read_limits(const Json& object, auto& limits) {
  if (object.contains("timeout")) {
    limits.timeout = parse_seconds("timeout", object.at("timeout").dump());
  }
  if (object.contains("memory")) {
    limits.memory_megabytes = parse_count("memory", object.at("memory").dump(), 1, most_megabytes);
  }
}

Case read_case_under(const Contract& contract, const Json& object) {
  Case input = read_case(object);
  if (input.graph.vertex_count == 0) throw InputError("it has no graph");
  if (const auto cause = breach(contract, input)) {
    throw InputError("against its own preconditions, the graph " + *cause);
  }
  return input;
}

Json failure_json(const GateFailure& failure) {
  Json object{{"kind", failure_kind_name(failure.kind)},
              {"input", failure.input_file},
              {"file", failure.file},
              {"vertices", failure.input.graph.vertex_count},
              {"edges", sent_edge_count(failure.input)},
              {"needs", Json::array()},
              {"evidence", Json::array()},
              {"flaky", failure.flaky()},
              {"reruns", failure.reruns},
              {"repeats", failure.repeats},
              {"origin", failure.origin},
              {"shrinking_cut_short", failure.shrinking_cut_short},
              {"stdout", failure.output},
              {"stderr", failure.errors}};
  if (!failure.claim.empty()) object["claim"] = failure.claim;
  write_lemma_details(object, failure.details);
  if (failure.place) object["place"] = *failure.place;
  for (const Need& need : failure.needs) {
    object["needs"].push_back(need.name);
    object["evidence"].push_back(need.evidence);
  }
  write_explanation(object, failure.explanation);
  write_case(object["case"], failure.input);
  return object;
}

GateFailure read_failure(const Contract& contract, const Json& object) {
  GateFailure failure{
      .kind = parse_failure_kind(text_at(object, "kind")),
      .input = read_case_under(contract, object.at("case")),
      .explanation = read_explanation(object),
      .origin = text_at(object, "origin"),
      .reruns = static_cast<std::uint32_t>(count_at(object, "reruns", UINT32_MAX)),
      .repeats = static_cast<std::uint32_t>(count_at(object, "repeats", UINT32_MAX)),
      .shrinking_cut_short = object.at("shrinking_cut_short").get<bool>(),
      .output = object.at("stdout").get<Strings>(),
      .errors = object.at("stderr").get<Strings>(),
      .file = text_at(object, "file"),
      .input_file = text_at(object, "input"),
      .claim = object.value("claim", ""),
      .details = read_lemma_details(object)};
  if (object.contains("place")) failure.place = count_at(object, "place");
  for (std::size_t i = 0; i < object.at("needs").size(); ++i) {
    failure.needs.push_back({object.at("needs").at(i).get<std::string>(),
                             object.at("evidence").at(i).get<std::string>()});
  }
  return failure;
}

Json coverage_json(const GateCoverage& coverage) {
  return {{"families", coverage.families},
          {"with", spelt(coverage.traits)},
          {"vertices", coverage.vertices},
          {"edges", coverage.edges},
          {"degree", coverage.degree},
          {"hops", coverage.hops},
          {"weight", coverage.weight.to_string()}};
}

GateCoverage read_coverage(const Json& object) {
  return {object.at("families").get<std::set<std::string>>(),
          read_traits(object.at("with")),
          count_at(object, "vertices"),
          count_at(object, "edges"),
          count_at(object, "degree"),
          count_at(object, "hops"),
          parse_number("weight", text_at(object, "weight"))};
}

void write_costly(Json& object, const char* key, const std::optional<CostlyCase>& costly) {
  if (!costly) return;
  object[key] = {{"origin", costly->origin}, {"cost", costly->cost}, {"seconds", costly->seconds}};
}

std::optional<CostlyCase> read_costly(const Json& object, const char* key) {
  if (!object.contains(key)) return std::nullopt;
  const Json& costly = object.at(key);
  return CostlyCase{text_at(costly, "origin"), text_at(costly, "cost"),
                    costly.at("seconds").get<double>()};
}

void read_kept_going(const Json& document, GateReport& report) {
  const Json& kept = document.at("keep_going");
  report.kept_going = {count_at(kept, "failing", report.cases),
                       count_at(kept, "ended", report.planned)};
  const Json& failures = document.at("failures");
  if (failures.empty() == report.failure.has_value()) {
    throw InputError("its failure is not the first of its failures");
  }
  for (std::size_t i = 1; i < failures.size(); ++i) {
    report.later_failures.push_back(read_failure(report.contract, failures.at(i)));
  }
}

}  // namespace

std::string gate_report_json(const GateReport& report) {
  Json document = result_header(report.command(), report.build);
  if (!report.replayed) {
    document["seed"] = report.options.seed;
    document["effort"] = effort_name(report.options.effort);
    write_shard(document, report.options.shard);
  }
  document.update(Json{{"verdict", gate_verdict_name(report.verdict)},
                       {"cases", report.cases},
                       {"program", report.invocation.arguments},
                       {"checksums", report.checksums},
                       {"batch", report.invocation.batch},
                       {"graphs", report.graphs},
                       {"saved", report.saved},
                       {"planned", report.planned},
                       {"reached", report.reached},
                       {"failed_in_plan", report.failed_in_plan},
                       {"out_of_budget", report.out_of_budget},
                       {"coverage", coverage_json(report.coverage)}});
  if (!report.reason.empty()) document["reason"] = report.reason;
  write_limits(document, report.invocation);
  write_contract(document, report.contract);
  if (report.contract.trace != nullptr)
    write_tally(document, report.coverage.trace, report.claims());
  write_costly(document, "gave_up", report.gave_up);
  write_costly(document, "slowest", report.slowest);
  if (const auto& kept = report.kept_going) {
    document["keep_going"] = {{"failing", kept->failing}, {"ended", kept->ended}};
  }
  Json failures = Json::array();
  for (const GateFailure* failure : report.failures()) failures.push_back(failure_json(*failure));
  if (report.failure) document["failure"] = failures.front();
  document["failures"] = std::move(failures);
  return json_text(document);
}

bool is_gate_result(const Json& document) {
  const std::string command = text_at(document, "command");
  return command == gate_name || (command == "replay" && document.contains("program"));
}

GateReport read_gate_report(const Json& document) {
  GateReport report{
      .invocation = {document.at("program").get<Strings>(), document.at("batch").get<bool>()},
      .contract = read_contract(document),
      .checksums = document.at("checksums").get<std::map<std::string, std::string>>(),
      .replayed = text_at(document, "command") != gate_name,
      .build = read_build(document),
      .graphs = document.at("graphs").get<Strings>(),
      .verdict = parse_gate_verdict(text_at(document, "verdict")),
      .reason = document.value("reason", ""),
      .cases = count_at(document, "cases"),
      .saved = count_at(document, "saved", count_at(document, "cases")),
      .planned = count_at(document, "planned"),
      .reached = count_at(document, "reached", count_at(document, "planned")),
      .failed_in_plan = document.at("failed_in_plan").get<bool>(),
      .out_of_budget = document.at("out_of_budget").get<bool>(),
      .coverage = read_coverage(document.at("coverage")),
      .gave_up = read_costly(document, "gave_up"),
      .slowest = read_costly(document, "slowest")};
  if (!report.replayed) {
    report.options = {.seed = count_at(document, "seed"),
                      .effort = parse_effort(text_at(document, "effort")),
                      .shard = read_shard(document)};
  }
  read_limits(document, report.invocation);
  if (report.contract.trace != nullptr) report.coverage.trace = read_tally(document);
  if (document.contains("failure")) {
    report.failure = read_failure(report.contract, document.at("failure"));
  }
  if (document.contains("keep_going")) read_kept_going(document, report);
  // The verdict is kept, and not decided anew, so that a change of the rules spoils no old file.
  if (report.verdict == (report.failure ? GateVerdict::passed : GateVerdict::failed)) {
    throw InputError("its verdict does not follow from the rest of it");
  }
  return report;
}

std::optional<GateWitness> read_gate_witness(const Json& document) {
  if (document.value("claim", "") != gate_name) return std::nullopt;
  GateWitness witness{.contract = read_contract(document),
                      .kind = parse_failure_kind(text_at(document, "kind"))};
  witness.input = read_case_under(witness.contract, document);
  read_limits(document, witness);
  return witness;
}

std::string input_file_beside(const std::string& witness_file) {
  return std::filesystem::path(witness_file).replace_extension(".in");
}

void save_gate_failure(const std::filesystem::path& folder, const Invocation& invocation,
                       const Contract& contract, GateFailure& failure) {
  // If the writing fails, no report may point to a file that is not there.
  failure.file = failure.input_file = "";
  Json document{
      {"format", stored_format}, {"claim", gate_name}, {"kind", failure_kind_name(failure.kind)}};
  write_contract(document, contract);
  write_limits(document, invocation);
  write_explanation(document, failure.explanation);
  write_case(document, failure.input);
  const std::string file = save_by_content(folder, document);
  write_file(input_file_beside(file), input_text(contract.protocol, failure.input));
  failure.file = file;
  failure.input_file = input_file_beside(file);
}

std::vector<SavedFailure> saved_failures(const std::filesystem::path& folder,
                                         const std::function<void(const std::string&)>& note) {
  std::vector<SavedFailure> found;
  std::error_code no_folder;
  for (const auto& entry : std::filesystem::directory_iterator(folder, no_folder)) {
    if (entry.path().extension() != ".json" || !entry.is_regular_file()) continue;
    try {
      read_stored(entry.path(), "witness", [&](const Json& document) {
        if (auto witness = read_gate_witness(document))
          found.push_back({entry.path(), std::move(*witness)});
      });
    } catch (const InputError& error) {
      note(std::string("passing over ") + error.what());
    }
  }
  std::ranges::sort(found, {}, [](const SavedFailure& saved) {
    const EdgeList<Exact>& graph = saved.witness.input.graph;
    return std::pair(graph.vertex_count + graph.edges.size(), saved.file);
  });
  return found;
}

}  // namespace pathproof::detail
