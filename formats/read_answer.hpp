// Reading someone's distances: solve's table, `vertex distance [parent]` rows, or a bare list.
#pragma once

#include <pathproof/formats/vertex_names.hpp>
#include <pathproof/model/exact.hpp>

namespace pathproof::detail {

struct Answer {
  // `parent` is empty if the file gives none. A vertex without a row counts as unreachable.
  ShortestPaths<Exact> paths;
  // The vertices that have a row.
  std::vector<bool> listed;
  // One line that says how the file was read.
  std::string summary;
};

// `path` may be "-". Throws an InputError that names the file, line and cause.
[[nodiscard]] Answer read_answer(const std::string& path, const VertexNames& names);

}  // namespace pathproof::detail
