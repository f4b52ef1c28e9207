// What GraphML and node-link JSON share: nodes with ids, and edges with named attributes, in any
// order. The file is parsed twice, first for the nodes and the attributes, and then for the edges.
#pragma once

#include <pathproof/formats/tables/edge_attributes.hpp>

#include <span>

namespace pathproof::detail {

struct Attribute {
  std::string key;
  std::string value;
};

class NodesAndLinks {
 public:
  explicit NodesAndLinks(GraphDraft& draft) : draft_(draft), attributes_(draft) {}

  // Call after the first pass. `parse` reports the whole file again, through the functions below.
  void read_edges(const std::function<void()>& parse);
  [[nodiscard]] bool is_first_pass() const { return first_pass_; }

  // For the first pass. Where every node has a `name` of its own, the vertices are called by those.
  void add_node(std::string_view id, std::string_view name);
  void observe(std::span<const Attribute> attributes);
  [[nodiscard]] Vertex node_count() const { return ids_.size(); }

  // For the second. If the file lists no nodes, the edges name them.
  [[nodiscard]] Vertex vertex_with_id(std::string_view id);
  [[nodiscard]] const std::optional<std::string>& weight_key() const { return weight_key_; }
  void add_edge(Vertex from, Vertex to, std::span<const Attribute> attributes, bool two_way);

  // Throws an InputError if there are two.
  [[nodiscard]] const Attribute* find(std::span<const Attribute> attributes,
                                      std::string_view key) const;

 private:
  void name_vertices();

  GraphDraft& draft_;
  EdgeAttributes attributes_;
  bool first_pass_ = true;
  VertexNames ids_;
  VertexNames given_names_;
  std::optional<std::string> weight_key_;
};

}  // namespace pathproof::detail
