#include <pathproof/audit/results/stored.hpp>
#include <pathproof/formats/text/output_file.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/random.hpp>
#include <pathproof/model/text/parse.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

// Far above any witness that a run saves, and low enough that a damaged count cannot fill memory.
constexpr std::uint64_t most_stored_vertices = 100'000'000;

auto vertex_form(Vertex vertex_count) {
  return [vertex_count](Archive& archive, Vertex& vertex) {
    if (archive.reading() && vertex_count == 0)
      throw InputError("it names a vertex, but has no graph");
    CountForm{.most = vertex_count - 1U, .what = "a vertex"}(archive, vertex);
  };
}

Exact parse_stored_weight(const std::string& text) {
  Exact weight = parse_number("a weight", text);
  if (weight.is_negative()) throw InputError(fmt::format("the weight '{}' is negative", text));
  return weight;
}

// Of JSON's numbers only an integer is sure to be exact.
void weight_form(Archive& archive, Exact& weight) {
  if (archive.has_integer()) {
    weight = parse_stored_weight(archive.literal());
  } else {
    text_form(&Exact::to_string, parse_stored_weight)(archive, weight);
  }
}

void graph_fields(Archive& archive, Case& input) {
  Vertex& n = input.graph.vertex_count;
  archive.required("vertices", n, CountForm{1, most_stored_vertices, "the number of vertices"});
  archive.unless_empty("undirected", input.undirected);
  archive.required("edges", input.graph.edges, list_form([n](Archive& row, Edge<Exact>& edge) {
                     row.item(0, edge.from, vertex_form(n));
                     row.item(1, edge.to, vertex_form(n));
                     row.item(2, edge.weight, weight_form);
                   }));
}

void query_fields(Archive& archive, Query& query, Vertex vertex_count) {
  archive.required("sources", query.sources, list_form(vertex_form(vertex_count)));
  if (query.sources.empty()) throw InputError("it has no source");
  archive.optional("target", query.target, vertex_form(vertex_count));
  archive.optional("bound", query.bound, weight_form);
}

void step_form(Archive& row, Step& step) {
  row.item(0, step.name);
  step.arguments.resize(row.length(1 + step.arguments.size()) - 1);
  for (std::size_t i = 0; i < step.arguments.size(); ++i) row.item(1 + i, step.arguments[i]);
}

// The type of the JSON value tells the kind, so a result opens without its paper.
void own_value_form(Archive& archive, OwnParameter::Value& value, Vertex vertex_count) {
  if (archive.reading()) {
    const std::string text = archive.literal();
    if (archive.has_integer()) {
      value = std::uint32_t{0};
    } else if (text == "true" || text == "false") {
      value = false;
    } else if (text.starts_with('[')) {
      value = std::vector<Vertex>();
    } else {
      value = Exact{};
    }
  }
  if (auto* whole = std::get_if<std::uint32_t>(&value)) CountForm{}(archive, *whole);
  if (auto* weight = std::get_if<Exact>(&value)) weight_form(archive, *weight);
  if (auto* on = std::get_if<bool>(&value)) archive.value(*on);
  if (auto* set = std::get_if<std::vector<Vertex>>(&value))
    list_form(vertex_form(vertex_count))(archive, *set);
}

void own_parameter_fields(Archive& archive, std::vector<OwnParameter>& own, Vertex vertex_count) {
  for (const std::string& name : archive.keys()) own.push_back({.name = name, .value = false});
  for (OwnParameter& parameter : own) {
    if (!parameter.value) continue;
    archive.nested(parameter.name,
                   [&] { own_value_form(archive, *parameter.value, vertex_count); });
    parameter.kind = static_cast<OwnParameter::Kind>(parameter.value->index());
  }
}

void explanation_line_form(Archive& row, Explanation::Line& line) {
  row.item(0, line.lead);
  row.item(1, line.text);
}

void sample_fields(Archive& archive, RunOptions& options) {
  archive.required("seed", options.seed);
  archive.required("effort", options.effort, text_form(effort_name, parse_effort));
}

void shard_fields(Archive& archive, Shard& shard) {
  archive.required("index", shard.index, CountForm{.least = 1, .what = "the shard"});
  archive.required("count", shard.count, CountForm{.least = 1, .what = "the number of shards"});
  if (archive.reading() && shard.index > shard.count) {
    throw InputError(
        fmt::format("the shard must be from 1 to {}, not {}", shard.count, shard.index));
  }
}

}  // namespace

