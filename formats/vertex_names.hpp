// What a file calls its vertices: a run of numbers, which takes no memory, or any text.
#pragma once

#include <pathproof/model/graph.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace pathproof::detail {

class VertexNames {
 public:
  // No vertices yet; `add` names them.
  VertexNames() = default;
  // The numbers from `first` on.
  VertexNames(Vertex first, Vertex count) : first_number_(first), count_(count) {}

  [[nodiscard]] Vertex size() const { return count_; }
  // As the file has it.
  [[nodiscard]] std::string operator[](Vertex vertex) const;
  // Escaped, and so safe to print: "Oslo", and "Oslo -> Bergen".
  [[nodiscard]] std::string shown(Vertex vertex) const;
  [[nodiscard]] std::string shown(std::span<const Vertex> path) const;
  [[nodiscard]] std::optional<Vertex> find(std::string_view name) const;
  // Completes "no vertex is called X; ": the range of the numbers, or the nearest names.
  [[nodiscard]] std::string suggestion(std::string_view name) const;

  // The vertex with this name, which is new if none has it. Not for a run of numbers.
  Vertex add(std::string_view name);
  void reserve(Vertex count);
  // If every name is a whole number, puts them in rising order and returns each vertex's new
  // place. Otherwise changes nothing and returns nothing.
  std::vector<Vertex> sort_if_numbers();

 private:
  struct Slot {
    std::uint64_t key = 0;
    Vertex vertex = no_vertex;
  };

  [[nodiscard]] std::string_view text_of(Vertex vertex) const;
  [[nodiscard]] std::size_t slot_for(std::uint64_t key, std::string_view name) const;
  void spread_over(std::size_t slots);

  std::optional<Vertex> first_number_;
  Vertex count_ = 0;
  // The names end to end, and an open-addressed index. A map of strings takes three times the
  // memory and time on the millions of ids in a SNAP file.
  std::string text_;
  std::vector<std::size_t> starts_{0};
  std::vector<Slot> slots_{16};
};

}  // namespace pathproof::detail
