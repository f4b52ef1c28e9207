// The one place where input becomes text: lines of UTF-8, whatever the compression, encoding and
// line endings. It holds one line and the preview, so memory does not grow with the file.
#pragma once

#include <pathproof/formats/text/byte_stream.hpp>
#include <pathproof/formats/text/encoding.hpp>
#include <pathproof/model/errors.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace pathproof::detail {

struct Line {
  std::uint64_t number = 0;
  std::string text;
};

// The first lines that are not blank, from which a format is told.
struct Preview {
  std::vector<Line> lines;
  bool whole_file = false;

  // The first that is no comment; empty if there is none.
  [[nodiscard]] std::string_view first_data() const;
};

// A fault in the bytes themselves, which no choice of format would mend.
class UnreadableInput : public InputError {
 public:
  using InputError::InputError;
};

class LineReader {
 public:
  // `path` may be "-". Every error is an InputError that names the file.
  explicit LineReader(const std::string& path, bool allow_large = false);

  // `next` still starts at line 1.
  [[nodiscard]] const Preview& preview() const { return preview_; }

  // A line without its ending, valid until the next call; nothing at the end.
  std::optional<std::string_view> next();
  // For XML and JSON, whose lines may be of any length: appends a line with its ending, or a part
  // of a long one. Returns false at the end.
  bool append_piece(std::string& text);

  void rewind();
  // Spares the copy of a pipe that `rewind` needs.
  void never_rewind() { bytes_.never_rewind(); }
  // For a parser that lags behind: errors name this line, until `rewind`.
  void blame_line(std::uint64_t line) { blamed_line_ = line; }

  [[nodiscard]] std::uint64_t line_number() const { return blamed_line_.value_or(line_number_); }
  // Of the file as it is stored.
  [[nodiscard]] std::uint64_t bytes_read() const { return bytes_.bytes_read(); }
  [[nodiscard]] const std::string& path() const { return path_; }
  // The path as messages give it.
  [[nodiscard]] std::string name() const;
  // Such as "gzipped" and "UTF-16LE". Complete once the last line is read.
  [[nodiscard]] std::vector<std::string> notes() const;

  [[noreturn]] void fail(std::string_view cause) const { fail_at(line_number(), cause); }
  [[noreturn]] void fail_at(std::uint64_t line, std::string_view cause) const;

 private:
  void fill_preview();
  std::optional<std::string_view> take(std::size_t most_bytes);
  [[noreturn]] void give_up(std::uint64_t line, std::string_view cause) const;
  bool fill();
  void decode(std::string_view bytes);
  void unify_line_endings(std::size_t from);
  std::string_view clean(std::string_view line);
  std::string_view as_utf8(std::string_view line);

  std::string path_;
  ByteStream bytes_;
  Preview preview_;

  std::string buffer_;
  std::size_t position_ = 0;
  std::uint64_t line_number_ = 0;
  std::optional<std::uint64_t> blamed_line_;
  // The last `take` stopped short of the line's end.
  bool inside_line_ = false;
  // The buffer still begins with the file's first byte.
  bool holds_start_ = true;
  bool started_ = false;
  bool previewing_ = true;
  bool after_return_ = false;
  // While this holds, no line needs a closer look.
  bool plain_ascii_ = true;

  const char* wide_encoding_ = nullptr;
  std::optional<Transcoder> transcoder_;
  std::string transcoded_line_;
  std::uint64_t utf8_line_ = 0;
  std::uint64_t windows_line_ = 0;
};

}  // namespace pathproof::detail
