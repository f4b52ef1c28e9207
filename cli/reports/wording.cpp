#include <pathproof/cli/reports/wording.hpp>
#include <pathproof/model/text.hpp>

#include <fmt/core.h>

namespace pathproof::detail {

std::string standing(const Result& result) {
  if (result.verdict == Verdict::held && result.witness) return "the example";
  if (result.verdict != Verdict::refuted) return "";
  if (!result.erratum) return "not a known erratum";
  return fmt::format("known erratum {}; distances are still right", *result.erratum);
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
      fmt::format("{} at {}: {}", point.series, figure_text(point.size), figure_text(point.value));
  if (point.low && point.high)
    text += fmt::format(" ({} to {})", figure_text(*point.low), figure_text(*point.high));
  if (point.limit) text += ", against " + figure_text(*point.limit);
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
