#include <pathproof/cli/reports/terminal.hpp>
#include <pathproof/cli/reports/text.hpp>
#include <pathproof/cli/reports/wording.hpp>
#include <pathproof/model/text.hpp>

#include <fmt/core.h>

namespace pathproof::detail {
namespace {

constexpr std::size_t subject_width = 22;

// Subjects that share a claim's verdict share a line.
struct Row {
  Result total;
  std::vector<const Result*> parts;
};

struct Widths {
  std::size_t verdict = 0;
  std::size_t claim = 0;
};

Colour colour_of(const Result& result) {
  if (result.verdict == Verdict::refuted) return result.expected ? Colour::yellow : Colour::red;
  if (result.verdict == Verdict::inconclusive) return Colour::red;
  return result.verdict == Verdict::not_checkable ? Colour::plain : Colour::green;
}

std::vector<Row> rows_of(const Report& report, const Claim& claim, bool verbose) {
  std::vector<Row> rows;
  for (const Result& result : report.results) {
    if (result.claim != claim.id) continue;
    const auto alike = std::ranges::find_if(rows, [&](const Row& row) {
      return !verbose && row.total.verdict == result.verdict && row.total.expected &&
             result.expected && caveats(row.total) == caveats(result);
    });
    if (alike == rows.end()) {
      rows.push_back({result, {&result}});
      continue;
    }
    alike->parts.push_back(&result);
    alike->total.cases += result.cases;
    alike->total.exercised += result.exercised;
    alike->total.branches += result.branches;
    alike->total.points.insert(alike->total.points.end(), result.points.begin(),
                               result.points.end());
  }
  return rows;
}

void print_note(const std::string& text) {
  fmt::print("      {}\n", painted(Colour::faint, wrapped(text, 6)));
}

// The figure that comes closest to its limit, or else the last.
const Point& telling_point(const std::vector<Point>& points) {
  return *std::ranges::max_element(points.rbegin(), points.rend(), {}, [](const Point& point) {
    return point.limit && *point.limit > 0 ? point.value / *point.limit : 0;
  });
}

void print_row(const Row& row, const Claim& claim, const Widths& widths, bool verbose) {
  const Result& total = row.total;
  std::vector<std::string> names;
  names.reserve(row.parts.size());
  for (const Result* part : row.parts) names.push_back(part->subject);
  std::string subjects = join(names, ", ");
  if (names.size() > 1 && subjects.size() > subject_width)
    subjects = quantity(names.size(), "subject");
  fmt::print(
      "  {} {:<{}} {:<{}} {}\n",
      painted(colour_of(total), fmt::format("{:<{}}", verdict_name(total.verdict), widths.verdict)),
      total.claim, widths.claim, subjects, subject_width, counts_text(total));
  if (verbose) print_note(fmt::format("{}: {}", claim.place, claim.statement));
  std::ranges::for_each(caveats(total), print_note);
  if (verbose || total.verdict == Verdict::not_checkable)
    std::ranges::for_each(evidence_lines(total), print_note);
  if (verbose) {
    for (const Point& point : total.points) print_note(point_text(point));
  } else if (!total.points.empty()) {
    print_note(point_text(telling_point(total.points)));
  }
}

// A bounded proof means nothing without its bound, so bounds are given even when not verbose.
void print_bounds(const Report& report) {
  std::map<std::string, std::vector<std::string>> subjects_by_bound;
  for (const Result& result : report.results) {
    if (!result.bound) continue;
    auto& subjects = subjects_by_bound[fmt::format(
        "{} {}{}.", join(evidence_lines(result), " "),
        result.graphs == result.planned ? "" : with_commas(result.graphs) + " of ",
        quantity(result.planned, "graph"))];
    if (std::ranges::find(subjects, result.subject) == subjects.end())
      subjects.push_back(result.subject);
  }
  if (!subjects_by_bound.empty()) fmt::print("\n{}\n", painted(Colour::bold, "Bounds"));
  for (const auto& [bound, subjects] : subjects_by_bound) {
    fmt::print("  {}\n", wrapped(join(subjects, ", ") + ": " + bound, 2));
  }
}

void print_confidence(const Report& report) {
  const auto least = std::ranges::min_element(
      report.results, {}, [](const Result& result) { return result.confidence.value_or(1); });
  if (least != report.results.end() && least->confidence)
    fmt::print("\nIntervals are in brackets. {}\n", confidence_text(*least->confidence));
}

void print_coverage(const Report& report) {
  if (!report.coverage.empty())
    fmt::print("\n{}\n", painted(Colour::bold, "Runs that reached rare branches"));
  for (const auto& [subject, branches] : report.coverage) {
    fmt::print("  {:<24} {}\n", subject, wrapped(coverage_text(branches), 27));
  }
}

void print_skipped(const Report& report) {
  std::map<std::string, std::vector<std::string>> claims_by_reason;
  for (const auto& [claim, reason] : report.skipped) claims_by_reason[reason].push_back(claim);
  for (const auto& [reason, claims] : claims_by_reason) {
    fmt::print("\n{}\n  {}\n", painted(Colour::bold, wrapped("Not checked: " + reason, 0)),
               wrapped(join(claims, ", "), 2));
  }
}

void print_finding(const Catalog& catalog, const Result& result, bool partial) {
  const std::string note = standing(catalog, result);
  const std::string_view verdict = verdict_name(result.verdict);
  fmt::print("{}  {}\n", painted(colour_of(result), verdict),
             wrapped(fmt::format("{} on {}{}", result.claim, result.subject,
                                 note.empty() ? "" : " (" + note + ")"),
                     verdict.size() + 2));
  for (const auto& [lead, text] : witness_lines(catalog, result, partial)) {
    // A command that is broken over lines cannot be pasted.
    fmt::print("  {:<7} {}\n", lead, lead == "replay" ? text : wrapped(text, 10));
  }
}

void print_replay(const Catalog& catalog, const Result& result) {
  if (!result.witness) return fmt::print("{}\n", wrapped(spent_witness_text(result), 0));
  print_finding(catalog, result, true);
  std::ranges::for_each(caveats(result), print_note);
}

}  // namespace

void print_report(const Catalog& catalog, const Report& report, bool verbose) {
  if (report.command == "replay") return print_replay(catalog, report.results.front());
  Widths widths;
  for (const Result& result : report.results) {
    widths.verdict = std::max(widths.verdict, verdict_name(result.verdict).size());
    widths.claim = std::max(widths.claim, result.claim.size());
  }
  for (const auto& [title, claims] : claim_groups(catalog, report)) {
    bool titled = false;
    for (const Claim& claim : claims) {
      for (const Row& row : rows_of(report, claim, verbose)) {
        if (!std::exchange(titled, true)) {
          fmt::print(
              "\n{}{}\n",
              painted(Colour::bold, fmt::format("{:<{}}", title,
                                                widths.verdict + widths.claim + subject_width + 4)),
              painted(Colour::faint,
                      report.command == "prove" ? " branches exercised" : " cases exercised"));
        }
        print_row(row, claim, widths, verbose);
      }
    }
  }
  if (!verbose) {
    print_confidence(report);
    print_bounds(report);
  }
  print_coverage(report);
  print_skipped(report);
  for (const bool expected : {true, false}) {
    for (const Result& result : report.results) {
      if (!result.witness || result.expected != expected) continue;
      fmt::print("\n");
      print_finding(catalog, result, is_partial(report));
    }
  }
  fmt::print("\n{}\n", wrapped(summary(report), 0));
}

}  // namespace pathproof::detail
