#include <pathproof/generators/own_values.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

using OwnKind = OwnParameter::Kind;

std::uint32_t above_least(const OwnParameter& parameter, std::uint32_t steps) {
  return parameter.least + std::min(steps, parameter.most - parameter.least);
}

std::uint32_t last_proved(const OwnParameter& parameter) { return above_least(parameter, 2); }

// A weight matters by how it compares with the lengths of paths, so it is made from theirs.
Exact weight_like_those_of(const EdgeList<Exact>& graph, Random& random) {
  if (graph.edges.empty()) return Exact(random.below(3U));
  const Exact& one = random.pick(graph.edges).weight;
  const Exact& other = random.pick(graph.edges).weight;
  Exact total(1);
  switch (random.below(8U)) {
    case 0:
      return Exact(random.below(2U));
    case 1:
      return std::ranges::min(graph.edges, {}, &Edge<Exact>::weight).weight;
    case 2:
      for (const Edge<Exact>& edge : graph.edges) total = total + edge.weight;
      return total;
    case 3:
      return (one * Exact(1, 2)).floor();
    case 4:
      return one + other;
    case 5:
      return std::max(one, other) - std::min(one, other);
    default:
      return one;
  }
}

OwnParameter::Value drawn_value(const OwnParameter& parameter, const EdgeList<Exact>& graph,
                                Random& random) {
  if (parameter.kind == OwnKind::on_or_off) return random.one_in(2);
  if (parameter.kind == OwnKind::whole)
    return above_least(parameter, random.below(random.one_in(3) ? graph.vertex_count + 2 : 4U));
  if (parameter.kind == OwnKind::weight) {
    const Exact weight = weight_like_those_of(graph, random);
    return parameter.positive && weight == Exact{} ? Exact(1) : weight;
  }
  const unsigned eighths = random.below(9U);
  std::vector<Vertex> members;
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (random.below(8U) < eighths) members.push_back(vertex);
  }
  return members;
}

std::vector<OwnParameter::Value> proved_values(const OwnParameter& parameter, Vertex vertex_count) {
  if (parameter.kind == OwnKind::on_or_off) return {false, true};
  std::vector<OwnParameter::Value> values;
  if (parameter.kind == OwnKind::whole) {
    for (std::uint64_t value = parameter.least; value <= last_proved(parameter); ++value)
      values.emplace_back(static_cast<std::uint32_t>(value));
    return values;
  }
  constexpr Vertex most_vertices = 10;
  if (vertex_count > most_vertices) {
    throw InputError(
        fmt::format("a proof tries every set {0} only on graphs of up to {1} vertices; choose one "
                    "with --param {0}=...",
                    parameter.name, most_vertices));
  }
  for (std::uint32_t bits = 0; bits < 1U << vertex_count; ++bits) {
    std::vector<Vertex> members;
    for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
      if ((bits >> vertex & 1U) != 0) members.push_back(vertex);
    }
    values.emplace_back(std::move(members));
  }
  return values;
}

std::string proved_values_text(const OwnParameter& parameter) {
  const std::string& name = parameter.name;
  if (parameter.is_fixed) return fmt::format("only {}={}", name, parameter.value_text());
  if (parameter.kind == OwnKind::whole)
    return fmt::format("{} from {} to {}", name, parameter.least, last_proved(parameter));
  if (parameter.kind == OwnKind::weight)
    return fmt::format("every real {} {} 0", name, parameter.positive ? ">" : ">=");
  return parameter.kind == OwnKind::on_or_off ? name + " on and off" : "every set " + name;
}

}  // namespace

void draw_own_values(Case& input, Random& random) {
  for (OwnParameter& parameter : input.parameters.own) {
    if (!parameter.value) parameter.value = drawn_value(parameter, input.graph, random);
  }
}

void fix_own_values(Case& input, std::span<const OwnParameter> fixed) {
  for (OwnParameter& parameter : input.parameters.own) {
    const auto found = std::ranges::find(fixed, parameter.name, &OwnParameter::name);
    if (found != fixed.end() && found->is_fixed) parameter = *found;
  }
  input.parameters.keep_vertices_below(input.graph.vertex_count);
}

std::vector<Case> with_every_own_value(const Case& input) {
  std::vector<Case> cases{input};
  for (std::size_t i = 0; i < input.parameters.own.size(); ++i) {
    const OwnParameter& parameter = input.parameters.own[i];
    if (parameter.is_fixed) continue;
    if (parameter.kind == OwnKind::weight) {
      for (Case& each : cases) each.parameters.own[i].unknown = 0;
      continue;
    }
    std::vector<OwnParameter::Value> values = proved_values(parameter, input.graph.vertex_count);
    if (parameter.value && std::ranges::count(values, *parameter.value) == 0)
      values.push_back(*parameter.value);
    for (const Case& earlier : std::exchange(cases, {})) {
      for (const OwnParameter::Value& value : values)
        cases.emplace_back(earlier).parameters.own[i].value = value;
    }
  }
  if (std::ranges::any_of(input.parameters.own, [](const auto& each) { return !each.value; }))
    cases.push_back(input);
  return cases;
}

std::string every_own_value_text(std::span<const OwnParameter> parameters) {
  std::vector<std::string> parts;
  for (const OwnParameter& parameter : parameters) parts.push_back(proved_values_text(parameter));
  if (!std::ranges::all_of(parameters, &OwnParameter::is_fixed))
    parts.emplace_back("and the solver's own choice");
  return join(parts, ", ");
}

std::string fixed_values_text(std::vector<OwnParameter> parameters) {
  const bool has_set = std::ranges::any_of(parameters, [](const OwnParameter& each) {
    return each.is_fixed && each.kind == OwnKind::vertices;
  });
  return Parameters{.own = std::move(parameters)}.to_string() +
         (has_set ? ", less any vertex that a graph lacks" : "");
}

}  // namespace pathproof::detail
