// Colour, progress and wrapping. Colour and progress appear only on a terminal.
#pragma once

#include <pathproof/audit/runner/parallel.hpp>

#include <string>
#include <string_view>

namespace pathproof::detail {

struct Result;

enum class Colour { plain, bold, faint, red, green, yellow };

[[nodiscard]] Colour colour_of(const Result& result);

// For standard output. Honours NO_COLOR.
[[nodiscard]] std::string painted(Colour colour, std::string_view text);

// Breaks the text between words to fit the terminal, or 100 columns. The first line is taken to
// start at column `indent`, and later ones are indented to it.
[[nodiscard]] std::string wrapped(std::string_view text, std::size_t indent);

// A bar on standard error that erases itself when all is done.
[[nodiscard]] Progress progress_bar(std::string label);

}  // namespace pathproof::detail
