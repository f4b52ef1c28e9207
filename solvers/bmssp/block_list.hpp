// The partial sorting structure D of Lemma 3.3. A pair is a label: its key is its vertex, so
// different keys never have equal values. With N pairs inserted, the amortised costs are
//   insert O(max(1, log(N/M))), batch_prepend O(L max(1, log(L/M))), pull O(|S'|).
// Audited by the claims bmssp.lemma-3.3.*.
#pragma once

#include <pathproof/model/selection.hpp>
#include <pathproof/solvers/bmssp/keyed_blocks.hpp>
#include <pathproof/solvers/bmssp/ledger.hpp>
#include <pathproof/solvers/bmssp/observer.hpp>
#include <pathproof/solvers/look_ahead.hpp>

#include <algorithm>
#include <cassert>
#include <vector>

namespace pathproof::detail {

// Without `charges`, its operations fall to whatever line of a ledger its caller is charging.
template <Weight W, bool charges = true>
class BlockList {
  // Nothing is counted on an int.
  using Charged = std::conditional_t<charges, W, int>;

 public:
  using Label = BmsspLabel<W>;
  using Bound = BmsspBound<W>;

  explicit BlockList(Vertex vertex_count) : blocks_(vertex_count, staging_block + 1) {}

  // Initialize(M, B). Costs what was left from the last use, not n.
  void initialize(std::size_t block_size, Bound bound) {
    assert(block_size > 0);
    for (const BlockId id : prepended_) blocks_.discard(id);
    prepended_.clear();
    blocks_.clear_tree();
    block_size_ = block_size;
    bound_ = std::move(bound);
  }

  [[nodiscard]] bool empty() const { return blocks_.size() == 0; }

  // The value must be below B. A key that is present keeps the smaller value.
  void insert(const Label& pair) {
    if (!make_room_for(pair)) return;
    const BlockId id = blocks_.tree().lower_bound(pair);
    blocks_.append(id, pair);
    if (blocks_[id].size() > block_size_) split(id);
  }

  // Each value must be below all that are present. A repeated key keeps its smallest value.
  void batch_prepend(std::span<const Label> pairs) {
    const Charge<Charged, bmssp_lines::prepend> charge;
    for (const Label& pair : pairs) {
      if (make_room_for(pair)) blocks_.append(staging_block, pair);
    }
    Block& batch = blocks_[staging_block];
    if (batch.empty()) return;
    scratch_.swap(batch);
    batch.clear();
    prepend_in_blocks(scratch_,
                      scratch_.size() <= block_size_ ? block_size_ : (block_size_ + 1) / 2);
  }

  // Moves the keys of the M least values to `keys`. Returns the least value left, or B if none is.
  template <class Keys>
  Bound pull(Keys& keys) {
    const Charge<Charged, bmssp_lines::pull> charge;
    scratch_.clear();
    collect_prepended();
    collect_inserted();
    Bound separator = bound_;
    if (scratch_.size() > block_size_) {
      select(scratch_, block_size_);
      separator = scratch_[block_size_];
      scratch_.truncate(block_size_);
    }
    count_queue_operations<W>(scratch_.size());
    keys.clear();
    for (const Label& pair : scratch_) keys.push_back(pair.vertex);
    erase_all(keys);
    return separator;
  }

  // Does nothing if the key is absent.
  [[gnu::always_inline]] void erase(Vertex key) {
    if (blocks_.has(key)) erase_present(key);
  }

  [[gnu::always_inline]] void erase_all(std::span<const Vertex> keys) {
    for (const Vertex& key : keys) {
      look_along(keys, key, *this);
      erase(key);
    }
  }

  [[gnu::always_inline]] void prefetch(Vertex key) const { blocks_.prefetch(key); }

  [[nodiscard]] BmsspBlocks<W> blocks() const {
    BmsspBlocks<W> view;
    for (const BlockId id : prepended_) {
      view.prepended.emplace_back(blocks_[id]);
    }
    std::ranges::reverse(view.prepended);
    for (BlockId id = blocks_.tree().first(); id != last_block; id = blocks_.tree().next(id)) {
      view.inserted.emplace_back(blocks_[id]);
      view.upper_bounds.emplace_back(blocks_.tree().key(id));
    }
    view.inserted.emplace_back(blocks_[last_block]);
    view.upper_bounds.push_back(bound_);
    return view;
  }

 private:
  using BlockId = typename KeyedBlocks<W>::BlockId;
  using Block = typename KeyedBlocks<W>::Block;

  static constexpr BlockId last_block = KeyedBlocks<W>::last;
  // Holds a batch while its repeated keys are weeded out.
  static constexpr BlockId staging_block = 1;

  static void select(std::span<Label> pairs, std::size_t rank) {
    select_nth<Charge<Charged, bmssp_lines::medians>>(
        pairs, rank, [](const Label& a, const Label& b) { return a <=> b; });
  }

  void erase_present(Vertex key) {
    const BlockId id = blocks_.take_out(key);
    // An empty block of D0 stays until a pull passes over it.
    if (blocks_[id].empty() && blocks_.tree().contains(id)) blocks_.remove_from_tree(id);
  }

  // Deletes the key's old pair if the new one is better. False if the new one is to be dropped.
  [[gnu::always_inline]] bool make_room_for(const Label& pair) {
    count_queue_operations<W>();
    if (!blocks_.has(pair.vertex)) return true;
    if (blocks_.pair_of(pair.vertex) <= pair) return false;
    erase(pair.vertex);
    return true;
  }

  void split(BlockId id) {
    const Charge<Charged, bmssp_lines::splits> charge;
    blocks_.split(id, scratch_, select);
  }

  void prepend_in_blocks(std::span<Label> pairs, std::size_t most) {
    if (pairs.size() <= most) {
      prepended_.push_back(blocks_.new_block(pairs));
      return;
    }
    const std::size_t half = pairs.size() / 2;
    select(pairs, half);
    prepend_in_blocks(pairs.subspan(half), most);
    prepend_in_blocks(pairs.first(half), most);
  }

  // The paper stops collecting at M pairs. We go on to M + 1: with exactly M from one sequence and
  // none from the other, its test would take the structure for empty.
  [[nodiscard]] bool wants_more(std::size_t collected) const { return collected <= block_size_; }

  [[gnu::always_inline]] void collect(BlockId id) { scratch_.append(blocks_[id]); }

  void collect_prepended() {
    BlockId* first = prepended_.end();
    while (first != prepended_.begin() && wants_more(scratch_.size())) collect(*--first);
    BlockId* kept = first;
    for (; first != prepended_.end(); ++first) {
      if (blocks_[*first].empty()) {
        blocks_.discard(*first);
      } else {
        *kept++ = *first;
      }
    }
    prepended_.truncate(kept - prepended_.begin());
  }

  void collect_inserted() {
    const std::size_t before = scratch_.size();
    for (BlockId id = blocks_.tree().first(); wants_more(scratch_.size() - before);
         id = blocks_.tree().next(id)) {
      collect(id);
      if (id == last_block) return;
    }
  }

  std::size_t block_size_ = 1;     // M
  Bound bound_;                    // B
  KeyedBlocks<W> blocks_;          // D1 is its tree
  ReusedList<BlockId> prepended_;  // D0, its first block last
  ReusedList<Label> scratch_;
};

}  // namespace pathproof::detail
