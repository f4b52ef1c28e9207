// For the NAME_fuzz.cpp files. Each names its folders of first inputs on a line `// Seeds: ...`.
#pragma once

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>
#include <utility>

namespace pathproof::detail {

// Ends the run, so that libFuzzer saves the input.
inline void require(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "broken promise: %s\n", promise);
  std::abort();
}

inline bool is_one_printable_line(std::string_view text) {
  return std::ranges::none_of(text, [](unsigned char byte) { return byte < ' ' || byte == 0x7f; });
}

// The path of a file in memory that holds the bytes until the next call. It is always the same.
inline std::string file_holding(std::string_view bytes) {
  static const int descriptor = memfd_create("input", 0);
  require(ftruncate(descriptor, 0) == 0 &&
              std::cmp_equal(pwrite(descriptor, bytes.data(), bytes.size(), 0), bytes.size()),
          "the input can be stored");
  return "/proc/self/fd/" + std::to_string(descriptor);
}

inline std::string file_holding(const std::uint8_t* data, std::size_t size) {
  return file_holding({reinterpret_cast<const char*>(data), size});
}

}  // namespace pathproof::detail
