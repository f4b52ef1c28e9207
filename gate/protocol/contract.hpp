// What a program promises: the protocol that it speaks, and the graphs that it takes.
#pragma once

#include <pathproof/gate/diagnosis/traits.hpp>

#include <optional>
#include <set>
#include <string>

namespace pathproof::detail {

enum class Protocol { standard, dimacs, library_checker, pairs, bounded };

struct NamedProtocol {
  std::string_view name;
  Protocol protocol;
  // Completes "the program reads ..." and "and prints ...".
  std::string_view reads;
  std::string_view prints;
};

[[nodiscard]] const NamedProtocol& named(Protocol protocol);
// Throws an InputError that lists the names.
[[nodiscard]] Protocol parse_protocol(std::string_view name);

// Sums below this are exact in a double.
inline constexpr std::int64_t exact_sum_limit = std::int64_t{1} << 53;

// A larger one would let wrong paths pass.
inline constexpr std::string_view most_gate_tolerance = "0.01";

struct TracedPaper;

struct Contract {
  Protocol protocol = Protocol::standard;
  // Every edge is sent once in each direction.
  bool undirected = false;
  std::optional<std::int64_t> max_weight;
  std::optional<Vertex> max_vertices;
  std::set<Trait> without;
  // Weights may have decimal places, and a distance may be off by this share of the true one.
  bool decimal = false;
  Exact tolerance;
  Vertex min_vertices = 1;
  // The distances are followed by a parent for each vertex.
  bool parents = false;
  // The paper whose trace comes before the distances, if any. Under `strict` its errata fail.
  const TracedPaper* trace = nullptr;
  bool strict = false;
  // Globs of the paper's claims that may break.
  std::vector<std::string> allowed;
  // What else the program prints for an unreachable vertex, such as 2147483647.
  std::optional<std::string> infinity;

  // Only a `max_weight` that is itself past exact_sum_limit lets sums pass it.
  [[nodiscard]] bool limits_sum() const { return max_weight.value_or(0) < exact_sum_limit; }
  [[nodiscard]] bool asks_for_path() const { return protocol == Protocol::library_checker; }
  [[nodiscard]] bool has_queries() const {
    return protocol == Protocol::pairs || protocol == Protocol::bounded;
  }
  // Whether a case of this protocol can have the trait, were it not ruled out.
  [[nodiscard]] bool can_have(Trait trait) const;
  // The number that the protocol gives to vertex 0.
  [[nodiscard]] Vertex first_vertex() const { return protocol == Protocol::dimacs ? 1 : 0; }
};

// Completes "the program prints ...".
[[nodiscard]] std::string answer_form(const Contract& contract);

// Throws InputError on a value that makes no sense.
[[nodiscard]] std::int64_t parse_max_weight(std::string_view text);

// Adds the preconditions that come with the protocol. Throws InputError where any conflict.
void add_protocol_rules(Contract& contract);

// The flags that state the contract, such as "--undirected --without ties"; empty for the default.
[[nodiscard]] std::string contract_text(const Contract& contract);

// Why the program need not take this case, completing "the graph ..."; nothing if it must.
[[nodiscard]] std::optional<std::string> breach(const Contract& contract, const Case& input);

}  // namespace pathproof::detail
