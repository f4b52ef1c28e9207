#include <pathproof/cli/reports/wording.hpp>
#include <pathproof/model/text.hpp>

#include <fmt/core.h>

namespace pathproof::detail {
namespace {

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

std::string extent_text(const Result& result) {
  if (result.bound) {
    return fmt::format("{} branches exercised, on {}", counts_text(result),
                       quantity(result.graphs, "graph"));
  }
  return counts_text(result) + (result.cases > 0 ? " cases exercised" : "");
}

std::vector<std::string> caveats(const Result& result) {
  std::vector<std::string> notes;
  if (!result.statement.empty()) notes.push_back("Checked as: " + result.statement);
  if (result.verdict == Verdict::inconclusive || !result.error.empty())
    notes.push_back("In doubt: " + doubt(result));
  if (result.erratum &&
      (result.verdict == Verdict::held || result.verdict == Verdict::proved_bounded)) {
    notes.push_back(fmt::format("Known erratum {} breaks it on inputs that this run did not cover.",
                                *result.erratum));
  }
  return notes;
}

bool is_partial(const Report& report) {
  return report.given_graph || report.options.shard.count > 1;
}

std::string spent_witness_text(const Result& result) {
  return fmt::format("this witness no longer shows anything about {} on {}", result.claim,
                     result.subject);
}

std::string point_text(const Point& point) {
  std::string text =
      fmt::format("{} at {}: {}", point.series, figure(point.size), figure(point.value));
  if (point.low && point.high)
    text += fmt::format(" ({} to {})", figure(*point.low), figure(*point.high));
  if (point.limit) text += ", against " + figure(*point.limit);
  return text;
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
