#include <pathproof/formats/text/output_file.hpp>
#include <pathproof/gate/plan.hpp>
#include <pathproof/gate/protocol/protocol.hpp>
#include <pathproof/gate/stored.hpp>
#include <pathproof/gate/traces/stored.hpp>
#include <pathproof/generators/shrink.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/text/parse.hpp>

#include <algorithm>

namespace pathproof::detail {
namespace {

auto traits_form() {
  return list_form(text_form([](Trait trait) { return named(trait).name; }, parse_trait));
}

void precondition_fields(Archive& archive, Contract& contract) {
  const auto spell_weight = [](std::int64_t weight) { return std::to_string(weight); };
  const auto parse_within_limit = [](std::string_view text) {
    return parse_tolerance(text, most_gate_tolerance);
  };
  archive.required("undirected", contract.undirected);
  archive.optional("max_weight", contract.max_weight, text_form(spell_weight, parse_max_weight));
  archive.written_if(contract.min_vertices > 1, "min_vertices", contract.min_vertices,
                     CountForm{1, most_generated_vertices});
  archive.optional("max_vertices", contract.max_vertices, CountForm{.least = 1});
  archive.required("without", contract.without, traits_form());
  contract.decimal = archive.written_if(contract.decimal, "tolerance", contract.tolerance,
                                        text_form(&Exact::to_string, parse_within_limit));
}

// A reader looks for the traced paper `among` these.
void contract_fields(Archive& archive, Contract& contract, TracedPapers among) {
  const auto protocol_name = [](Protocol protocol) { return named(protocol).name; };
  const auto find_paper = [&](std::string_view name) { return &find_traced_paper(among, name); };
  archive.required("protocol", contract.protocol, text_form(protocol_name, parse_protocol));
  archive.unless_empty("parents", contract.parents);
  archive.unless_empty("trace", contract.trace, text_form(&TracedPaper::name, find_paper));
  archive.unless_empty("strict", contract.strict);
  archive.unless_empty("allow", contract.allowed);
  archive.optional("infinity", contract.infinity);
  archive.required("preconditions", contract, precondition_fields);
  if (archive.reading()) add_protocol_rules(contract);
}

void timeout_form(Archive& archive, double& seconds) {
  archive.value(seconds);
  if (archive.reading()) seconds = parse_seconds("it", archive.literal());
}

void limit_fields(Archive& archive, std::optional<double>& timeout,
                  std::optional<std::uint64_t>& memory_megabytes) {
  archive.optional("timeout", timeout, timeout_form);
  archive.optional("memory", memory_megabytes, CountForm{1, most_megabytes});
}

void case_fields_under(const Contract& contract, Archive& archive, Case& input) {
  case_fields(archive, input);
  if (!archive.reading()) return;
  if (input.graph.vertex_count == 0) throw InputError("it has no graph");
  if (const auto cause = breach(contract, input)) {
    throw InputError("against its own preconditions, the graph " + *cause);
  }
}

void earlier_cases_field(const Contract& contract, Archive& archive, std::vector<Case>& earlier) {
  archive.unless_empty("earlier", earlier, list_form([&](Archive& object, Case& input) {
                         case_fields_under(contract, object, input);
                       }));
}

void failure_kind_field(Archive& archive, FailureKind& kind) {
  archive.required("kind", kind, text_form(failure_kind_name, parse_failure_kind));
}

// Two lists of one length.
void need_fields(Archive& archive, std::vector<Need>& needs) {
  archive.required("needs", needs,
                   list_form([](Archive& item, Need& need) { item.value(need.name); }));
  archive.nested("evidence", [&] {
    archive.length(needs.size());
    for (std::size_t i = 0; i < needs.size(); ++i) archive.item(i, needs[i].evidence);
  });
}

void failure_fields_under(const Contract& contract, Archive& archive, GateFailure& failure) {
  failure_kind_field(archive, failure.kind);
  archive.required("input", failure.input_file);
  archive.required("file", failure.file);
  archive.output("vertices", failure.input.graph.vertex_count);
  archive.output("edges", sent_edge_count(failure.input));
  need_fields(archive, failure.needs);
  archive.output("flaky", failure.flaky());
  archive.required("reruns", failure.reruns);
  archive.required("repeats", failure.repeats);
  archive.required("origin", failure.origin);
  archive.required("shrinking_cut_short", failure.shrinking_cut_short);
  archive.required("stdout", failure.output);
  archive.required("stderr", failure.errors);
  archive.unless_empty("claim", failure.claim);
  lemma_detail_fields(archive, failure.details);
  archive.unless_empty("trace_file", failure.trace_file);
  // A merge needs it for the player, which takes only short ones.
  constexpr std::size_t most_stored_bytes = 64U << 10U;
  archive.written_if(!failure.trace.empty() && failure.trace.size() <= most_stored_bytes, "trace",
                     failure.trace);
  archive.optional("place", failure.place);
  archive.unless_empty("others", failure.others);
  archive.unless_empty("other_claims", failure.other_claims);
  explanation_fields(archive, failure.explanation);
  archive.nested("case", [&] { case_fields_under(contract, archive, failure.input); });
  earlier_cases_field(contract, archive, failure.earlier);
}

void gate_coverage_fields(Archive& archive, GateCoverage& coverage) {
  const auto parse_weight = [](std::string_view text) { return parse_number("a weight", text); };
  archive.required("families", coverage.families);
  archive.required("with", coverage.traits, traits_form());
  archive.required("vertices", coverage.vertices);
  archive.required("edges", coverage.edges);
  archive.required("degree", coverage.degree);
  archive.required("hops", coverage.hops);
  archive.required("weight", coverage.weight, text_form(&Exact::to_string, parse_weight));
}

void costly_case_fields(Archive& archive, CostlyCase& costly) {
  archive.required("origin", costly.origin);
  archive.required("cost", costly.cost);
  archive.required("seconds", costly.seconds);
  archive.unless_empty("evidence", costly.evidence);
  archive.unless_empty("unclear", costly.unclear);
  archive.unless_empty("file", costly.file);
  archive.unless_empty("input", costly.input_file);
}

void found_failure_fields(Archive& archive, GateReport& report) {
  const auto failure_form = [&](Archive& object, GateFailure& failure) {
    failure_fields_under(report.contract, object, failure);
  };
  archive.optional("keep_going", report.kept_going, [&](Archive& object, KeptGoing& kept) {
    object.required("failing", kept.failing, CountForm{.most = report.cases});
    object.required("ended", kept.ended, CountForm{.most = report.planned});
  });
  archive.optional("failure", report.failure, failure_form);
  // The list then only repeats `failure`, and the first release did not write it.
  if (archive.reading() && !report.kept_going) return;
  std::vector<GateFailure> all;
  for (const GateFailure* failure : report.failures()) all.push_back(*failure);
  archive.required("failures", all, list_form(failure_form));
  if (!archive.reading()) return;
  if (all.empty() == report.failure.has_value()) {
    throw InputError("its failure is not the first of its failures");
  }
  if (!all.empty()) report.later_failures.assign(all.begin() + 1, all.end());
}

void gate_report_fields(Archive& archive, GateReport& report, TracedPapers among = {}) {
  std::string command(report.command());
  header_fields(archive, command, report.build);
  report.replayed = command != gate_name;
  if (!report.replayed) run_fields(archive, report.options);
  archive.required("verdict", report.verdict, text_form(gate_verdict_name, parse_gate_verdict));
  archive.required("cases", report.cases);
  archive.required("program", report.invocation.arguments);
  archive.required("checksums", report.checksums);
  archive.required("batch", report.invocation.batch);
  archive.required("graphs", report.graphs);
  archive.required("saved", report.saved, CountForm{.most = report.cases});
  archive.required("planned", report.planned);
  archive.required("reached", report.reached, CountForm{.most = report.planned});
  archive.required("failed_in_plan", report.failed_in_plan);
  archive.required("out_of_budget", report.out_of_budget);
  archive.unless_empty("interrupted", report.interrupted);
  archive.required("coverage", report.coverage, gate_coverage_fields);
  if (!report.failure) archive.output("not_covered", report.not_covered());
  archive.unless_empty("reason", report.reason);
  limit_fields(archive, report.invocation.timeout, report.invocation.memory_megabytes);
  contract_fields(archive, report.contract, among);
  if (report.contract.trace != nullptr) trace_tally_fields(archive, report.coverage.trace);
  archive.optional("gave_up", report.gave_up, costly_case_fields);
  archive.optional("slowest", report.slowest, costly_case_fields);
  found_failure_fields(archive, report);
}

// Returns false, and reads no further, on the witness of another claim.
bool gate_witness_fields(Archive& archive, GateWitness& witness, TracedPapers among = {}) {
  format_field(archive);
  std::string claim(gate_name);
  if (!archive.written_if(true, "claim", claim) || claim != gate_name) return false;
  failure_kind_field(archive, witness.kind);
  contract_fields(archive, witness.contract, among);
  limit_fields(archive, witness.timeout, witness.memory_megabytes);
  explanation_fields(archive, witness.explanation);
  case_fields_under(witness.contract, archive, witness.input);
  earlier_cases_field(witness.contract, archive, witness.earlier);
  archive.unless_empty("measures_cost", witness.measures_cost);
  if (witness.measures_cost && (witness.contract.trace == nullptr || !witness.contract.trace->cost))
    throw InputError("it measures a cost, and its trace has none");
  return true;
}

std::string trace_file_beside(const std::string& witness_file) {
  return std::filesystem::path(witness_file).replace_extension(".trace");
}

void save_trace(GateFailure& failure) {
  failure.trace_file.clear();
  if (failure.trace.empty()) return;
  write_file(trace_file_beside(failure.file), failure.trace);
  failure.trace_file = trace_file_beside(failure.file);
}

}  // namespace

std::string gate_report_json(GateReport report) {
  if (report.contract.trace != nullptr) report.coverage.trace.claims = report.claims();
  return Archive::write([&](Archive& archive) { gate_report_fields(archive, report); });
}

bool is_gate_result(const Json& document) {
  bool of_gate = false;
  Archive::read(document, [&](Archive& archive) {
    std::string command;
    Build build;
    header_fields(archive, command, build);
    of_gate = command == gate_name || (command == "replay" && archive.has("program"));
  });
  return of_gate;
}

GateReport read_gate_report(const Json& document, TracedPapers among) {
  GateReport report;
  Archive::read(document, [&](Archive& archive) { gate_report_fields(archive, report, among); });
  // The verdict is kept, and not decided anew, so that a change of the rules spoils no old file.
  if (report.verdict == (report.failure ? GateVerdict::passed : GateVerdict::failed)) {
    throw InputError("its verdict does not follow from the rest of it");
  }
  return report;
}

// The explanation is the only place where a witness names its lemma.
bool GateWitness::is_unchecked_by(const TraceTally& tally) const {
  if (contract.trace == nullptr || explanation.lines.empty()) return false;
  return std::ranges::any_of(contract.trace->claims, [&](const TracedClaim& traced) {
    return explanation.lines.front().text.starts_with(std::string(traced.claim->id) + " (") &&
           !lacking_lines(traced, tally).empty();
  });
}

std::optional<GateWitness> read_gate_witness(const Json& document, TracedPapers among) {
  std::optional<GateWitness> found;
  Archive::read(document, [&](Archive& archive) {
    if (GateWitness witness; gate_witness_fields(archive, witness, among))
      found = std::move(witness);
  });
  return found;
}

std::string input_file_beside(const std::string& witness_file) {
  return std::filesystem::path(witness_file).replace_extension(".in");
}

void remove_gate_witness(const std::string& file) {
  if (file.empty()) return;
  std::error_code ignored;
  std::filesystem::remove(file, ignored);
  std::filesystem::remove(input_file_beside(file), ignored);
  std::filesystem::remove(trace_file_beside(file), ignored);
}

void save_trace_again(GateFailure& failure) {
  try {
    save_trace(failure);
  } catch (const InputError&) {
    failure.trace_file.clear();
  }
}

void save_gate_failure(const std::filesystem::path& folder, const Invocation& invocation,
                       const Contract& contract, GateFailure& failure) {
  // If the writing fails, no report may point to a file that is not there.
  failure.file = failure.input_file = failure.trace_file = "";
  GateWitness witness{
      .contract = contract,
      .input = failure.input,
      .kind = failure.kind,
      .timeout = invocation.timeout,
      .memory_megabytes = invocation.memory_megabytes,
      .explanation = failure.explanation,
      .earlier = failure.earlier,
      .measures_cost = contract.trace != nullptr && contract.trace->measures(failure.claim)};
  const std::string file = save_by_content(
      folder, Archive::write([&](Archive& archive) { gate_witness_fields(archive, witness); }));
  write_file(input_file_beside(file), input_text(contract.protocol, failure.earlier) +
                                          input_text(contract.protocol, failure.input));
  failure.file = file;
  failure.input_file = input_file_beside(file);
  save_trace(failure);
}

std::vector<SavedFailure> saved_failures(const std::filesystem::path& folder, TracedPapers among,
                                         const std::function<void(const std::string&)>& note) {
  std::vector<SavedFailure> found;
  std::error_code no_folder;
  for (const auto& entry : std::filesystem::directory_iterator(folder, no_folder)) {
    if (entry.path().extension() != ".json" || !entry.is_regular_file()) continue;
    try {
      read_stored(entry.path(), "witness", [&](const Json& document) {
        if (auto witness = read_gate_witness(document, among))
          found.push_back({entry.path(), std::move(*witness)});
      });
    } catch (const InputError& error) {
      note(std::string("passing over ") + error.what());
    }
  }
  // A failure that is shrunk first may turn into a simpler one, so the simplest must lead.
  std::ranges::sort(found, {}, &SavedFailure::file);
  std::ranges::stable_sort(
      found, simpler, [](const SavedFailure& saved) -> const Case& { return saved.witness.input; });
  return found;
}

}  // namespace pathproof::detail
