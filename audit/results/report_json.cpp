#include <pathproof/audit/results/report_json.hpp>
#include <pathproof/model/errors.hpp>

#include <nlohmann/json.hpp>

namespace pathproof::detail {
namespace {

template <class Value>
void put_if(Json& object, const char* key, const std::optional<Value>& value) {
  if (value) object[key] = *value;
}

template <class Value>
void put_unless_empty(Json& object, const char* key, const Value& value) {
  if (value != Value{}) object[key] = value;
}

template <class Value>
std::optional<Value> get_if(const Json& object, const char* key) {
  if (!object.contains(key)) return std::nullopt;
  return object.at(key).get<Value>();
}

std::uint64_t count_or_zero(const Json& object, const char* key) {
  return object.contains(key) ? read_count(object.at(key), key) : 0;
}

void put_size(Json& object, const char* key, const std::optional<Bound>& size) {
  if (size) object[key] = {{"vertices", size->vertices}, {"edges", size->edges}};
}

std::optional<Bound> get_size(const Json& object, const char* key) {
  if (!object.contains(key)) return std::nullopt;
  const auto count = [&](const char* of) {
    return static_cast<std::uint32_t>(read_count(object.at(key).at(of), of, UINT32_MAX));
  };
  return Bound{count("vertices"), count("edges")};
}

std::optional<int> get_erratum(const Json& object) {
  if (!object.contains("erratum")) return std::nullopt;
  return static_cast<int>(read_count(object.at("erratum"), "erratum", INT32_MAX));
}

decltype(Report::coverage) get_coverage(const Json& document) {
  decltype(Report::coverage) coverage;
  using Stored = std::map<std::string, std::map<std::string, Json>>;
  for (const auto& [subject, branches] : document.value("coverage", Stored())) {
    auto& runs = coverage[subject];
    for (const auto& [branch, count] : branches)
      runs[branch] = read_count(count, "a count of runs");
  }
  return coverage;
}

Json point_json(const Point& point) {
  Json object{{"series", point.series}, {"size", point.size}, {"value", point.value}};
  put_if(object, "low", point.low);
  put_if(object, "high", point.high);
  put_if(object, "limit", point.limit);
  return object;
}

Json witness_json(const Witness& witness) {
  Json object{{"file", witness.file}};
  if (witness.input.graph.vertex_count > 0) {
    object["vertices"] = witness.input.graph.vertex_count;
    object["edges"] = witness.input.graph.edges.size();
  }
  // The file may be on another machine by the time that shards are merged.
  write_witness(object["content"], witness);
  return object;
}

// A proof of one given graph is not one of every graph of its size, so its size is no `bound`.
const char* size_key(const Report& report) { return report.given_graph ? "shape" : "bound"; }

Json result_json(const Result& result, const Report& report) {
  Json object{{"claim", result.claim},
              {"subject", result.subject},
              {"verdict", verdict_name(result.verdict)},
              {"expected", result.expected}};
  put_if(object, "erratum", result.erratum);
  put_unless_empty(object, "statement", result.statement);
  put_unless_empty(object, "cases", result.cases);
  put_size(object, size_key(report), result.bound);
  put_unless_empty(object, "planned", result.planned);
  put_unless_empty(object, "graphs", result.graphs);
  put_unless_empty(object, "branches", result.branches);
  if (result.cases + result.branches > 0) object["exercised"] = result.exercised;
  put_unless_empty(object, "failures", result.failures);
  if (!report.given_graph) put_size(object, "fewest", result.fewest);
  put_unless_empty(object, "provers", result.provers);
  put_unless_empty(object, "unreached", result.unreached);
  put_unless_empty(object, "evidence", result.evidence);
  for (const Point& point : result.points) object["points"].push_back(point_json(point));
  put_if(object, "confidence", result.confidence);
  if (result.witness) object["witness"] = witness_json(*result.witness);
  put_if(object, "tightness", result.tightness);
  if (result.tightest) write_case(object["tightest"], *result.tightest);
  put_unless_empty(object, "error", result.error);
  return object;
}

Verdict read_verdict(const std::string& name) {
  for (int value = 0; value <= static_cast<int>(Verdict::not_checkable); ++value) {
    if (verdict_name(static_cast<Verdict>(value)) == name) return static_cast<Verdict>(value);
  }
  throw InputError("'" + name + "' is not a verdict");
}

Result read_result(const Json& object, const Report& report) {
  Result result{.claim = object.at("claim").get<std::string>(),
                .subject = object.at("subject").get<std::string>(),
                .verdict = read_verdict(object.at("verdict").get<std::string>()),
                .expected = object.at("expected").get<bool>(),
                .erratum = get_erratum(object),
                .statement = object.value("statement", ""),
                .cases = count_or_zero(object, "cases"),
                .exercised = count_or_zero(object, "exercised"),
                .failures = count_or_zero(object, "failures"),
                .bound = get_size(object, size_key(report)),
                .planned = count_or_zero(object, "planned"),
                .graphs = count_or_zero(object, "graphs"),
                .branches = count_or_zero(object, "branches"),
                .fewest = get_size(object, "fewest"),
                .provers = object.value("provers", std::vector<std::string>{}),
                .unreached = object.value("unreached", std::vector<std::string>{}),
                .evidence = object.value("evidence", std::vector<std::string>{}),
                .confidence = get_if<double>(object, "confidence"),
                .tightness = get_if<double>(object, "tightness"),
                .error = object.value("error", "")};
  if (object.contains("tightest")) result.tightest = read_case(object.at("tightest"));
  for (const Json& point : object.value("points", Json::array())) {
    result.points.push_back({point.at("series").get<std::string>(), point.at("size").get<double>(),
                             point.at("value").get<double>(), get_if<double>(point, "limit"),
                             get_if<double>(point, "low"), get_if<double>(point, "high")});
  }
  if (const auto witness = object.find("witness"); witness != object.end()) {
    result.witness = read_witness(witness->at("content"));
    result.witness->file = witness->at("file").get<std::string>();
  }
  return result;
}

}  // namespace

std::string report_json(const Report& report) {
  Json document = result_header(report.command, report.build);
  if (report.command != "replay") {
    document["seed"] = report.options.seed;
    document["effort"] = effort_name(report.options.effort);
    write_shard(document, report.options.shard);
  }
  put_unless_empty(document, "scope", report.scope);
  put_unless_empty(document, "given_graph", report.given_graph);
  document["results"] = Json::array();
  for (const Result& result : report.results)
    document["results"].push_back(result_json(result, report));
  for (const auto& [claim, reason] : report.skipped) {
    document["skipped"].push_back({{"claim", claim}, {"reason", reason}});
  }
  put_unless_empty(document, "coverage", report.coverage);
  return json_text(document);
}

Json audited_result_json(const Result& result) { return result_json(result, {}); }

Result read_audited_result(const Json& object) { return read_result(object, {}); }

Report read_report(const Json& document) {
  Report report{.command = document.at("command").get<std::string>(),
                .build = read_build(document),
                .scope = document.value("scope", ""),
                .given_graph = document.value("given_graph", false),
                .coverage = get_coverage(document)};
  if (report.command == "audit" || report.command == "prove") {
    report.options = {.seed = read_count(document.at("seed"), "the seed"),
                      .effort = parse_effort(document.at("effort").get<std::string>()),
                      .shard = read_shard(document)};
  } else if (report.command != "replay") {
    throw InputError("it is a result of " + report.command);
  } else if (document.at("results").size() != 1) {
    throw InputError("a replay has exactly one result");
  }
  for (const Json& result : document.at("results"))
    report.results.push_back(read_result(result, report));
  for (const Json& skipped : document.value("skipped", Json::array())) {
    report.skipped.push_back(
        {skipped.at("claim").get<std::string>(), skipped.at("reason").get<std::string>()});
  }
  return report;
}

}  // namespace pathproof::detail
