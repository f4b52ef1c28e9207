// Arrays with an entry for each vertex or edge. On a large graph, faulting in 4 kB pages and
// missing the TLB can cost as much as the search, so these ask the kernel for huge pages.
#pragma once

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

#include <memory>
#include <vector>

namespace pathproof::detail {

// The entries of such arrays that this thread has filled. A solver that makes one in each of its
// calls spends no weight operation on it, and is found out here.
inline constinit thread_local std::size_t thread_cells_filled = 0;

template <class T>
void reserve_large(std::vector<T>& items, std::size_t count) {
  items.reserve(count);
#ifdef MADV_HUGEPAGE
  constexpr std::size_t huge_page = 2U << 20U;
  void* start = items.data();
  std::size_t bytes = count * sizeof(T);
  // It is only advice, so a refusal does not matter.
  if (std::align(huge_page, huge_page, start, bytes) != nullptr) {
    madvise(start, bytes - bytes % huge_page, MADV_HUGEPAGE);
  }
#endif
}

template <class T>
[[nodiscard]] std::vector<T> large_vector(std::size_t count, const T& value = T{}) {
  std::vector<T> items;
  reserve_large(items, count);
  items.assign(count, value);
  thread_cells_filled += count;
  return items;
}

}  // namespace pathproof::detail
