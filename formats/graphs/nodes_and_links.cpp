#include <pathproof/formats/graphs/nodes_and_links.hpp>
#include <pathproof/formats/limits.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {

void NodesAndLinks::read_edges(const std::function<void()>& parse) {
  name_vertices();
  weight_key_ = attributes_.weight_key();
  attributes_.describe();
  first_pass_ = false;
  draft_.lines.rewind();
  parse();
  draft_.finish_names();
}

void NodesAndLinks::add_node(std::string_view id, std::string_view name) {
  if (id.empty()) draft_.lines.fail("the node has no id");
  const Vertex known = ids_.size();
  if (known == max_file_vertices) {
    draft_.lines.fail("there are more vertices than the limit of " +
                      with_commas(max_file_vertices));
  }
  if (ids_.add(id) != known)
    draft_.lines.fail(fmt::format("the node {} is listed twice", cited(id)));
  if (!name.empty()) given_names_.add(name);
}

void NodesAndLinks::observe(std::span<const Attribute> attributes) {
  for (const auto& [key, value] : attributes) attributes_.observe(key, value);
}

void NodesAndLinks::name_vertices() {
  const bool by_name = ids_.size() > 0 && given_names_.size() == ids_.size();
  if (by_name) draft_.notes.emplace_back("the vertices are called by their nodes' names");
  draft_.names = by_name ? std::move(given_names_) : VertexNames(ids_);
}

Vertex NodesAndLinks::vertex_with_id(std::string_view id) {
  if (ids_.size() == 0 || id.empty()) return draft_.named_vertex(id);
  if (const auto vertex = ids_.find(id)) return *vertex;
  draft_.lines.fail(
      fmt::format("the endpoint {} is not among the nodes; {}", cited(id), ids_.suggestion(id)));
}

void NodesAndLinks::add_edge(Vertex from, Vertex to, std::span<const Attribute> attributes,
                             bool two_way) {
  const Attribute* weight = weight_key_ ? find(attributes, *weight_key_) : nullptr;
  if (two_way) draft_.two_way_edges.push_back(draft_.edges.size());
  if (weight != nullptr) return draft_.add_edge(from, to, draft_.weight(weight->value));
  draft_.add_edge(
      from, to,
      weight_key_ ? draft_.weight("", ": the edge has no key " + cited(*weight_key_)) : Exact(1));
}

const Attribute* NodesAndLinks::find(std::span<const Attribute> attributes,
                                     std::string_view key) const {
  const auto count = std::ranges::count(attributes, key, &Attribute::key);
  if (count > 1) draft_.lines.fail(fmt::format("the key {} is given twice", cited(key)));
  return count == 0 ? nullptr : &*std::ranges::find(attributes, key, &Attribute::key);
}

}  // namespace pathproof::detail
