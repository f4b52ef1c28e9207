// Character encodings, through iconv.
#pragma once

#include <iconv.h>

#include <optional>
#include <string>
#include <string_view>

namespace pathproof::detail {

// Converts a stream to UTF-8, a piece at a time.
class Transcoder {
 public:
  explicit Transcoder(const char* encoding);
  Transcoder(const Transcoder&) = delete;
  Transcoder& operator=(const Transcoder&) = delete;
  ~Transcoder() { iconv_close(converter_); }

  // Appends to `text`, and returns false at an invalid byte. A character may span two pieces.
  [[nodiscard]] bool convert(std::string_view piece, std::string& text);
  [[nodiscard]] bool inside_character() const { return !pending_.empty(); }

 private:
  iconv_t converter_;
  std::string pending_;
};

// The UTF-16 or UTF-32 that a byte-order mark or the zero bytes of `start` reveal, else null.
[[nodiscard]] const char* wide_encoding(std::string_view start);

// Takes one UTF-8 character from the front of `text`, or nothing if none is there.
[[nodiscard]] std::optional<char32_t> take_character(std::string_view& text);

[[nodiscard]] bool is_utf8(std::string_view text);

}  // namespace pathproof::detail
