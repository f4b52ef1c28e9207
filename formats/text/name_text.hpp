// Text from a file stays text wherever we write it.
#pragma once

#include <string>
#include <string_view>

namespace pathproof::detail {

// Backslashes, control characters and direction overrides become `\\`, `\t`, `\n` or `\xHH`. So
// does what a reader of tables would drop: a space at either end, or a quote at the start.
[[nodiscard]] std::string escaped(std::string_view name);

// Escaped, and behind an apostrophe if a spreadsheet would run it as a formula.
[[nodiscard]] std::string inert(std::string_view name);

// Undoes `escaped` and `inert`.
[[nodiscard]] std::string unescaped(std::string_view text);

// For messages: escaped, in quotes, and cut short if long.
[[nodiscard]] std::string cited(std::string_view text);

}  // namespace pathproof::detail
