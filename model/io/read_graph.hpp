// Reading a graph file.
#pragma once

#include <pathproof/model/exact.hpp>
#include <pathproof/model/graph.hpp>

#include <optional>
#include <string>

namespace pathproof::detail {

struct ReadOptions {
  // In the file's own name for the vertex.
  std::optional<std::string> source;
  std::optional<std::string> format;
  bool undirected = false;
};

struct GraphFile {
  // An undirected edge is here once in each direction.
  EdgeList<Exact> graph;
  Vertex source = 0;
  // One line that says how the file was read.
  std::string summary;
};

// `path` may be "-". Throws an InputError that names the file, line and cause.
[[nodiscard]] GraphFile read_graph(const std::string& path, const ReadOptions& options = {});

}  // namespace pathproof::detail
