#include <pathproof/cli/reports/traces/trace_text.hpp>
#include <pathproof/gate/traces/cost.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

using Strings = std::vector<std::string>;

void add_list(const char* lead, const Strings& items, std::vector<GateLine>& lines,
              std::string_view separator = ", ") {
  if (!items.empty()) lines.push_back({lead, join(items, separator)});
}

void add_erratum(const Erratum& erratum, const std::vector<Result>& claims,
                 std::vector<GateLine>& lines) {
  Strings broken;
  const Witness* witness = nullptr;
  for (const Result& claim : claims) {
    if (claim.erratum != erratum.number) continue;
    broken.push_back(fmt::format("{} ({})", claim.claim, quantity(claim.failures, "case")));
    if (witness == nullptr && claim.witness) witness = &*claim.witness;
  }
  if (broken.empty()) return;
  lines.push_back(
      {"erratum", fmt::format("it has known erratum {} of the printed pseudocode, which "
                              "breaks {}. With --strict this fails, and is shrunk",
                              erratum.number, join(broken, ", "))});
  if (witness != nullptr) add_explanation(witness->explanation, lines);
  lines.push_back({"repair", fmt::format("{} ({})", erratum.repair, erratum.effect)});
}

void add_allowed(const Contract& contract, const std::vector<Result>& claims,
                 std::vector<GateLine>& lines) {
  Strings consequences;
  for (const Result& claim : claims) {
    if (claim.failures == 0 || claim.erratum) continue;
    const std::string cases = quantity(claim.failures, "case");
    if (!is_allowed(contract.allowed, claim.claim)) {
      consequences.push_back(fmt::format("{} ({})", claim.claim, cases));
    } else if (contract.trace->measures(claim.claim)) {
      lines.push_back({"allowed", claim.claim + " is broken: the counts above keep rising with M"});
    } else {
      lines.push_back({"allowed", fmt::format("{} is broken in {}", claim.claim, cases)});
      if (claim.witness) add_explanation(claim.witness->explanation, lines);
    }
  }
  if (consequences.empty()) return;
  lines.push_back({"allowed", "as a consequence, so are " + join(consequences, ", ")});
}

bool shows_cost(const TracedClaim& traced, const TraceTally& tally, const Result& result) {
  return result.cases > 0 || !result.error.empty() || lacking_lines(traced, tally).empty();
}

void add_cost(const TracedCost& cost, const Result& result, std::vector<GateLine>& lines) {
  std::string text = result.claim;
  if (!result.error.empty()) {
    text += " is inconclusive: " + result.error;
  } else if (result.points.empty()) {
    text += " was not measured in this run";
  } else {
    text += fmt::format(" is {} comparisons for each pair. They are the program's own counts",
                        result.failures > 0 ? "judged on these" : "consistent with these");
  }
  lines.push_back({"cost", std::move(text)});
  if (!result.points.empty()) lines.push_back({"table", cost_table(cost, result), true});
}

void add_claims(const TracedPaper& paper, const TraceTally& tally,
                const std::vector<Result>& claims, std::vector<GateLine>& lines) {
  Strings held;
  Strings untested;
  Strings in_part;
  // For the lines that no trace had, what they would add.
  std::map<std::string, Strings> additions;
  for (std::size_t i = 0; i < claims.size(); ++i) {
    const TracedClaim& traced = paper.claims[i];
    const Result& result = claims[i];
    if (paper.measures(result.claim) && shows_cost(traced, tally, result)) continue;
    if (const Strings lacking = lacking_lines(traced, tally); !lacking.empty()) {
      additions[join(lacking, " and ")].push_back(result.claim);
      continue;
    }
    if (result.verdict == Verdict::held) held.push_back(result.claim);
    if (result.exercised == 0) untested.push_back(result.claim);
    if (result.statement.empty() || result.exercised == 0) continue;
    in_part.push_back(fmt::format("{}, {}", result.claim, traced.part));
    if (!traced.whole_with.empty())
      additions[std::string(traced.whole_with)].push_back("the rest of " + result.claim);
  }
  add_list("held", held, lines);
  add_list("in part", in_part, lines, "; ");
  if (!untested.empty()) lines.push_back({"untested", "no case exercised " + join(untested, ", ")});
  for (const auto& [line, added] : additions) {
    lines.push_back({"too thin", fmt::format("{} lines would add {}", line, join(added, ", "))});
  }
}

void add_branches(const TracedPaper& paper, const TraceTally& tally, std::vector<GateLine>& lines) {
  Strings reached;
  Strings missed;
  for (const std::string_view branch : paper.branches) {
    const auto seen = tally.branches.find(std::string(branch));
    if (seen == tally.branches.end()) {
      missed.emplace_back(branch);
    } else if (branch == paper.goal) {
      reached.push_back(fmt::format("{} ({}, of up to {})", branch, quantity(seen->second, "case"),
                                    quantity(tally.largest_at_goal, "vertex", "vertices")));
    } else {
      reached.push_back(fmt::format("{} ({})", branch, with_commas(seen->second)));
    }
  }
  add_list("reached", reached, lines);
  if (!missed.empty()) lines.push_back({"never", "no trace showed " + join(missed, ", ")});
}

}  // namespace

void add_trace_evidence(const GateReport& report, std::vector<GateLine>& lines) {
  if (report.contract.trace == nullptr) return;
  const TracedPaper& paper = *report.contract.trace;
  const TraceTally& tally = report.coverage.trace;
  const std::vector<Result> claims = report.claims();
  std::string traced = quantity(tally.traced, "case");
  if (tally.exact < tally.traced) {
    traced += fmt::format(", {} of them judged exactly, and the rest {}", with_commas(tally.exact),
                          paper.inexact);
  }
  // The replay of a cost has only its measurement.
  if (tally.traced > 0 || tally.claims.empty()) {
    lines.push_back({"traced", std::move(traced)});
    add_claims(paper, tally, claims, lines);
    add_branches(paper, tally, lines);
  }
  for (std::size_t i = 0; i < claims.size(); ++i) {
    if (paper.measures(claims[i].claim) && shows_cost(paper.claims[i], tally, claims[i]))
      add_cost(paper.cost.value(), claims[i], lines);
  }
  add_allowed(report.contract, claims, lines);
  for (const Erratum* erratum : paper.errata) add_erratum(*erratum, claims, lines);
}

std::string trace_meaning(const GateReport& report) {
  const TracedPaper& paper = *report.contract.trace;
  if (report.misses_goal() && report.verdict == GateVerdict::passed) {
    return fmt::format(
        "This is no evidence that it runs the paper's algorithm. With the departure that was "
        "allowed, {}.",
        paper.without_goal);
  }
  return fmt::format(
      "This is evidence about the distances and the trace, on these cases. It is no proof. A trace "
      "cannot show {}, work that it leaves out, or that the distances came from it.",
      paper.unseen);
}

}  // namespace pathproof::detail
