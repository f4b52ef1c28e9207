// How the links of node-link JSON refer to nodes that have no `id`: by position, as in D3, or by
// some other key, as NetworkX and graphology write.
#pragma once

#include <pathproof/formats/graphs/nodes_and_links.hpp>

#include <map>

namespace pathproof::detail {

class NodeReferences {
 public:
  void add_node(std::span<const Attribute> attributes);
  void add_endpoint(std::string_view text, bool is_number);

  // The key, or nothing for positions. Throws an InputError if two readings differ.
  [[nodiscard]] std::optional<std::string> key(const LineReader& lines) const;

 private:
  // The node of each endpoint. Nothing if this reading lacks one.
  using Reading = std::optional<std::vector<Vertex>>;
  [[nodiscard]] Reading by(const VertexNames& values) const;

  Vertex nodes_ = 0;
  // The keys under which every node so far has a value of its own.
  std::map<std::string, VertexNames> keys_;
  VertexNames endpoints_;
  bool all_numbers_ = true;
};

}  // namespace pathproof::detail
