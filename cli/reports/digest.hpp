// What a reader needs first from a report, in the order of the terminal and the page.
#pragma once

#include <pathproof/audit/results/result.hpp>
#include <pathproof/audit/runner/catalog.hpp>

namespace pathproof::detail {

using Results = std::vector<const Result*>;

struct PaperTotals {
  std::string_view title;
  std::map<Verdict, std::size_t> results;
};

// All that one known erratum refuted.
struct FoundErratum {
  Results results;
  const Result* smallest = nullptr;
  bool is_first_of_its_paper = false;
};

struct Undecided {
  // "Inconclusive: no run met its premises"
  std::string reason;
  // "CLAIM on SUBJECT"
  std::vector<std::string> what;
};

struct Digest {
  // Those that occur, in their order.
  std::vector<Verdict> verdicts;
  std::vector<PaperTotals> totals;
  // Witnesses that no known erratum accounts for.
  Results unexpected;
  std::vector<FoundErratum> errata;
  std::vector<Undecided> undecided;
  // One result for each obligation that has a counter-model.
  Results countered;
};

// It points into the catalog and the report.
[[nodiscard]] Digest digest_of(const Catalog& catalog, const Report& report);

// "Known erratum 1 refutes 9 claims on SUBJECT; distances are still right"
[[nodiscard]] std::string erratum_heading(const Catalog& catalog, const FoundErratum& erratum);

// The report's summary, and how many errata its expected refutations come from.
[[nodiscard]] std::string headline(const Report& report, const Digest& digest);

}  // namespace pathproof::detail
