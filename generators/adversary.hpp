// The worst input for a comparison-based routine, by McIlroy's method ("A Killer Adversary for
// Quicksort", 1999): values are decided as late as possible, and a likely pivot is made small.
#pragma once

#include <compare>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace pathproof::detail {

// Calls run(items, compare) once, and returns a permutation of 0 to count - 1 on which a
// deterministic routine makes the same comparisons again.
template <class Run>
std::vector<std::int64_t> adversarial_order(std::size_t count, Run run) {
  constexpr std::int64_t undecided = INT64_MAX;
  std::vector<std::int64_t> values(count, undecided);
  std::int64_t decided = 0;
  std::size_t suspect = 0;
  const auto compare = [&](std::size_t a, std::size_t b) {
    if (values[a] == undecided && values[b] == undecided) values[a == suspect ? a : b] = decided++;
    if (values[a] == undecided) suspect = a;
    if (values[b] == undecided) suspect = b;
    return values[a] <=> values[b];
  };
  std::vector<std::size_t> items(count);
  std::iota(items.begin(), items.end(), 0);
  run(std::span(items), compare);
  for (std::int64_t& value : values) {
    if (value == undecided) value = decided++;
  }
  return values;
}

}  // namespace pathproof::detail
