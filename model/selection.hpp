// Selection in worst-case linear time, which std::nth_element does not promise. A cheap pivot is
// tried first; after a round that discards too little, the next uses the median of medians (Blum,
// Floyd, Pratt, Rivest and Tarjan, 1973). Tested against an adversary in
// generators/adversary_test.cpp.
#pragma once

#include <algorithm>
#include <compare>
#include <optional>
#include <span>
#include <utility>
#include <variant>

namespace pathproof::detail {

template <class T, class Compare>
[[gnu::always_inline]] inline void insertion_sort(std::span<T> items, Compare compare) {
  for (std::size_t i = 1; i < items.size(); ++i) {
    if (!std::is_lt(compare(items[i], items[i - 1]))) continue;
    T item = std::move(items[i]);
    std::size_t j = i;
    do {
      items[j] = std::move(items[j - 1]);
    } while (--j > 0 && std::is_lt(compare(item, items[j - 1])));
    items[j] = std::move(item);
  }
}

template <class WhileStalled = std::monostate, class T, class Compare>
void select_nth(std::span<T> items, std::size_t rank, Compare compare);

template <class T, class Compare>
std::size_t median_of_three(std::span<T> items, Compare compare) {
  std::size_t low = 0;
  std::size_t middle = items.size() / 2;
  const std::size_t high = items.size() - 1;
  if (std::is_lt(compare(items[middle], items[low]))) std::swap(low, middle);
  if (std::is_lteq(compare(items[middle], items[high]))) return middle;
  return std::is_lt(compare(items[high], items[low])) ? low : high;
}

template <class T, class Compare>
std::size_t median_of_medians(std::span<T> items, Compare compare) {
  const std::size_t groups = items.size() / 5;
  for (std::size_t group = 0; group < groups; ++group) {
    insertion_sort(items.subspan(5 * group, 5), compare);
    std::swap(items[group], items[5 * group + 2]);
  }
  select_nth(items.first(groups), groups / 2, compare);
  return groups / 2;
}

// Arranges the items as less, equal, greater, and returns the range of the equal ones.
template <class T, class Compare>
std::pair<std::size_t, std::size_t> partition_around(std::span<T> items, std::size_t pivot,
                                                     Compare compare) {
  std::swap(items[0], items[pivot]);
  // The items seen so far lie as equal, less, greater. Whether the next is less is a coin toss, so
  // it is swapped either way, and no branch depends on that.
  std::size_t equals = 1;
  std::size_t greater_begin = 1;
  for (std::size_t next = 1; next < items.size(); ++next) {
    const auto order = compare(items[next], items[0]);
    std::swap(items[next], items[greater_begin]);
    if (std::is_eq(order)) [[unlikely]] {
      std::swap(items[equals++], items[greater_begin]);
    }
    greater_begin += std::is_lteq(order);
  }
  const std::size_t moved = std::min(equals, greater_begin - equals);
  std::ranges::swap_ranges(items.first(moved), items.first(greater_begin).last(moved));
  return {greater_begin - equals, greater_begin};
}

// Moves the item of the given rank (from 0) to items[rank], with nothing greater before it and
// nothing less after it. `compare` is three-way. Requires rank < items.size(). A WhileStalled lives
// through each round that takes the median of medians, so that those can be counted apart.
template <class WhileStalled, class T, class Compare>
void select_nth(std::span<T> items, std::size_t rank, Compare compare) {
  bool stalled = false;
  while (items.size() > 5) {
    const std::size_t before = items.size();
    std::optional<WhileStalled> while_stalled;
    if (stalled) while_stalled.emplace();
    const std::size_t pivot =
        stalled ? median_of_medians(items, compare) : median_of_three(items, compare);
    const auto [equal_begin, equal_end] = partition_around(items, pivot, compare);
    if (rank < equal_begin) {
      items = items.first(equal_begin);
    } else if (rank >= equal_end) {
      items = items.subspan(equal_end);
      rank -= equal_end;
    } else {
      return;
    }
    stalled = 8 * items.size() > 7 * before;
  }
  insertion_sort(items, compare);
}

}  // namespace pathproof::detail
