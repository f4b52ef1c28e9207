// Counts as JSON. docs/count.md gives the fields.
#pragma once

#include <pathproof/audit/runner/count.hpp>

namespace pathproof::detail {

[[nodiscard]] std::string count_json(const CountReport& report);

}  // namespace pathproof::detail
