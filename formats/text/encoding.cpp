#include <pathproof/formats/text/encoding.hpp>

#include <bit>
#include <cerrno>
#include <cstdint>
#include <system_error>

namespace pathproof::detail {

Transcoder::Transcoder(const char* encoding) : converter_(iconv_open("UTF-8", encoding)) {
  if (std::bit_cast<std::intptr_t>(converter_) == -1) {
    throw std::system_error(errno, std::generic_category(), std::string("iconv from ") + encoding);
  }
}

bool Transcoder::convert(std::string_view piece, std::string& text) {
  pending_ += piece;
  char* in = pending_.data();
  std::size_t in_left = pending_.size();
  std::size_t out_left = 3 * in_left;  // One byte of Windows-1252 may take three.
  text.resize(text.size() + out_left);
  char* out = text.data() + text.size() - out_left;
  const bool valid =
      iconv(converter_, &in, &in_left, &out, &out_left) != SIZE_MAX || errno == EINVAL;
  text.resize(text.size() - out_left);
  pending_.erase(0, pending_.size() - in_left);
  return valid;
}

const char* wide_encoding(std::string_view start) {
  using namespace std::string_view_literals;
  if (start.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (start.starts_with("\xff\xfe")) return "UTF-16LE";
  if (start.starts_with("\xfe\xff")) return "UTF-16BE";
  // Without a mark: digits and separators have a zero byte, always on the same side.
  std::size_t zeros[2] = {0, 0};
  start = start.substr(0, 1024);
  for (std::size_t i = 0; i < start.size(); ++i) zeros[i % 2] += start[i] == '\0' ? 1 : 0;
  if (zeros[1] > start.size() / 4 + 2 * zeros[0]) return "UTF-16LE";
  if (zeros[0] > start.size() / 4 + 2 * zeros[1]) return "UTF-16BE";
  return nullptr;
}

std::optional<char32_t> take_character(std::string_view& text) {
  if (text.empty()) return std::nullopt;
  const auto lead = static_cast<unsigned char>(text.front());
  const std::size_t ones = std::countl_one(lead);
  if (ones == 1 || ones > 4 || ones > text.size()) return std::nullopt;
  char32_t code = lead & (0x7fU >> ones);
  for (std::size_t i = 1; i < ones; ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    if (std::countl_one(byte) != 1) return std::nullopt;
    code = (code << 6U) | (byte & 0x3fU);
  }
  static constexpr char32_t least_for_length[] = {0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xd800 && code <= 0xdfff;
  if (code < least_for_length[ones] || code > 0x10ffff || surrogate) return std::nullopt;
  text.remove_prefix(ones == 0 ? 1 : ones);
  return code;
}

bool is_utf8(std::string_view text) {
  while (take_character(text)) {
  }
  return text.empty();
}

}  // namespace pathproof::detail
