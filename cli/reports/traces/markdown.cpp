#include <pathproof/cli/reports/gate_text.hpp>
#include <pathproof/cli/reports/traces/markdown.hpp>
#include <pathproof/cli/reports/traces/trace_text.hpp>
#include <pathproof/gate/traces/cost.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

std::string outcome_of(const GateReport& report, const TracedClaim& traced, const Result& result) {
  if (result.verdict == Verdict::refuted && !result.expected) return "**failed**";
  if (result.failures > 0) {
    std::string cause = is_allowed(report.contract.allowed, result.claim)
                            ? "allowed"
                            : "as a consequence of what is allowed";
    if (result.erratum) cause = fmt::format("known erratum {}", *result.erratum);
    return fmt::format("broken ({})", cause);
  }
  const auto lacking = lacking_lines(traced, report.coverage.trace);
  if (result.cases == 0 && !lacking.empty())
    return "not traced: needs `" + join(lacking, "`, `") + "`";
  if (!result.error.empty()) return "inconclusive: " + result.error;
  if (result.exercised == 0) return "not exercised";
  const std::string verdict(verdict_name(result.verdict));
  return result.statement.empty() ? verdict : fmt::format("{}, {}", verdict, traced.part);
}

std::string cell(std::string_view text) {
  std::string escaped;
  for (const char letter : text) escaped += letter == '|' ? "\\|" : std::string(1, letter);
  return escaped;
}

std::string claim_table(const GateReport& report) {
  std::string text =
      "| Claim | In the paper | Result | Cases that exercised it |\n|---|---|---|---:|\n";
  std::string counts;
  const std::vector<Result> claims = report.claims();
  for (std::size_t i = 0; i < claims.size(); ++i) {
    const TracedClaim& traced = report.contract.trace->claims[i];
    const Result& result = claims[i];
    text += fmt::format("| `{}` | {} | {} | {} of {} |\n", result.claim, traced.claim->place,
                        cell(outcome_of(report, traced, result)), with_commas(result.exercised),
                        with_commas(result.cases));
    if (result.points.empty()) continue;
    counts = fmt::format(
        "\nComparisons for each pair, by the program's own counts:\n\n```text\n{}\n```\n",
        cost_table(report.contract.trace->cost.value(), result));
  }
  return text + counts;
}

std::string repeating_command(const GateReport& report) {
  const auto& [arguments, batch, timeout, megabytes] = report.invocation;
  std::vector<std::string> words{fmt::format("{} gate --seed {} --effort {}",
                                             shell_word(report.tool), report.options.seed,
                                             effort_name(report.options.effort))};
  if (std::string flags = contract_text(report.contract); !flags.empty()) words.push_back(flags);
  if (batch) words.emplace_back("--batch");
  if (report.kept_going) words.emplace_back("--keep-going");
  if (timeout) words.push_back(fmt::format("--timeout {}", *timeout));
  if (megabytes) words.push_back(fmt::format("--memory {}", *megabytes));
  if (const Shard shard = report.options.shard; shard.count > 1)
    words.push_back(fmt::format("--shard {}/{}", shard.index, shard.count));
  return join(words, " ") + " -- " + gate_program(report);
}

}  // namespace

std::string gate_markdown(const GateReport& report) {
  std::string text = fmt::format("pathproof {}: **{}**, {}.", report.build.text(),
                                 gate_verdict_name(report.verdict), gate_headline(report));
  if (!report.reason.empty()) text += fmt::format(" That is because {}.", report.reason);
  if (report.awaits_merge()) text += " This is one shard: only merge gives the verdict.";
  if (report.reached < report.planned)
    text += fmt::format(" It did not pass all {}.", quantity(report.planned, "planned case"));
  if (report.contract.trace != nullptr)
    text += fmt::format("\n\n{}\n{}", claim_table(report), trace_meaning(report));
  if (!report.failure) text += fmt::format("\n\nNot tested: {}.", join(report.not_covered(), "; "));
  if (report.replayed) return text + "\n";
  text += fmt::format("\n\nTo repeat the run:\n\n```sh\n{}\n```\n", repeating_command(report));
  if (!report.graphs.empty())
    text += fmt::format("\nIt also had `--graph` for {}.\n", join(report.graphs, ", "));
  return text;
}

}  // namespace pathproof::detail
