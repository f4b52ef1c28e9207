// Seeded randomness that is the same on every platform, which the standard library's distributions
// and std::shuffle are not. The engine is SplitMix64 (Steele, Lea and Flood, 2014).
#pragma once

#include <cstdint>
#include <iterator>
#include <string_view>
#include <utility>

namespace pathproof::detail {

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31U);
  }

  // From 0 to bound - 1; bound must be positive.
  template <class Integer>
  Integer below(Integer bound) {
    __extension__ using Wide = unsigned __int128;
    return static_cast<Integer>((Wide{next()} * static_cast<std::uint64_t>(bound)) >> 64U);
  }

  // From least to most, both included.
  template <class Integer>
  Integer between(Integer least, Integer most) {
    return least + below<Integer>(most - least + 1);
  }

  bool one_in(std::uint64_t odds) { return below(odds) == 0; }

  // Uniform on (0, 1), never at either end.
  double uniform() { return (static_cast<double>(next() >> 12U) + 0.5) * 0x1p-52; }

  template <class Items>
  const auto& pick(const Items& items) {
    return std::data(items)[below(std::size(items))];
  }

  template <class Items>
  void shuffle(Items& items) {
    for (std::size_t i = std::size(items); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::uint64_t state_;
};

// The seed of one part of a run, so that no part depends on which others ran.
inline std::uint64_t derive_seed(std::uint64_t seed, std::uint64_t part) {
  return Random(Random(seed).next() ^ part).next();
}

inline std::uint64_t derive_seed(std::uint64_t seed, std::string_view part) {
  for (const char letter : part) seed = derive_seed(seed, static_cast<unsigned char>(letter));
  return seed;
}

}  // namespace pathproof::detail
