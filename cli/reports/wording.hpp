// The words that every rendering of a result shares.
#pragma once

#include <pathproof/audit/results/result_text.hpp>

namespace pathproof::detail {

// Null if the catalog knows of none for the result's claim and subject.
[[nodiscard]] const Erratum* erratum_of(const Catalog& catalog, const Result& result);

// "refuted  CLAIM on SUBJECT" is followed by this, in brackets. May be empty.
[[nodiscard]] std::string standing(const Catalog& catalog, const Result& result);

// The run was on a shard, or on one graph.
[[nodiscard]] bool is_partial(const Report& report);

// What replay says of a result that has lost its witness, with the verdict and any doubt.
[[nodiscard]] std::string spent_witness_text(const Result& result);

struct ClaimGroup {
  std::string_view title;
  std::vector<Claim> claims;
};

// Each paper's claims, and then those of a stored report that this version does not know. The last
// point into the report.
[[nodiscard]] std::vector<ClaimGroup> claim_groups(const Catalog& catalog, const Report& report);

// "block splits 1,200, partial calls 31"
[[nodiscard]] std::string coverage_text(const std::map<std::string, std::uint64_t>& branches);

// "insert at 4,096: 3.21 (2.9 to 3.5), against 32"
[[nodiscard]] std::string point_text(const Point& point);

// "no counterexample in 4,000 runs, of which 1,200 tested it, ..."
[[nodiscard]] std::string extent_in_words(const Result& result);

// "insert, at size 4,096: 3.21 times the stated bound, where 32 times is allowed"
[[nodiscard]] std::string point_in_words(const Point& point);

// "41 held, 8 refuted as expected.", and whether the run was on one input, or a shard.
[[nodiscard]] std::string summary(const Report& report);

}  // namespace pathproof::detail
