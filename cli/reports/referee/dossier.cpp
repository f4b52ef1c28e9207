#include <pathproof/cli/reports/referee/dossier.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <set>

namespace pathproof::detail {
namespace {

std::size_t kind_of(const Exhibit& exhibit) {
  if (exhibit.report->command != "prove") return 0;
  return exhibit.result->bound ? 1 : 2;
}

bool has_own_axioms(const Result& result) {
  return std::ranges::any_of(result.axioms, &Axiom::own);
}

auto strength_of(const Exhibit& exhibit) {
  const Result& result = *exhibit.result;
  const Verdict verdict = result.verdict;
  return std::tuple(verdict == Verdict::refuted, verdict == Verdict::refuted && !result.expected,
                    verdict != Verdict::inconclusive, verdict != Verdict::not_checkable,
                    result.structure == "checked", !has_own_axioms(result),
                    -std::ssize(exhibit.qualifications()), result.graphs, result.exercised);
}

bool is_contradicted(const Dossier& dossier, const Result& result) {
  const auto refutes = [&](const Result& other) {
    return other.verdict == Verdict::refuted && other.claim == result.claim &&
           other.subject == result.subject;
  };
  return result.verdict != Verdict::refuted &&
         std::ranges::any_of(dossier.reports, [&](const Report& report) {
           return std::ranges::any_of(report.results, refutes);
         });
}

std::vector<EvidenceRow> rows_for(const Catalog& catalog, const Dossier& dossier,
                                  const Claim& claim) {
  std::vector<EvidenceRow> rows;
  for (const Report& report : dossier.reports) {
    for (const Result& result : report.results) {
      if (result.claim != claim.id) continue;
      const Version version = version_of(catalog.papers, claim.id, result.subject);
      auto row = std::ranges::lower_bound(rows, version, {}, &EvidenceRow::version);
      if (row == rows.end() || row->version != version) row = rows.insert(row, {version, {}});
      const Exhibit exhibit{&report, &result, is_contradicted(dossier, result)};
      std::vector<Exhibit>& rivals = row->exhibits.at(kind_of(exhibit));
      rivals.insert(
          std::ranges::upper_bound(rivals, strength_of(exhibit), std::greater{}, strength_of),
          exhibit);
    }
  }
  return rows;
}

}  // namespace

std::vector<std::string> Exhibit::qualifications() const {
  std::vector<std::string> notes = caveats(*result);
  if (is_contradicted) notes.emplace_back("Another run refuted it, on a case that this one lacks.");
  if (report->given_graph) notes.emplace_back("On one given graph only.");
  if (has_own_axioms(*result))
    notes.emplace_back("It rests on axioms of its own, which you must trust.");
  return notes;
}

std::vector<PaperEvidence> evidence_in(const Catalog& catalog, const Dossier& dossier) {
  std::vector<PaperEvidence> papers;
  const auto add = [&](const ClaimGroup& group) {
    PaperEvidence paper{std::string(group.title)};
    for (const Claim& claim : group.claims)
      paper.claims.push_back({claim, rows_for(catalog, dossier, claim)});
    if (std::ranges::any_of(paper.claims,
                            [](const ClaimEvidence& each) { return !each.rows.empty(); }))
      papers.push_back(std::move(paper));
  };
  std::vector<ClaimGroup> groups = claim_groups(catalog, {});
  std::vector<Claim>& unknown = groups.back().claims;
  for (const Report& report : dossier.reports) {
    const std::vector<ClaimGroup> own = claim_groups(catalog, report);
    for (const Claim& claim : own.back().claims) {
      if (std::ranges::count(unknown, claim.id, &Claim::id) == 0) unknown.push_back(claim);
    }
  }
  std::ranges::for_each(groups, add);
  return papers;
}

Report pooled(const Dossier& dossier) {
  Report all{.command = "merge", .build = dossier.build};
  std::set<std::pair<std::string, std::string>> witnessed;
  for (const Report& report : dossier.reports) {
    all.given_graph = all.given_graph || report.given_graph;
    for (const Result& result : report.results) {
      if (!result.witness || witnessed.emplace(result.claim, result.subject).second)
        all.results.push_back(result);
    }
  }
  return all;
}

std::string_view version_name(Version version) {
  if (version == Version::unstated) return "not stated";
  return version == Version::published ? "published" : "repaired";
}

std::vector<std::string> runs_in(const Catalog& catalog, const Dossier& dossier) {
  std::vector<std::string> runs;
  for (const Report& report : dossier.reports) {
    std::vector<std::string> parts{report.command};
    if (report.command == "audit") parts.push_back(fmt::format("seed {}", report.options.seed));
    if (report.command != "replay")
      parts.push_back(fmt::format("effort {}", effort_name(report.options.effort)));
    if (!report.scope.empty()) parts.push_back(report.scope);
    runs.push_back(fmt::format("{}: {}", join(parts, ", "), summary(report)));
  }
  for (const CountReport& counts : dossier.counts)
    runs.push_back(fmt::format("count, seed {}, family {}.", counts.seed, counts.family->name));
  if (dossier.build.text() != catalog.build.text()) {
    runs.push_back(
        fmt::format("These results are of the build {}. The statements and versions are those of "
                    "{}, and may have changed since.",
                    dossier.build.text(), catalog.build.text()));
  }
  return runs;
}

}  // namespace pathproof::detail
