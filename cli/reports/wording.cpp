#include <pathproof/cli/reports/wording.hpp>
#include <pathproof/model/text.hpp>
#include <pathproof/properties/registry.hpp>

#include <fmt/core.h>

namespace pathproof::detail {
namespace {

std::vector<Explanation::Line> input_lines(const Witness& witness) {
  const Case& input = witness.input;
  if (witness.sample)
    return {{"sample", fmt::format("seed {}, effort {}", witness.sample->seed,
                                   effort_name(witness.sample->effort))}};
  if (input.graph.vertex_count == 0) return {{"input", quantity(input.steps.size(), "step")}};
  const std::string parameters = input.parameters.to_string();
  std::vector<Explanation::Line> lines{
      {"graph", fmt::format("{}{}, source {}{}{}",
                            size_text(input.graph.vertex_count, input.graph.edges.size()),
                            input.undirected ? " (undirected)" : "", input.source,
                            parameters.empty() ? "" : ", ", parameters)}};
  constexpr std::size_t most_listed = 24;
  std::vector<std::string> edges;
  if (input.graph.edges.size() <= most_listed) {
    for (const auto& [from, to, weight] : input.graph.edges) {
      edges.push_back(
          fmt::format("{}{}{}:{}", from, input.undirected ? '-' : '>', to, weight.to_string()));
    }
  }
  if (!edges.empty()) lines.push_back({"edges", join(edges, " ")});
  if (input.parameters.transform == true)
    lines.push_back({"note", "a step of the solver names vertices of the transformed graph"});
  return lines;
}

std::string figure(double value) {
  return value >= 1000 ? with_commas(static_cast<std::uint64_t>(value))
                       : fmt::format("{:.4g}", value);
}

}  // namespace

std::string standing(const Result& result) {
  if (result.verdict == Verdict::held && result.witness) return "the example";
  if (result.verdict != Verdict::refuted) return "";
  if (!result.erratum) return "not a known erratum";
  return fmt::format("known erratum {}; distances are still right", *result.erratum);
}

std::vector<Explanation::Line> witness_lines(const Result& result, bool partial) {
  const Witness& witness = *result.witness;
  std::vector<Explanation::Line> lines = input_lines(witness);
  lines.insert(lines.end(), witness.explanation.lines.begin(), witness.explanation.lines.end());
  if (result.fewest && !partial) {
    lines.push_back({"least", fmt::format("within the bound, it fails on no graph with fewer than "
                                          "{}, and on none with fewer than {}",
                                          quantity(result.fewest->vertices, "vertex", "vertices"),
                                          quantity(result.fewest->edges, "edge"))});
  }
  const Check* check = find_check(papers(), result.claim, result.subject);
  if (check != nullptr && check->erratum != nullptr)
    lines.push_back({"repair", std::string(check->erratum->repair)});
  if (!witness.file.empty()) lines.push_back({"replay", "pathproof replay " + witness.file});
  return lines;
}

std::string counts_text(const Result& result) {
  if (result.bound) {
    return fmt::format("{} of {}", with_commas(result.exercised), with_commas(result.branches));
  }
  if (result.cases == 0) return result.verdict == Verdict::proved ? "any size" : "";
  return fmt::format("{} of {}", with_commas(result.exercised), with_commas(result.cases));
}

std::string point_text(const Point& point) {
  std::string text =
      fmt::format("{} at {}: {}", point.series, figure(point.size), figure(point.value));
  if (point.low && point.high)
    text += fmt::format(" ({} to {})", figure(*point.low), figure(*point.high));
  if (point.limit) text += ", against " + figure(*point.limit);
  return text;
}

std::string doubt(const Result& result) {
  if (!result.error.empty()) return result.error;
  if (result.exercised == 0) return "no run met its premises";
  if (result.bound) return "these are not all the graphs of the bound";
  if (result.failures > 0) return "a failure could not be repeated";
  return "the search did not find the known erratum; try more --effort";
}

std::string summary(const Report& report) {
  std::map<std::pair<Verdict, bool>, std::size_t> counts;
  for (const Result& result : report.results) ++counts[{result.verdict, result.expected}];
  std::vector<std::string> parts;
  for (const auto& [kind, count] : counts) {
    const auto [verdict, expected] = kind;
    const std::string_view note = expected ? " as expected" : " unexpectedly";
    parts.push_back(fmt::format("{} {}{}", count, verdict_name(verdict),
                                verdict == Verdict::refuted ? note : ""));
  }
  std::string text = parts.empty() ? "Nothing was checked." : join(parts, ", ") + ".";
  if (const Shard shard = report.options.shard; shard.count > 1) {
    text += fmt::format(" This is shard {} of {}: only merge gives the verdicts.", shard.index,
                        shard.count);
  }
  return text;
}

}  // namespace pathproof::detail
