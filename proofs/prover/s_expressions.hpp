// Cuts SMT-LIB text at its parentheses. What the pieces mean is for the provers' parsers to say.
#pragma once

#include <string_view>
#include <vector>

namespace pathproof::detail {

// The outermost expressions of the text, without the comments between them. Throws
// std::invalid_argument on an unmatched parenthesis or quote.
[[nodiscard]] std::vector<std::string_view> expressions_in(std::string_view text);

// The expressions inside one pair of parentheses. An atom has none.
[[nodiscard]] std::vector<std::string_view> parts_of(std::string_view expression);

}  // namespace pathproof::detail
