// Counts as JSON. docs/count.md gives the fields.
#pragma once

#include <pathproof/audit/results/archive.hpp>
#include <pathproof/audit/runner/count.hpp>

namespace pathproof::detail {

[[nodiscard]] std::string count_json(CountReport report);

// For use inside read_stored. Empty if the document is another command's. What is read has the
// counts, and no ledger.
[[nodiscard]] std::optional<CountReport> read_counts(const Json& document);

}  // namespace pathproof::detail
