#include <pathproof/audit/runner/given_graph.hpp>
#include <pathproof/audit/runner/tally.hpp>
#include <pathproof/audit/traces/traced_paper.hpp>
#include <pathproof/generators/own_values.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>
#include <fnmatch.h>

namespace pathproof::detail {

std::string Place::text() const {
  std::string text(part);
  if (first > 0 && first == last) text += fmt::format(", line {}", first);
  if (first < last)
    text += fmt::format(", lines {} {} {}", first, last == first + 1 ? "and" : "to", last);
  return what.empty() ? text : fmt::format("{}: {}", text, what);
}

std::string TracedPaper::line_names() const {
  std::vector<std::string> names;
  names.reserve(lines.size());
  for (const LineKind& line : lines) names.emplace_back(line.name);
  return join(names, ", ");
}

bool is_allowed(std::span<const std::string> globs, std::string_view claim) {
  return std::ranges::any_of(globs, [&](const std::string& glob) {
    return fnmatch(glob.c_str(), std::string(claim).c_str(), 0) == 0;
  });
}

void TraceTally::add(const TraceTally& other) {
  for (const Result& part : other.claims) {
    add_result(claims, part);
    Result& whole = *std::ranges::find(claims, part.claim, &Result::claim);
    // A claim that breaks for two causes is marked with the one that its witness shows.
    const auto step = [](const Result& result) {
      return result.witness->explanation.lines[0].text;
    };
    if (whole.witness ? part.witness && step(part) == step(whole) : !whole.erratum)
      whole.erratum = part.erratum;
  }
  for (const auto& [name, cases] : other.lines) lines[name] += cases;
  for (const auto& [name, cases] : other.branches) branches[name] += cases;
  traced += other.traced;
  exact += other.exact;
  largest_at_goal = std::max(largest_at_goal, other.largest_at_goal);
}

const TracedPaper& find_traced_paper(TracedPapers among, std::string_view name) {
  const auto found = std::ranges::find(among, name, &TracedPaper::name);
  if (found != among.end()) return **found;
  throw InputError(
      fmt::format("no paper with a trace is called '{}'; {}", name,
                  among.empty() ? "this program has none" : "choose from " + traced_names(among)));
}

std::string traced_names(TracedPapers among) {
  std::vector<std::string> names;
  for (const TracedPaper* paper : among) names.emplace_back(paper->name);
  return join(names, ", ");
}

Parameters swept_parameters(const TracedPaper& paper, const Case& input) {
  if (paper.sweep == nullptr && paper.parameters.empty()) return {};
  Random random(graph_digest(input));
  if (paper.sweep != nullptr) return paper.sweep(random, input.graph.vertex_count);
  Case drawn{.graph = input.graph};
  drawn.parameters.declare(paper.parameters);
  draw_own_values(drawn, random);
  // A batch needs a process for each list of arguments, so large values are rounded to a few.
  for (OwnParameter& parameter : drawn.parameters.own) {
    auto* weight = parameter.as<Exact>();
    if (weight == nullptr || *weight < Exact(16)) continue;
    Exact power(16);
    while (power * Exact(16) <= *weight) power = power * Exact(16);
    *weight = power;
  }
  return drawn.parameters;
}

std::vector<std::string> swept_names(const TracedPaper& paper) {
  const Parameters swept = swept_parameters(paper, {.graph = {1, {}}});
  std::vector<std::string> names;
  if (swept.k) names.emplace_back("k");
  if (swept.t) names.emplace_back("t");
  for (const OwnParameter& parameter : swept.own) names.push_back(parameter.name);
  return names;
}

std::vector<std::string> lacking_lines(const TracedClaim& claim, const TraceTally& tally) {
  std::vector<std::string> lacking;
  for (const std::string_view line : claim.needs) {
    if (!tally.lines.contains(std::string(line))) lacking.emplace_back(line);
  }
  return lacking;
}

std::vector<Result> claim_results(const TracedPaper& paper, const TraceTally& tally) {
  std::vector<Result> results;
  for (const TracedClaim& traced : paper.claims) {
    const auto seen = std::ranges::find(tally.claims, traced.claim->id, &Result::claim);
    Result result = seen != tally.claims.end()
                        ? *seen
                        : Result{.claim = std::string(traced.claim->id), .subject = "program"};
    decide(result, *traced.claim, Search::given_input);
    result.expected = result.verdict != Verdict::inconclusive;
    if (const auto lacking = lacking_lines(traced, tally); !lacking.empty() && result.cases == 0) {
      result.evidence = {"Not checked: it needs " + join(lacking, " and ") + " lines."};
    } else if (!traced.part.empty() && !tally.lines.contains(std::string(traced.whole_with))) {
      result.statement =
          std::string(traced.claim->statement) + " Checked " + std::string(traced.part) + ".";
    }
    results.push_back(std::move(result));
  }
  return results;
}

}  // namespace pathproof::detail
