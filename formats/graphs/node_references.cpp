#include <pathproof/formats/graphs/node_references.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {

void NodeReferences::add_node(std::span<const Attribute> attributes) {
  for (const auto& [key, value] : attributes) {
    if (!value.empty() && (nodes_ == 0 || keys_.contains(key))) keys_[key].add(value);
  }
  ++nodes_;
  std::erase_if(keys_, [&](const auto& entry) { return entry.second.size() != nodes_; });
}

void NodeReferences::add_endpoint(std::string_view text, bool is_number) {
  endpoints_.add(text);
  all_numbers_ = all_numbers_ && is_number;
}

NodeReferences::Reading NodeReferences::by(const VertexNames& values) const {
  std::vector<Vertex> nodes;
  for (Vertex endpoint = 0; endpoint < endpoints_.size(); ++endpoint) {
    const std::optional<Vertex> node = values.find(endpoints_[endpoint]);
    if (!node) return std::nullopt;
    nodes.push_back(*node);
  }
  return nodes;
}

std::optional<std::string> NodeReferences::key(const LineReader& lines) const {
  Reading chosen = all_numbers_ ? by(VertexNames(0, nodes_)) : std::nullopt;
  if (!chosen) {
    for (const char* usual : {"key", "name"}) {
      if (keys_.contains(usual) && by(keys_.at(usual))) return usual;
    }
  }
  std::optional<std::string> key;
  for (const auto& [other, values] : keys_) {
    Reading reading = by(values);
    if (!reading || reading == chosen) continue;
    if (chosen) {
      const auto word = [](const std::string& name) {
        return name.size() <= 40 && shell_word(name) == name ? name : cited(name);
      };
      lines.fail(fmt::format(
          "the links are ambiguous, since they may give each node's {0} or its {1}; give --node-id "
          "{0} or --node-id {1}",
          word(key.value_or("position")), word(other)));
    }
    chosen = std::move(reading);
    key = other;
  }
  return key;
}

}  // namespace pathproof::detail
