// The bytes of a file or of standard input, decompressed by zlib if they are gzipped.
#pragma once

#include <zlib.h>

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
  explicit ByteStream(const std::string& path);
  ByteStream(const ByteStream&) = delete;
  ByteStream& operator=(const ByteStream&) = delete;
  ~ByteStream();

  // The next bytes, valid until the next call; empty at the end. Throws StreamError.
  std::string_view next();

  [[nodiscard]] bool gzipped() const { return gzipped_; }

 private:
  std::string_view read_stored();
  std::string_view read_first();
  std::string_view inflate_some();

  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  std::string stored_;
  std::string inflated_;
  z_stream inflater_{};
  bool started_ = false;
  bool gzipped_ = false;
  bool between_members_ = false;
};

}  // namespace pathproof::detail
