// The header of an SMT-LIB file: its "; KEY: value" comments.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pathproof::detail {

// An indented comment continues the one above it.
[[nodiscard]] std::vector<std::string> header_values(std::string_view text, std::string_view key);

}  // namespace pathproof::detail
