#include <pathproof/audit/runner/witnesses.hpp>
#include <pathproof/cli/reports/digest.hpp>
#include <pathproof/cli/reports/outcome.hpp>
#include <pathproof/cli/reports/wording.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <set>

namespace pathproof::detail {
namespace {

// Fewer vertices, fewer edges, and then whole weights, which a reader can add up.
auto plainness(const Result& result) {
  const EdgeList<Exact>& graph = result.witness->input.graph;
  const auto is_fraction = [](const Edge<Exact>& edge) {
    return edge.weight != edge.weight.floor();
  };
  return std::tuple(graph.vertex_count, graph.edges.size(),
                    std::ranges::any_of(graph.edges, is_fraction));
}

// A claim that a second erratum breaks as well has a repair of its own, and its witness may show
// only that second one. So the witness is taken from the claims with the commonest repair.
const Result* smallest_of(const Catalog& catalog, const Results& results) {
  const auto erratum = [&](const Result* result) { return erratum_of(catalog, *result); };
  const auto sharing = [&](const Result* result) {
    return std::ranges::count(results, erratum(result), erratum);
  };
  return std::ranges::min(results, [&](const Result* a, const Result* b) {
    if (sharing(a) != sharing(b)) return sharing(a) > sharing(b);
    if (a->witness->sample || b->witness->sample) return !a->witness->sample;
    if (plainness(*a) != plainness(*b)) return plainness(*a) < plainness(*b);
    return is_better_witness(a->witness->input, b->witness->input);
  });
}

// Empty if the result is decided.
std::string why_undecided(const Result& result) {
  if (result.verdict == Verdict::inconclusive) return "Inconclusive: " + doubt(result);
  if (!result.error.empty()) return "In doubt: " + result.error;
  if (result.verdict == Verdict::not_checkable) return "Not checkable by any finite experiment";
  if (!result.erratum || result.verdict == Verdict::refuted) return "";
  return fmt::format("Passed only within this run: known erratum {} breaks them on other inputs",
                     *result.erratum);
}

std::vector<Undecided> undecided_in(const Report& report) {
  std::vector<Undecided> all;
  const auto add = [&](const std::string& reason, std::string what) {
    auto group = std::ranges::find(all, reason, &Undecided::reason);
    if (group == all.end()) group = all.insert(group, {reason, {}});
    group->what.push_back(std::move(what));
  };
  for (const Result& result : report.results) {
    if (const std::string reason = why_undecided(result); !reason.empty())
      add(reason, result.claim + " on " + result.subject);
  }
  for (const auto& [claim, reason] : report.skipped) add("Not checked: " + reason, claim);
  return all;
}

}  // namespace

Digest digest_of(const Catalog& catalog, const Report& report) {
  Digest digest{.undecided = undecided_in(report)};
  std::set<Verdict> verdicts;
  for (const auto& [title, claims] : claim_groups(catalog, report)) {
    PaperTotals totals{title};
    std::map<int, Results> errata;
    for (const Result& result : report.results) {
      if (std::ranges::count(claims, result.claim, &Claim::id) == 0) continue;
      ++totals.results[result.verdict];
      verdicts.insert(result.verdict);
      if (result.verdict != Verdict::refuted || !result.witness) continue;
      const bool known = result.erratum && exit_for(report, result) == Exit::ok;
      (known ? errata[*result.erratum] : digest.unexpected).push_back(&result);
    }
    if (!totals.results.empty()) digest.totals.push_back(std::move(totals));
    for (const auto& [number, results] : errata)
      digest.errata.push_back(
          {results, smallest_of(catalog, results), number == errata.begin()->first});
  }
  for (const Result& result : report.results) {
    if (result.counter_model &&
        std::ranges::count(digest.countered, result.error, &Result::error) == 0)
      digest.countered.push_back(&result);
  }
  digest.verdicts = {verdicts.begin(), verdicts.end()};
  return digest;
}

std::string erratum_heading(const Catalog& catalog, const FoundErratum& erratum) {
  std::set<std::string> claims;
  std::set<std::string> subjects;
  for (const Result* result : erratum.results) {
    claims.insert(result->claim);
    subjects.insert(result->subject);
  }
  const Erratum* known = erratum_of(catalog, *erratum.smallest);
  const std::string_view effect = known != nullptr ? known->effect : "";
  return fmt::format(
      "Known erratum {} refutes {} on {}{}{}", *erratum.smallest->erratum,
      quantity(claims.size(), "claim"),
      subjects.size() == 1 ? *subjects.begin() : quantity(subjects.size(), "subject"),
      effect.empty() ? "" : "; ", effect);
}

std::string headline(const Report& report, const Digest& digest) {
  if (digest.errata.empty()) return summary(report);
  return fmt::format("Found {}. {}",
                     quantity(digest.errata.size(), "known erratum", "known errata"),
                     summary(report));
}

}  // namespace pathproof::detail
