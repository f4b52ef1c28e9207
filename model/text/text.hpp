// Small pieces of text that messages and explanations share.
#pragma once

#include <pathproof/model/counted.hpp>
#include <pathproof/model/graph.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pathproof::detail {

[[nodiscard]] std::string join(std::span<const std::string> parts, std::string_view separator);

// "1,234,567"
[[nodiscard]] std::string with_commas(std::uint64_t number);

// A measurement: "0.1235", "12.35", "12,345".
[[nodiscard]] std::string figure_text(double value);

// "1 edge", "2 edges"; give `plural` where adding an s is wrong.
[[nodiscard]] std::string quantity(std::uint64_t number, std::string_view noun,
                                   std::string_view plural = {});

// "5 vertices, 6 edges"
[[nodiscard]] std::string size_text(std::uint64_t vertices, std::uint64_t edges);

// Spells a vertex, where its number will not do.
using VertexText = std::function<std::string(Vertex)>;

// "{1, 4, 2}" and "0 -> 1 -> 3". The middle of a long one is left out.
[[nodiscard]] std::string set_text(std::span<const Vertex> vertices);
[[nodiscard]] std::string path_text(std::span<const Vertex> vertices,
                                    const VertexText& text_of = {});

// Quoted, if a shell would not take it as it stands.
[[nodiscard]] std::string shell_word(std::string_view word);
// Even for a file whose name starts as an option does.
[[nodiscard]] std::string replay_command_for(std::string_view program, std::string_view witness);

// Removes the first word from the text and returns it; empty when there is none. Any white space
// ends a word, a line break too.
std::string_view take_token(std::string_view& text);

// A program's text, safe to show: control characters and stray bytes are escaped, and long lines
// and the middle of a long text are left out.
[[nodiscard]] std::vector<std::string> excerpt(std::string_view text, std::size_t most_lines);

template <class W>
  requires requires(const W& weight) { weight.to_string(); }
[[nodiscard]] std::string weight_text(const W& weight) {
  return weight.to_string();
}

template <Weight W>
[[nodiscard]] std::string weight_text(const Counted<W>& weight) {
  return weight_text(weight.value());
}

template <Weight W>
[[nodiscard]] std::string weight_text(const std::optional<W>& distance) {
  return distance ? weight_text(*distance) : "inf";
}

}  // namespace pathproof::detail
