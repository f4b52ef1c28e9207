#include <pathproof/cli/reports/claim_rows.hpp>
#include <pathproof/cli/reports/digest.hpp>
#include <pathproof/cli/reports/terminal.hpp>
#include <pathproof/cli/reports/text.hpp>
#include <pathproof/cli/reports/wording.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <set>

namespace pathproof::detail {
namespace {

using Lines = std::vector<Explanation::Line>;

// The run was of `prove --spec`. Its claims are only what their formulas and definitions say.
bool is_of_one_file(const Report& report) { return std::ranges::count(report.flags, "--spec") > 0; }

Detail detail_for(const Report& report) {
  constexpr std::size_t most_explained = 8;
  constexpr std::size_t most_listed = 30;
  std::set<std::string_view> claims;
  for (const Result& result : report.results) claims.insert(result.claim);
  const bool all_claims = report.scope == "claims *" || report.scope.starts_with("claims *;");
  if (!all_claims && claims.size() <= most_explained) return Detail::explained;
  return claims.size() <= most_listed ? Detail::listed : Detail::totals;
}

void print_totals(const Digest& digest) {
  constexpr std::string_view corner = "Results, by claim and subject";
  // The authors and the venue would crowd the table.
  const auto short_title = [](const PaperTotals& paper) {
    return paper.title.substr(0, paper.title.find(" ("));
  };
  std::size_t width = corner.size();
  for (const PaperTotals& paper : digest.totals)
    width = std::max(width, short_title(paper).size() + 2);
  std::string heading = fmt::format("{:<{}}", corner, width);
  for (const Verdict verdict : digest.verdicts)
    heading += fmt::format("  {}", verdict_name(verdict));
  fmt::print("{}\n", painted(Colour::bold, heading));
  for (const PaperTotals& paper : digest.totals) {
    fmt::print("  {:<{}}", short_title(paper), width - 2);
    for (const Verdict verdict : digest.verdicts) {
      const auto count = paper.results.find(verdict);
      fmt::print("  {:>{}}", count == paper.results.end() ? "-" : with_commas(count->second),
                 verdict_name(verdict).size());
    }
    fmt::print("\n");
  }
}

void print_lines(const Lines& lines) {
  for (const auto& [lead, text] : lines) {
    // A command that is broken over lines cannot be pasted.
    fmt::print("  {:<7} {}\n", lead, lead == "replay" ? text : wrapped(text, 10));
  }
}

// The witness, after the statement that it bears on.
Lines stated_witness(const Catalog& catalog, const Result& result, bool partial,
                     const std::string& prefix) {
  Lines lines = witness_lines(catalog, result, partial);
  if (const Claim* claim = find_claim(catalog.papers, result.claim)) {
    const std::string_view statement =
        result.statement.empty() ? claim->statement : result.statement;
    lines.insert(lines.begin(), {"claim", fmt::format("{}{}", prefix, statement)});
  }
  return lines;
}

void print_finding(const Catalog& catalog, const Result& result, bool partial) {
  const std::string note = standing(catalog, result);
  const std::string_view verdict = verdict_name(result.verdict);
  fmt::print("{}  {}\n", painted(colour_of(result), verdict),
             wrapped(fmt::format("{} on {}{}", result.claim, result.subject,
                                 note.empty() ? "" : " (" + note + ")"),
                     verdict.size() + 2));
  print_lines(stated_witness(catalog, result, partial, ""));
}

void print_erratum(const Catalog& catalog, const FoundErratum& erratum, bool partial,
                   bool in_full) {
  fmt::print("{}\n", painted(Colour::yellow, wrapped(erratum_heading(catalog, erratum), 0)));
  Lines lines = stated_witness(catalog, *erratum.smallest, partial, erratum.smallest->claim + ": ");
  if (const auto edges = std::ranges::find(lines, "edges", &Explanation::Line::lead);
      edges != lines.end()) {
    std::prev(edges)->text += ": " + edges->text;
    lines.erase(edges);
  }
  if (!in_full) std::erase_if(lines, [](const auto& line) { return line.lead != "replay"; });
  print_lines(lines);
}

void print_findings(const Catalog& catalog, const Report& report, const Digest& digest,
                    Detail detail) {
  const auto print_in_full = [&](const Result& result) {
    fmt::print("\n");
    print_finding(catalog, result, is_partial(report));
  };
  for (const Result* result : digest.unexpected) print_in_full(*result);
  for (const Result* result : digest.countered) {
    fmt::print("\n{}\n", painted(Colour::bold, wrapped("Counter-model for " + result->error, 0)));
    print_lines(counter_model_lines(*result->counter_model));
  }
  if (detail >= Detail::explained) {
    for (const Result& result : report.results) {
      if (result.witness && std::ranges::count(digest.unexpected, &result) == 0)
        print_in_full(result);
    }
    return;
  }
  if (!digest.errata.empty()) fmt::print("\n");
  // More would push the totals off the screen, and `replay` explains any of them.
  constexpr std::size_t most_in_full = 7;
  for (const FoundErratum& erratum : digest.errata) {
    print_erratum(catalog, erratum, is_partial(report),
                  digest.errata.size() <= most_in_full || erratum.is_first_of_its_paper);
  }
}

// A bounded proof means nothing without its bound, so no report leaves that out.
void print_bounds(const Report& report) {
  std::vector<std::pair<std::string, std::set<std::string>>> bounds;
  std::set<std::string> all_subjects;
  for (const Result& result : report.results) {
    if (!result.bound) continue;
    all_subjects.insert(result.subject);
    for (const std::string& line : evidence_lines(result)) {
      auto bound = std::ranges::find(bounds, line, [](const auto& entry) { return entry.first; });
      if (bound == bounds.end()) bound = bounds.insert(bound, {line, {}});
      bound->second.insert(result.subject);
    }
  }
  if (bounds.empty()) return;
  const auto is_own = [&](const auto& bound) { return bound.second != all_subjects; };
  // What all subjects share comes last, without their names.
  std::ranges::stable_partition(bounds, is_own);
  fmt::print("\n{}\n", painted(Colour::bold, "What the bounded proofs cover"));
  for (const auto& bound : bounds) {
    const std::vector<std::string> names(bound.second.begin(), bound.second.end());
    const std::string lead = is_own(bound) ? join(names, ", ") + ": " : "";
    fmt::print("  {}\n", wrapped(lead + bound.first, 2));
  }
}

void print_coverage(const Report& report) {
  if (!report.coverage.empty())
    fmt::print("\n{}\n", painted(Colour::bold, "Runs that reached rare branches"));
  for (const auto& [subject, branches] : report.coverage) {
    fmt::print("  {:<24} {}\n", subject, wrapped(coverage_text(branches), 27));
  }
}

void print_undecided(const Digest& digest, bool verbose) {
  constexpr std::size_t most_named = 24;
  if (!digest.undecided.empty()) fmt::print("\n");
  for (auto [reason, what] : digest.undecided) {
    if (!verbose && what.size() > most_named + 1) {
      what[most_named] = fmt::format("and {} more", what.size() - most_named);
      what.resize(most_named + 1);
    }
    fmt::print("{}\n  {}\n", painted(Colour::bold, wrapped(reason, 0)),
               wrapped(join(what, ", "), 2));
  }
}

void print_next_command(const Catalog& catalog, const Report& report, const Digest& digest) {
  // A result that an earlier version stored does not name its graph.
  // Nor can a command that read standard input be pasted.
  const bool graph_is_unknown =
      report.given_graph && (report.flags.empty() || std::ranges::count(report.flags, "-") > 0);
  if (report.results.empty() || report.options.shard.count > 1 || graph_is_unknown) return;
  const Result* telling = &report.results.front();
  if (!digest.errata.empty()) telling = digest.errata.front().smallest;
  if (!digest.unexpected.empty()) telling = digest.unexpected.front();
  std::vector<std::string> words{catalog.program, report.command, telling->claim};
  if (report.command == "audit")
    words.insert(words.end(), {"--seed", std::to_string(report.options.seed)});
  words.insert(words.end(), {"--effort", std::string(effort_name(report.options.effort))});
  words.insert(words.end(), report.flags.begin(), report.flags.end());
  std::ranges::transform(words, words.begin(), shell_word);
  fmt::print("Next: {}\n      explains one claim; --verbose gives every row.\n", join(words, " "));
}

void print_replay(const Catalog& catalog, const Result& result) {
  if (!result.witness) return fmt::print("{}\n", wrapped(spent_witness_text(result), 0));
  print_finding(catalog, result, true);
  for (const std::string& note : caveats(result)) fmt::print("  {}\n", wrapped(note, 2));
}

}  // namespace

void print_report(const Catalog& catalog, const Report& report, bool verbose) {
  if (report.command == "replay") return print_replay(catalog, report.results.front());
  const Detail detail = verbose || is_of_one_file(report) ? Detail::verbose : detail_for(report);
  const Digest digest = digest_of(catalog, report);
  if (detail == Detail::totals) print_totals(digest);
  print_claims(catalog, report, detail);
  print_findings(catalog, report, digest, detail);
  if (detail < Detail::explained) print_bounds(report);
  if (verbose) print_coverage(report);
  print_undecided(digest, verbose);
  fmt::print("\n{}\n", wrapped(headline(report, digest), 0));
  if (detail < Detail::explained) print_next_command(catalog, report, digest);
}

}  // namespace pathproof::detail
