// Reading a graph file. docs/formats.md describes the formats.
#pragma once

#include <pathproof/formats/vertex_names.hpp>
#include <pathproof/model/exact.hpp>
#include <pathproof/model/graph.hpp>

#include <new>
#include <optional>
#include <string>

namespace pathproof::detail {

struct ReadOptions {
  // In the file's own name for the vertex.
  std::optional<std::string> source;
  std::optional<std::string> format;
  bool undirected = false;
  // Columns, by name or by number from 1. The weight may also be "none".
  std::optional<std::string> weight;
  std::optional<std::string> from;
  std::optional<std::string> to;
  // A weight that stands for no edge, such as "inf" or "-1".
  std::optional<std::string> no_edge;
  // Lifts the limits on what a small file may grow to.
  bool allow_large = false;
  // For the edges that have none.
  std::optional<std::string> missing_weight;
  // '.' or ','. The other then separates thousands.
  std::optional<char> decimal_mark;
  // In node-link JSON: the key of a node that links refer to, or "position".
  std::optional<std::string> node_id;
  // 0 or 1, in a file that counts its vertices.
  std::optional<Vertex> first_vertex;

  bool operator==(const ReadOptions&) const = default;
};

struct GraphFile {
  // An undirected edge is here once in each direction.
  EdgeList<Exact> graph;
  Vertex source = 0;
  // One line that says how the file was read.
  std::string summary;
  VertexNames names;
  // The path as messages give it.
  std::string file_name;
  // No path may pass through a vertex below this one (TNTP's zones). `graph` lacks the edges that
  // leave them, except the source's, so unless this is 0 it serves no other source.
  Vertex first_through_vertex = 0;
  // No id shows whether the vertices count from 0 or from 1.
  bool numbering_is_assumed = false;

  // The vertex that `option` names. Throws an InputError that suggests near names.
  [[nodiscard]] Vertex vertex_named(std::string_view option, std::string_view name) const;
};

// Says how far the reading had come.
class OutOfMemory : public std::bad_alloc {
 public:
  explicit OutOfMemory(std::string message) : message_(std::move(message)) {}
  [[nodiscard]] const char* what() const noexcept override { return message_.c_str(); }

 private:
  std::string message_;
};

// The values of `ReadOptions::format`.
[[nodiscard]] std::vector<std::string> format_names();

// `path` may be "-". Throws an InputError that names the file, line and cause, or OutOfMemory.
[[nodiscard]] GraphFile read_graph(const std::string& path, const ReadOptions& options = {});

}  // namespace pathproof::detail
