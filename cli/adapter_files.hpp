// The files under examples/adapters/, which cmake/paper/embed_files.cmake builds in.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pathproof::detail {

struct AdapterFile {
  // In pathproof's own tree.
  std::string path;
  std::string text;
};

// Those of one language, the adapter before its trace helper.
[[nodiscard]] std::vector<AdapterFile> adapter_files_in(std::string_view folder);

}  // namespace pathproof::detail
