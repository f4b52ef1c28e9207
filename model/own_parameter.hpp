// A parameter that a paper declares for itself, together with its value in one case.
// model/parameter.hpp is the typed view of it that a paper's code uses.
#pragma once

#include <pathproof/model/exact.hpp>
#include <pathproof/model/graph.hpp>

#include <string>
#include <variant>

namespace pathproof::detail {

struct OwnParameter {
  using Value = std::variant<std::uint32_t, Exact, bool, std::vector<Vertex>>;
  // In the order of Value.
  enum class Kind : std::uint8_t { whole, weight, on_or_off, vertices };

  std::string name;
  Kind kind = Kind::whole;
  std::string_view meaning = {};
  std::uint32_t least = 0;
  std::uint32_t most = UINT32_MAX;
  bool positive = false;

  // Empty leaves the choice to the solver. A set of vertices is sorted, and has no repeats.
  std::optional<Value> value = {};
  // The user chose the value, so shrinking leaves it.
  bool is_fixed = false;
  // In a bounded proof, the number of the unknown that stands for a weight.
  std::optional<std::size_t> unknown = {};

  // Null unless it has a value of that type.
  template <class Type>
  [[nodiscard]] Type* as() {
    return value ? std::get_if<Type>(&*value) : nullptr;
  }

  // Both throw an InputError that says what it takes.
  void set(Value given);
  void parse(std::string_view text);

  // "a weight above 0"
  [[nodiscard]] std::string range_text() const;
  // Both need a value. The first abridges a long set, and the second is as `parse` takes it, with
  // vertices counted from `first_vertex`.
  [[nodiscard]] std::string value_text() const;
  [[nodiscard]] std::string argument(Vertex first_vertex = 0) const;
};

}  // namespace pathproof::detail
