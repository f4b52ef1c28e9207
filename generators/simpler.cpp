// The order in which the shrinker descends.
#include <pathproof/generators/shrink.hpp>

#include <tuple>

namespace pathproof::detail {
namespace {

auto coarse_size(const Case& input) {
  const Parameters& parameters = input.parameters;
  std::size_t arguments = 0;
  for (const Step& step : input.steps) arguments += step.arguments.size();
  std::size_t asked = 0;
  for (const Query& query : input.queries) asked += query.sources.size() + (query.bound ? 1 : 0);
  // An unset parameter is plainer than any value, except that the transform is on by default.
  return std::tuple(input.graph.vertex_count, input.graph.edges.size(), input.queries.size(), asked,
                    input.steps.size(), arguments, parameters.transform.value_or(true),
                    parameters.k, parameters.t, parameters.sample ? parameters.sample->size() : 0,
                    parameters.seed, input.source);
}

// Whole numbers are plainer than fractions; fractions are ranked by how long they are to write.
std::pair<std::size_t, Exact> intricacy(const Exact& weight) {
  return {weight == weight.floor() ? 0 : weight.to_string().size(), weight};
}

// A value is plainer than none, so that a witness says what the solver took.
std::vector<std::tuple<bool, std::size_t, Exact>> own_intricacy(const Case& input) {
  std::vector<std::tuple<bool, std::size_t, Exact>> all;
  for (const OwnParameter& parameter : input.parameters.own) {
    const auto measure = []<class Value>(const Value& value) -> std::pair<std::size_t, Exact> {
      if constexpr (std::same_as<Value, Exact>) {
        return intricacy(value);
      } else if constexpr (std::integral<Value>) {
        return {value, {}};
      } else {
        return {value.size(), {}};
      }
    };
    const auto [size, weight] = std::visit(measure, parameter.value.value_or(false));
    all.emplace_back(!parameter.value, size, weight);
  }
  return all;
}

}  // namespace

bool simpler(const Case& a, const Case& b) {
  if (const auto order = coarse_size(a) <=> coarse_size(b); std::is_neq(order)) {
    return std::is_lt(order);
  }
  for (std::size_t i = 0; i < a.graph.edges.size(); ++i) {
    const Exact& mine = a.graph.edges[i].weight;
    const Exact& theirs = b.graph.edges[i].weight;
    if (mine != theirs) return intricacy(mine) < intricacy(theirs);
  }
  for (std::size_t i = 0; i < a.queries.size(); ++i) {
    const Exact mine = a.queries[i].bound.value_or(Exact{});
    const Exact theirs = b.queries[i].bound.value_or(Exact{});
    if (mine != theirs) return intricacy(mine) < intricacy(theirs);
  }
  return std::pair(own_intricacy(a), a.choices) < std::pair(own_intricacy(b), b.choices);
}

}  // namespace pathproof::detail
