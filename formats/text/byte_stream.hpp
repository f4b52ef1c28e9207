// The bytes of a file or of standard input, decompressed by zlib if they are gzipped.
#pragma once

#include <zlib.h>

#include <cstdint>
#include <cstdio>
#include <memory>
#include <stdexcept>
#include <string>

namespace pathproof::detail {

// A cause without its place, which LineReader adds.
class StreamError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class ByteStream {
 public:
  // `path` may be "-". Throws an InputError if it cannot be opened.
  ByteStream(const std::string& path, bool allow_large);
  ByteStream(const ByteStream&) = delete;
  ByteStream& operator=(const ByteStream&) = delete;
  ~ByteStream();

  // The next bytes, valid until the next call; empty at the end. Throws StreamError.
  std::string_view next();

  // Back to the first byte. What a pipe gives is kept in a temporary file for this, until
  // `never_rewind`. Throws StreamError.
  void rewind();
  void never_rewind() { keeping_ = false; }

  [[nodiscard]] bool gzipped() const { return gzipped_; }
  // So far, and before decompression.
  [[nodiscard]] std::uint64_t bytes_read() const { return bytes_read_; }

 private:
  using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

  std::size_t read_from(std::FILE* file);
  void keep(std::string_view bytes);
  std::string_view read_stored();
  std::string_view read_first();
  std::string_view inflate_some();

  File file_;
  // Negative for a pipe.
  long start_ = 0;
  File kept_{nullptr, std::fclose};
  bool keeping_ = false;
  bool replaying_ = false;
  bool allow_large_;
  std::uint64_t bytes_read_ = 0;
  std::uint64_t bytes_inflated_ = 0;
  std::string stored_;
  std::string inflated_;
  z_stream inflater_{};
  bool started_ = false;
  bool gzipped_ = false;
  bool between_members_ = false;
};

}  // namespace pathproof::detail
