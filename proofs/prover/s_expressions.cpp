#include <pathproof/proofs/prover/s_expressions.hpp>

#include <algorithm>
#include <stdexcept>

namespace pathproof::detail {
namespace {

constexpr std::string_view blanks = " \t\r\n";

// The end of the comment, string, quoted symbol, parenthesis, blank or atom that starts at `at`.
std::size_t token_end(std::string_view text, std::size_t at) {
  const char first = text[at];
  if (first == ';') return std::min(text.find('\n', at), text.size());
  if (first != '"' && first != '|') {
    return std::clamp(text.find_first_of("();\"| \t\r\n", at), at + 1, text.size());
  }
  std::size_t end = at;
  do {  // Inside a string, two quotes stand for one.
    end = text.find(first, end + 1);
    if (end == std::string_view::npos) throw std::invalid_argument("a quote is never closed");
  } while (++end < text.size() && first == '"' && text[end] == '"');
  return end;
}

}  // namespace

std::vector<std::string_view> expressions_in(std::string_view text) {
  std::vector<std::string_view> expressions;
  std::size_t start = 0;
  int depth = 0;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    end = token_end(text, at);
    if (text[at] == ';' || blanks.find(text[at]) != std::string_view::npos) continue;
    if (depth == 0) start = at;
    if (text[at] == '(') ++depth;
    if (text[at] == ')' && --depth < 0) throw std::invalid_argument("a ')' closes nothing");
    if (depth == 0) expressions.push_back(text.substr(start, end - start));
  }
  if (depth > 0) throw std::invalid_argument("a '(' is never closed");
  return expressions;
}

std::vector<std::string_view> parts_of(std::string_view expression) {
  if (!expression.starts_with('(')) return {};
  return expressions_in(expression.substr(1, expression.size() - 2));
}

}  // namespace pathproof::detail
