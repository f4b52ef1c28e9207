#include <pathproof/audit/results/report_json.hpp>
#include <pathproof/model/errors.hpp>

namespace pathproof::detail {
namespace {

Verdict parse_verdict(const std::string& name) {
  for (int value = 0; value <= static_cast<int>(Verdict::not_checkable); ++value) {
    if (verdict_name(static_cast<Verdict>(value)) == name) return static_cast<Verdict>(value);
  }
  throw InputError("'" + name + "' is not a verdict");
}

void bound_fields(Archive& archive, Bound& bound) {
  archive.required("vertices", bound.vertices);
  archive.required("edges", bound.edges);
}

void point_fields(Archive& archive, Point& point) {
  archive.required("series", point.series);
  archive.required("size", point.size);
  archive.required("value", point.value);
  archive.optional("low", point.low);
  archive.optional("high", point.high);
  archive.optional("limit", point.limit);
}

void saved_witness_fields(Archive& archive, Witness& witness) {
  archive.required("file", witness.file);
  if (witness.input.graph.vertex_count > 0) {
    archive.output("vertices", witness.input.graph.vertex_count);
    archive.output("edges", witness.input.graph.edges.size());
  }
  // The file may be on another machine by the time that shards are merged.
  archive.required("content", witness, witness_fields);
}

void axiom_fields(Archive& archive, Axiom& axiom) {
  archive.required("name", axiom.name);
  archive.required("formula", axiom.formula);
  archive.unless_empty("own", axiom.own);
}

void counter_model_fields(Archive& archive, CounterModel& model) {
  archive.written_if(model.input.graph.vertex_count > 0, "case", model.input, case_fields);
  explanation_fields(archive, model.explanation);
}

void skipped_fields(Archive& archive, Skipped& skipped) {
  archive.required("claim", skipped.claim);
  archive.required("reason", skipped.reason);
}

void report_fields(Archive& archive, Report& report) {
  header_fields(archive, report.command, report.build);
  if (report.command != "replay") {
    if (archive.reading() && report.command != "audit" && report.command != "prove")
      throw InputError("it is a result of " + report.command);
    run_fields(archive, report.options);
  }
  archive.unless_empty("scope", report.scope);
  archive.unless_empty("flags", report.flags);
  archive.unless_empty("given_graph", report.given_graph);
  archive.required("results", report.results, list_form([&](Archive& object, Result& result) {
                     result_fields(object, result, report.given_graph);
                   }));
  archive.unless_empty("skipped", report.skipped, list_form(skipped_fields));
  archive.unless_empty("coverage", report.coverage);
}

}  // namespace

void result_fields(Archive& archive, Result& result, bool given_graph) {
  archive.required("claim", result.claim);
  archive.required("subject", result.subject);
  archive.required("verdict", result.verdict, text_form(verdict_name, parse_verdict));
  archive.required("expected", result.expected);
  archive.optional("erratum", result.erratum);
  archive.unless_empty("statement", result.statement);
  archive.unless_empty("only_with", result.only_with);
  archive.unless_empty("cases", result.cases);
  // A proof of one given graph is not one of every graph of its size, so its size is no `bound`.
  archive.optional(given_graph ? "shape" : "bound", result.bound, bound_fields);
  archive.unless_empty("planned", result.planned);
  archive.unless_empty("graphs", result.graphs);
  archive.unless_empty("branches", result.branches);
  archive.written_if(result.cases + result.branches > 0, "exercised", result.exercised);
  archive.unless_empty("failures", result.failures);
  if (!given_graph) archive.optional("fewest", result.fewest, bound_fields);
  archive.unless_empty("provers", result.provers);
  archive.unless_empty("structure", result.structure);
  archive.unless_empty("formula", result.formula);
  archive.written_if(!result.formula.empty(), "axioms", result.axioms, list_form(axiom_fields));
  archive.optional("counter_model", result.counter_model, counter_model_fields);
  archive.unless_empty("unreached", result.unreached);
  archive.unless_empty("evidence", result.evidence);
  archive.unless_empty("points", result.points, list_form(point_fields));
  archive.optional("confidence", result.confidence);
  archive.optional("witness", result.witness, saved_witness_fields);
  archive.optional("tightness", result.tightness);
  archive.optional("tightest", result.tightest, case_fields);
  archive.unless_empty("error", result.error);
}

std::string report_json(Report report) {
  return Archive::write([&](Archive& archive) { report_fields(archive, report); });
}

Report read_report(const Json& document) {
  Report report;
  Archive::read(document, [&](Archive& archive) { report_fields(archive, report); });
  if (report.command == "replay" && report.results.size() != 1)
    throw InputError("a replay has exactly one result");
  return report;
}

}  // namespace pathproof::detail
