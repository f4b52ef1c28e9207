// How hard a run looks, and which share of it this machine takes.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace pathproof {

enum class Effort { quick, standard, deep };

template <class Value>
[[nodiscard]] constexpr Value by_effort(Effort effort, Value quick, Value standard, Value deep) {
  if (effort == Effort::quick) return quick;
  return effort == Effort::standard ? standard : deep;
}

namespace detail {

[[nodiscard]] constexpr std::string_view effort_name(Effort effort) {
  return by_effort<std::string_view>(effort, "quick", "standard", "deep");
}

// Throws an InputError that lists the names.
[[nodiscard]] Effort parse_effort(std::string_view name);

// A run is a fixed list of tasks, dealt round the shards like cards.
struct Shard {
  // Counts from 1.
  std::uint32_t index = 1;
  std::uint32_t count = 1;

  [[nodiscard]] bool takes(std::uint64_t task) const { return task % count == index - 1; }
  // The numbers of this shard's tasks, in order.
  [[nodiscard]] std::vector<std::size_t> share(std::size_t tasks) const;
};

struct RunOptions {
  std::uint64_t seed = 0;
  Effort effort = Effort::standard;
  unsigned jobs = 1;
  Shard shard;
};

}  // namespace detail
}  // namespace pathproof
