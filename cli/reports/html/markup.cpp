#include <pathproof/cli/reports/html/markup.hpp>
#include <pathproof/formats/text/encoding.hpp>

namespace pathproof::detail {
namespace {

bool is_showable(char32_t code) {
  const bool control = code < ' ' || (code >= 0x7f && code < 0xa0);
  return code == '\n' || code == '\t' || !(control || code == 0xfffe || code == 0xffff);
}

}  // namespace

std::string escape_markup(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    std::string_view rest = text;
    const std::optional<char32_t> code = take_character(rest);
    if (!code || !is_showable(*code)) {
      safe += fmt::format("\\x{:02x}", static_cast<unsigned char>(text.front()));
      rest = text.substr(1);
    } else if (std::string_view("<>&\"'").find(text.front()) != std::string_view::npos) {
      safe += fmt::format("&#{};", static_cast<int>(text.front()));
    } else {
      safe += text.substr(0, text.size() - rest.size());
    }
    text = rest;
  }
  return safe;
}

}  // namespace pathproof::detail
