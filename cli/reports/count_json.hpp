// Counts as JSON. docs/count.md gives the fields.
#pragma once

#include <pathproof/properties/count.hpp>

namespace pathproof::detail {

[[nodiscard]] std::string count_json(const CountReport& report);

}  // namespace pathproof::detail