void read_stored(const std::string& path, std::string_view kind,
                 const std::function<void(const Json&)>& read) {
  read_json_file(path, kind, [&](const Json& document) {
    Archive::read(document, format_field);
    read(document);
  });
}

std::string save_by_content(const std::filesystem::path& folder, const std::string& text) {
  const auto path = folder / fmt::format("{:08x}.json", derive_seed(0, text) >> 32U);
  write_file(path, text);
  return path.string();
}

void format_field(Archive& archive) {
  constexpr std::int64_t current = 1;
  std::int64_t stored = current;
  archive.required("format", stored);
  if (stored != current) {
    throw InputError(
        fmt::format("it has format {}, and this version reads format {}", stored, current));
  }
}

void header_fields(Archive& archive, std::string& command, Build& build) {
  format_field(archive);
  archive.required("command", command);
  archive.required("version", build.version);
  archive.required("build", build.digest);
}

void write_header(Archive& archive, std::string command, Build build) {
  header_fields(archive, command, build);
}

void run_fields(Archive& archive, RunOptions& options) {
  sample_fields(archive, options);
  archive.written_if(options.shard.count > 1, "shard", options.shard, shard_fields);
}

void parameter_fields(Archive& archive, Parameters& parameters, Vertex vertex_count) {
  constexpr std::string_view sample_key = "R";
  constexpr std::string_view own_key = "own";
  Parameters::for_each_setting(parameters,
                               [&](std::string_view name, const auto& field, auto... /*limits*/) {
                                 if (field) archive.output(name, setting_value(*field));
                               });
  // Those are read as --param reads them, with its names and limits.
  for (const std::string& name : archive.keys()) {
    if (name != sample_key && name != own_key)
      archive.nested(name, [&] { parameters.assign(name + "=" + archive.literal()); });
  }
  archive.optional(sample_key, parameters.sample, list_form(vertex_form(vertex_count)));
  const bool has_own = std::ranges::any_of(
      parameters.own, [](const OwnParameter& each) { return each.value.has_value(); });
  archive.written_if(has_own, own_key, parameters.own,
                     [&](Archive& object, std::vector<OwnParameter>& own) {
                       own_parameter_fields(object, own, vertex_count);
                     });
}

void case_fields(Archive& archive, Case& input) {
  constexpr std::string_view steps_key = "steps";
  const Vertex& n = input.graph.vertex_count;
  if (archive.reading() ? !archive.has_items(steps_key) : n > 0) {
    archive.required("graph", input, graph_fields);
    archive.required("source", input.source, vertex_form(n));
    archive.optional("target", input.target, vertex_form(n));
    archive.unless_empty("queries", input.queries, list_form([n](Archive& object, Query& query) {
                           query_fields(object, query, n);
                         }));
    if (!input.queries.empty()) input.source = input.queries.back().sources.front();
  }
  archive.written_if(true, "parameters", input.parameters,
                     [n](Archive& object, Parameters& set) { parameter_fields(object, set, n); });
  archive.unless_empty("choices", input.choices);
  archive.unless_empty(steps_key, input.steps, list_form(step_form));
}

void explanation_fields(Archive& archive, Explanation& explanation) {
  archive.written_if(true, "explanation", explanation.lines, list_form(explanation_line_form));
  archive.unless_empty("marked", explanation.marked);
}

void witness_fields(Archive& archive, Witness& witness) {
  archive.required("claim", witness.claim);
  archive.required("subject", witness.subject);
  archive.optional("sample", witness.sample, sample_fields);
  if (!witness.sample) case_fields(archive, witness.input);
  explanation_fields(archive, witness.explanation);
}

std::string witness_json(Witness witness) {
  return Archive::write([&](Archive& archive) {
    format_field(archive);
    witness_fields(archive, witness);
  });
}

Witness read_witness(const Json& document) {
  Witness witness;
  Archive::read(document, [&](Archive& archive) { witness_fields(archive, witness); });
  return witness;
}

void save_witness(const std::filesystem::path& folder, Witness& witness) {
  witness.file = save_by_content(folder, witness_json(witness));
}

}  // namespace pathproof::detail
