// What Lemma 3.3's structure should hold, as a plain sorted map, and the tests of the real one
// against it. Each test returns what is wrong, or nothing.
#pragma once

#include <pathproof/audit/claim.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/solvers/bmssp/observer.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace pathproof::detail::bmssp_claims {

inline constexpr Claim queue_behaviour{
    "bmssp.lemma-3.3.behaviour", "Lemma 3.3",
    "Insert, BatchPrepend and Pull agree with a sorted map, and BMSSP prepends only values below "
    "all those present."};
inline constexpr Claim queue_blocks{
    "bmssp.lemma-3.3.blocks", "Lemma 3.3",
    "Blocks hold at most M pairs and stay in order, and after N insertions D1 has at most "
    "1 + 2N/M of them."};

template <Weight W>
class SortedPairs {
 public:
  using Label = BmsspLabel<W>;
  using Bound = BmsspBound<W>;

  SortedPairs(std::uint64_t block_size, Bound bound)
      : block_size_(block_size), bound_(std::move(bound)) {}

  [[nodiscard]] std::size_t size() const { return by_key_.size(); }
  [[nodiscard]] const Label& at(Vertex key) const { return *by_key_.at(key); }

  void insert(const Label& pair) {
    ++insertions_;
    offer(pair);
  }

  std::string prepend(std::span<const Label> pairs) {
    const auto late = std::ranges::find_if(
        pairs, [&](const Label& pair) { return !sorted_.empty() && pair >= *sorted_.begin(); });
    for (const Label& pair : pairs) offer(pair);
    if (late == pairs.end()) return "";
    return fmt::format("key {} came in a batch, with a value that is not below all others",
                       late->vertex);
  }

  void erase(Vertex key) {
    if (const auto node = by_key_.extract(key)) sorted_.erase(node.mapped());
  }

  std::string pull(std::span<const Vertex> keys, const Bound& separator) {
    std::vector<Vertex> least;
    Bound largest;
    while (least.size() < block_size_ && !sorted_.empty()) {
      largest = *sorted_.begin();
      least.push_back(largest->vertex);
      erase(largest->vertex);
    }
    std::vector<Vertex> got(keys.begin(), keys.end());
    std::ranges::sort(got);
    std::ranges::sort(least);
    if (got != least) {
      return fmt::format("Pull returned {}, where the least keys are {}", set_text(got),
                         set_text(least));
    }
    if (sorted_.empty()) {
      return below(separator, bound_) || below(bound_, separator)
                 ? "Pull emptied the structure, and its bound is not B"
                 : "";
    }
    return below(largest, separator) && !below(*sorted_.begin(), separator)
               ? ""
               : "Pull's bound does not separate its keys from those left";
  }

  // Costs the structure's size.
  [[nodiscard]] std::string inspect(const BmsspBlocks<W>& blocks) const {
    if (blocks.upper_bounds.size() != blocks.inserted.size()) {
      throw std::logic_error("on_iteration needs an upper bound for each block of D1");
    }
    // A split leaves about M/2 pairs in each half, so M/2 insertions pay for the next one.
    if (blocks.inserted.size() * block_size_ > 2 * insertions_ + block_size_) {
      return fmt::format("D1 has {} blocks after {} insertions, with M = {}",
                         blocks.inserted.size(), insertions_, block_size_);
    }
    std::size_t pairs = 0;
    for (const auto* sequence : {&blocks.prepended, &blocks.inserted}) {
      Bound floor;
      for (std::size_t i = 0; i < sequence->size(); ++i) {
        const std::span<const Label> block = (*sequence)[i];
        pairs += block.size();
        if (block.size() > block_size_) return "a block holds more than M pairs";
        if (block.empty()) continue;
        const auto [least, most] = std::minmax_element(block.begin(), block.end());
        if (floor && *least < *floor) return "the blocks are out of order";
        floor = sequence == &blocks.inserted ? blocks.upper_bounds[i] : *most;
        if (floor && *floor < *most) return "a pair lies above its block's bound";
      }
    }
    return pairs == size() ? "" : fmt::format("the blocks hold {} pairs, not {}", pairs, size());
  }

 private:
  void offer(const Label& pair) {
    const auto present = by_key_.find(pair.vertex);
    if (present != by_key_.end() && *present->second <= pair) return;
    erase(pair.vertex);
    by_key_[pair.vertex] = sorted_.insert(pair).first;
  }

  std::uint64_t block_size_;
  Bound bound_;
  std::uint64_t insertions_ = 0;
  std::set<Label, std::less<>> sorted_;
  std::map<Vertex, typename std::set<Label, std::less<>>::iterator> by_key_;
};

}  // namespace pathproof::detail::bmssp_claims
