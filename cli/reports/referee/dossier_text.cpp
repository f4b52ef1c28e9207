#include <pathproof/cli/reports/count/count_text.hpp>
#include <pathproof/cli/reports/referee/dossier.hpp>
#include <pathproof/cli/reports/terminal.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

constexpr std::size_t verdict_width = 17;

std::string verdict_cell(std::span<const Exhibit> exhibits) {
  if (exhibits.empty()) return fmt::format("{:<{}}", "-", verdict_width);
  const Result& result = *exhibits.front().result;
  std::string text(verdict_name(result.verdict));
  if (result.verdict == Verdict::refuted && result.erratum)
    text += fmt::format(" (e{})", *result.erratum);
  if (!exhibits.front().qualifications().empty() ||
      exhibits.back().result->verdict != result.verdict)
    text += '*';
  return painted(colour_of(result), text) +
         std::string(verdict_width - std::min(text.size(), verdict_width - 1), ' ');
}

void print_evidence(const PaperEvidence& paper) {
  std::size_t width = 0;
  for (const ClaimEvidence& each : paper.claims) width = std::max(width, each.claim.id.size());
  const auto print_row = [&](std::string_view id, std::string_view version,
                             std::string_view cells) {
    const std::string line = fmt::format("  {:<{}}  {:<12}{}", id, width, version, cells);
    fmt::print("{}\n", line.substr(0, line.find_last_not_of(' ') + 1));
  };
  fmt::print("\n{}\n", painted(Colour::bold, paper.title));
  std::string heads;
  for (const std::string_view kind : evidence_kinds)
    heads += fmt::format("{:<{}}", kind, verdict_width);
  print_row("", "version", heads);
  for (const auto& [claim, rows] : paper.claims) {
    if (rows.empty()) print_row(claim.id, "no result in these files", "");
    for (const EvidenceRow& row : rows) {
      std::string cells;
      for (const std::vector<Exhibit>& exhibits : row.exhibits) cells += verdict_cell(exhibits);
      print_row(&row == rows.data() ? claim.id : "", version_name(row.version), cells);
    }
  }
}

}  // namespace

void print_dossier(const Catalog& catalog, const Dossier& dossier) {
  const std::vector<PaperEvidence> papers = evidence_in(catalog, dossier);
  if (!papers.empty()) {
    fmt::print("{}\n", wrapped(fmt::format("{} (e1) marks known erratum 1. A * marks a verdict "
                                           "with a qualification, or from which another result "
                                           "differs, as the page of --html gives.",
                                           evidence_key),
                               0));
  }
  std::ranges::for_each(papers, print_evidence);
  for (const CountReport& counts : dossier.counts) {
    fmt::print("\n{}\n\n", wrapped(count_scope(counts), 0));
    print_side_by_side(counts);
    for (const CountSeries& series : counts.series) {
      if (!series.is_baseline())
        fmt::print("{}\n", wrapped(series.name() + ": " + bound_heading(series), 2));
    }
  }
  fmt::print("\n");
  for (const Result& result : pooled(dossier).results) {
    if (!result.witness || result.expected) continue;
    fmt::print("To see {} refuted on {}:\n  {}\n", result.claim, result.subject,
               replay_command_for(catalog.program, result.witness->file));
  }
  for (const std::string& run : runs_in(catalog, dossier)) fmt::print("{}\n", wrapped(run, 2));
}

}  // namespace pathproof::detail
