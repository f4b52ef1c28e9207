// The results of audit, prove and count together, and for each claim the strongest of each kind.
#pragma once

#include <pathproof/audit/runner/count.hpp>
#include <pathproof/cli/reports/wording.hpp>

#include <array>

namespace pathproof::detail {

struct Dossier {
  // Each is a whole run, and all are of one build.
  std::vector<Report> reports;
  std::vector<CountReport> counts;
  Build build;
};

inline constexpr std::array<std::string_view, 3> evidence_kinds{"tested", "all weights",
                                                                "any size"};

struct Exhibit {
  const Report* report;
  const Result* result;
  // It is a pass, and another result refutes the claim on the same subject.
  bool is_contradicted = false;

  // What the verdict must not be read without.
  [[nodiscard]] std::vector<std::string> qualifications() const;
};

// One claim on one version of the algorithm.
struct EvidenceRow {
  Version version;
  // By kind, the strongest first. A refutation is the strongest of all, so that nothing hides one.
  std::array<std::vector<Exhibit>, evidence_kinds.size()> exhibits;
};

struct ClaimEvidence {
  Claim claim;
  // None if no file has a result for it.
  std::vector<EvidenceRow> rows;
};

struct PaperEvidence {
  std::string title;
  std::vector<ClaimEvidence> claims;
};

// Every claim of each paper that has a result. It points into the catalog and the dossier.
[[nodiscard]] std::vector<PaperEvidence> evidence_in(const Catalog& catalog,
                                                     const Dossier& dossier);

// All the results as one report, for its findings. A claim keeps one witness for each subject.
[[nodiscard]] Report pooled(const Dossier& dossier);

[[nodiscard]] std::string_view version_name(Version version);

// A line for each run, such as "audit, seed 1, effort quick, claims *".
[[nodiscard]] std::vector<std::string> runs_in(const Catalog& catalog, const Dossier& dossier);

inline constexpr std::string_view evidence_key =
    "A claim is tested on generated runs of the code; proved of the code for all weights, on small "
    "graphs; or proved of a specification, for graphs of any size. Each cell has the strongest "
    "verdict of its kind, and any refutation comes first. The version says whether the subject "
    "follows the published text or repairs it, as the audit's author declares.";

void print_dossier(const Catalog& catalog, const Dossier& dossier);
[[nodiscard]] std::string html_page(const Catalog& catalog, const Dossier& dossier);

}  // namespace pathproof::detail
