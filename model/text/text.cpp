#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

namespace pathproof::detail {
namespace {

// A lambda, so that searches inline it.
constexpr auto is_space = [](char letter) {
  return letter == ' ' || (letter >= '\t' && letter <= '\r');
};

std::string abridged(std::span<const Vertex> vertices, std::string_view separator,
                     const VertexText& text_of) {
  constexpr std::size_t shown_at_each_end = 6;
  std::vector<std::string> parts;
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    if (i == shown_at_each_end && vertices.size() > 2 * shown_at_each_end + 1) {
      parts.emplace_back("...");
      i = vertices.size() - shown_at_each_end;
    }
    parts.push_back(text_of ? text_of(vertices[i]) : std::to_string(vertices[i]));
  }
  return join(parts, separator);
}

std::string shown_line(std::string_view line) {
  constexpr std::size_t widest = 160;
  if (line.ends_with('\r')) line.remove_suffix(1);
  std::string shown;
  for (const unsigned char byte : line.substr(0, widest)) {
    if (byte == '\t' || (byte >= ' ' && byte <= '~')) {
      shown += static_cast<char>(byte);
    } else {
      shown += fmt::format("\\x{:02x}", byte);
    }
  }
  return line.size() > widest ? shown + " ..." : shown;
}

}  // namespace

std::string join(std::span<const std::string> parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::string with_commas(std::uint64_t number) {
  if (number < 1000) return std::to_string(number);
  return fmt::format("{},{:03}", with_commas(number / 1000), number % 1000);
}

std::string figure_text(double value) {
  return value >= 1000 && value < 1e15 ? with_commas(static_cast<std::uint64_t>(value))
                                       : fmt::format("{:.4g}", value);
}

std::string quantity(std::uint64_t number, std::string_view noun, std::string_view plural) {
  if (number == 1) return fmt::format("1 {}", noun);
  if (plural.empty()) return fmt::format("{} {}s", with_commas(number), noun);
  return fmt::format("{} {}", with_commas(number), plural);
}

std::string size_text(std::uint64_t vertices, std::uint64_t edges) {
  return quantity(vertices, "vertex", "vertices") + ", " + quantity(edges, "edge");
}

std::string set_text(std::span<const Vertex> vertices) {
  return "{" + abridged(vertices, ", ", {}) + "}";
}

std::string path_text(std::span<const Vertex> vertices, const VertexText& text_of) {
  return abridged(vertices, " -> ", text_of);
}

std::string shell_word(std::string_view word) {
  const auto is_plain = [](char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 ||
           std::string_view("_-+=./:@%{}").find(letter) != std::string_view::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, is_plain)) return std::string(word);
  // A report indents its lines, so the word must stay on one. $'...' is POSIX since 2024.
  const bool has_breaks = word.find_first_of("\n\r\t") != std::string_view::npos;
  std::string quoted = has_breaks ? "$'" : "'";
  for (const char letter : word) {
    const std::size_t escape = has_breaks ? std::string_view("\n\r\t\\'").find(letter) : 5;
    if (escape < 5) {
      quoted += {'\\', "nrt\\'"[escape]};
    } else {
      quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
    }
  }
  return quoted + "'";
}

std::string replay_command_for(std::string_view program, std::string_view witness) {
  return shell_word(program) + " replay " +
         shell_word(std::string(witness.starts_with('-') ? "./" : "").append(witness));
}

std::string_view take_token(std::string_view& text) {
  const auto* const start = std::ranges::find_if_not(text, is_space);
  const auto* const end = std::find_if(start, text.end(), is_space);
  text = {end, text.end()};
  return {start, end};
}

std::vector<std::string> excerpt(std::string_view text, std::size_t most_lines) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
  }
  std::vector<std::string> shown;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (lines.size() > most_lines && i == most_lines / 2) {
      shown.emplace_back("...");
      i = lines.size() - most_lines / 2;
    }
    shown.push_back(shown_line(lines[i]));
  }
  return shown;
}

}  // namespace pathproof::detail
