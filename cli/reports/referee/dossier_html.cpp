// The page for a referee: each statement with its strongest evidence, the findings, and the counts.
#include <pathproof/cli/reports/count/count_text.hpp>
#include <pathproof/cli/reports/html/findings_html.hpp>
#include <pathproof/cli/reports/html/html.hpp>
#include <pathproof/cli/reports/html/page.hpp>
#include <pathproof/cli/reports/referee/dossier.hpp>
#include <pathproof/model/text/text.hpp>

namespace pathproof::detail {
namespace {

// The bound of a proof is part of its verdict, so it is not folded away.
Markup exhibit_details(const Result& result) {
  Markup scope;
  Markup more;
  for (const std::string& line : evidence_lines(result))
    (result.bound && scope.empty() ? scope : more) += markup("<p class='note'>{}</p>", line);
  for (const Point& point : result.points)
    more += markup("<p class='note'>{}</p>", point_in_words(point));
  for (const auto& [heading, formulas] : formula_lines(result, true))
    more += markup("<p class='note'>{}:</p><pre>{}</pre>", heading, formulas);
  if (more.empty()) return scope;
  return markup("{}<details><summary>What was covered</summary>{}</details>", scope, more);
}

Markup exhibit_cell(const Catalog& catalog, std::span<const Exhibit> exhibits) {
  if (exhibits.empty()) return markup("<small>no result</small>");
  const Exhibit& best = exhibits.front();
  const Result& result = *best.result;
  const std::string known = standing(catalog, result);
  Markup cell =
      markup("{} on {}<p class='note'>{}{}</p>", verdict_badge(*best.report, result),
             result.subject, extent_in_words(result), known.empty() ? "" : " (" + known + ")");
  for (const std::string& note : best.qualifications()) cell += markup("<p>{}</p>", note);
  std::vector<std::string> others;
  for (const Exhibit& other : exhibits.subspan(1)) {
    std::string text =
        fmt::format("{} on {}", verdict_name(other.result->verdict), other.result->subject);
    if (std::ranges::count(others, text) == 0) others.push_back(std::move(text));
  }
  if (!others.empty()) cell += markup("<p class='note'>Also {}.</p>", join(others, "; "));
  return cell += exhibit_details(result);
}

Markup evidence_article(const Catalog& catalog, const ClaimEvidence& evidence) {
  Markup rows;
  for (const EvidenceRow& row : evidence.rows) {
    Markup cells;
    for (std::size_t kind = 0; kind < evidence_kinds.size(); ++kind)
      cells += markup("<div><h4>{}</h4>{}</div>\n", evidence_kinds.at(kind),
                      exhibit_cell(catalog, row.exhibits.at(kind)));
    rows += markup("<div class='evidence'><div><h4>version</h4><b>{}</b></div>\n{}</div>\n",
                   version_name(row.version), cells);
  }
  if (rows.empty()) rows = markup("<p class='note'>These files have no result for it.</p>\n");
  const Claim& claim = evidence.claim;
  return markup(
      "<article class='claim' id='{0}'>\n<h3>{0} "
      "<small>{1}</small></h3>\n<p>{2}</p>\n{3}</article>\n",
      claim.id, claim.place, claim.statement, rows);
}

}  // namespace

std::string html_page(const Catalog& catalog, const Dossier& dossier) {
  Markup runs;
  for (const std::string& run : runs_in(catalog, dossier)) runs += markup("<li>{}</li>\n", run);
  Markup links;
  Markup sections;
  int parts = 0;
  const auto start_section = [&](std::string_view title) {
    links += markup("<a href='#part-{}'>{}</a>\n", ++parts, title);
    sections += markup("<h2 id='part-{}'>{}</h2>\n", parts, title);
  };
  for (const PaperEvidence& paper : evidence_in(catalog, dossier)) {
    start_section(paper.title);
    for (const ClaimEvidence& claim : paper.claims) sections += evidence_article(catalog, claim);
  }
  if (!dossier.reports.empty()) {
    const Report all = pooled(dossier);
    links += markup("<a href='#findings'>Findings</a>\n");
    sections += findings_section(catalog, all, digest_of(catalog, all));
  }
  for (const CountReport& counts : dossier.counts) {
    start_section(fmt::format("Counts on {}", counts.family->name));
    sections += markup("<p>{}</p>\n{}", count_scope(counts), count_findings(counts));
  }
  return page("merge", markup("The strongest evidence for each statement, from these runs:"),
              std::array{"version " + dossier.build.text()},
              markup("<ul>\n{}</ul>\n<p class='note'>{}</p>\n<nav>\n{}</nav>\n{}", runs,
                     evidence_key, links, sections));
}

}  // namespace pathproof::detail
