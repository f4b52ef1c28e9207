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
  // The distances as the file spells them, each ended by a newline, and where each vertex's starts.
  std::string spellings;
  std::vector<std::size_t> spelling_starts;
  // One line that says how the file was read.
  std::string summary;

  // For a vertex that is listed.
  [[nodiscard]] std::string_view as_written(Vertex vertex) const;
};

struct AnswerOptions {
  // What the program prints for an unreachable vertex, besides `inf` and -1.
  std::optional<std::string> infinity;
  bool allow_large = false;
};

// `path` may be "-". Throws an InputError that names the file, line and cause.
[[nodiscard]] Answer read_answer(const std::string& path, const VertexNames& names,
                                 const AnswerOptions& options = {});

}  // namespace pathproof::detail
