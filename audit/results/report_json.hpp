// A report as JSON, whole, so that `merge` can read shards back. docs/results.md gives the fields.
#pragma once

#include <pathproof/audit/results/stored.hpp>

namespace pathproof::detail {

[[nodiscard]] std::string report_json(const Report& report);
[[nodiscard]] Report read_report(const Json& document);

// One member of `results`, for a document of another kind.
[[nodiscard]] Json audited_result_json(const Result& result);
[[nodiscard]] Result read_audited_result(const Json& object);

}  // namespace pathproof::detail
