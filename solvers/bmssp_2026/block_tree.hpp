// The structure D of Lemma 3.4: one search tree of blocks, each of M/3 to M pairs unless it is the
// only one. A pair is a label, and its key is its vertex. With N pairs, the amortised comparisons
// are O(log(N/M)) for insert, and O(1) for each pair of a merge or a pull.
// Audited by the claims bmssp-2026.lemma-3.4.*.
#pragma once

#include <pathproof/model/selection.hpp>
#include <pathproof/solvers/bmssp/keyed_blocks.hpp>
#include <pathproof/solvers/bmssp_2026/ledger.hpp>
#include <pathproof/solvers/bmssp_2026/observer.hpp>

namespace pathproof::detail::successor {

template <Weight W>
class BlockTree {
 public:
  using Label = BmsspLabel<W>;
  using Bound = BmsspBound<W>;

  explicit BlockTree(Vertex vertex_count) : blocks_(vertex_count, 1) {}

  // Costs what was left from the last use, not n.
  void initialize(std::size_t block_size, Bound bound) {
    blocks_.clear_tree();
    most_ = block_size;
    least_ = (block_size + 2) / 3;
    bound_ = std::move(bound);
  }

  [[nodiscard]] bool empty() const { return blocks_.size() == 0; }

  // The value must be below B. A key that is present keeps the smaller value.
  void insert(const Label& pair) {
    const Charge<W, lines::inserts> charge;
    count_queue_operations<W>();
    if (blocks_.has(pair.vertex) && blocks_.pair_of(pair.vertex) <= pair) return;
    erase(pair.vertex);
    const BlockId id = blocks_.tree().lower_bound(pair);
    blocks_.append(id, pair);
    normalise(id);
  }

  // Does nothing if the key is absent.
  [[gnu::always_inline]] void erase(Vertex key) {
    if (blocks_.has(key)) normalise(blocks_.take_out(key));
  }

  // `lower` has for_each_block. Its blocks must hold at most max(1, M/2) pairs each, and its values
  // be below all that are here.
  template <class Lower>
  void merge(const Lower& lower) {
    const Charge<W, lines::merge> charge;
    lower.for_each_block([&](std::span<const Label> block) {
      count_queue_operations<W>(block.size());
      for (const Label& pair : block) erase(pair.vertex);
    });
    const BlockId first = blocks_.tree().first();
    scratch_.clear();
    lower.for_each_block([&](std::span<const Label> block) {
      scratch_.append(block);
      if (scratch_.size() < least_) return;
      const BlockId id = blocks_.new_block({});
      blocks_.tree().insert_before(first, id, *std::max_element(block.begin(), block.end()));
      move_scratch_to(id);
    });
    move_scratch_to(first);
    normalise(first);
  }

  // Moves the keys of the M least values to `keys`. Returns the least value left, or B if none is.
  template <class Keys>
  Bound pull(Keys& keys) {
    const Charge<W, lines::pull> charge;
    keys.clear();
    const auto take = [&](std::span<const Label> pairs) {
      count_queue_operations<W>(pairs.size());
      for (const Label& pair : pairs) keys.push_back(pair.vertex);
    };
    if (blocks_.size() <= most_) {
      for_each_block(take);
      blocks_.clear_tree();
      return bound_;
    }
    // Only the block that the separator falls in needs a selection.
    BlockId id = blocks_.tree().first();
    for (; keys.size() + blocks_[id].size() <= most_; id = blocks_.tree().first()) {
      take(blocks_[id]);
      blocks_.remove_from_tree(id);
    }
    scratch_.swap(blocks_[id]);
    const std::span<Label> pairs(scratch_);
    const std::size_t wanted = most_ - keys.size();
    select(pairs, wanted);
    Bound separator = pairs[wanted];
    take(pairs.first(wanted));
    blocks_.forget(pairs.first(wanted));
    blocks_.fill(id, pairs.subspan(wanted));
    normalise(id);
    return separator;
  }

  // In rising order.
  template <class Visit>
  void for_each_block(Visit visit) const {
    for (BlockId id = blocks_.tree().first(); id != last; id = blocks_.tree().next(id))
      visit(std::span<const Label>(blocks_[id]));
    visit(std::span<const Label>(blocks_[last]));
  }

  [[gnu::always_inline]] void prefetch(Vertex key) const { blocks_.prefetch(key); }

 private:
  using BlockId = typename KeyedBlocks<W>::BlockId;
  static constexpr BlockId last = KeyedBlocks<W>::last;

  static void select(std::span<Label> pairs, std::size_t rank) {
    select_nth(pairs, rank, [](const Label& a, const Label& b) { return a <=> b; });
  }

  void move_scratch_to(BlockId id) {
    for (const Label& pair : scratch_) blocks_.append(id, pair);
    scratch_.clear();
  }

  [[gnu::always_inline]] void normalise(BlockId id) {
    if (blocks_[id].size() < least_ && blocks_.tree().first() != last) id = join(id);
    if (blocks_[id].size() > most_) split(id);
  }

  // Joins the block to a neighbour. The later of the two keeps its bound, and is returned.
  BlockId join(BlockId id) {
    const BlockId earlier = id == last ? blocks_.tree().last() : id;
    const BlockId later = blocks_.tree().next(earlier);
    scratch_.assign(blocks_[earlier]);
    blocks_.remove_from_tree(earlier);
    move_scratch_to(later);
    return later;
  }

  void split(BlockId id) {
    const Charge<W, lines::splits> charge;
    blocks_.split(id, scratch_, select);
  }

  std::size_t most_ = 1;   // M
  std::size_t least_ = 1;  // M/3, rounded up
  Bound bound_;            // B
  KeyedBlocks<W> blocks_;
  ReusedList<Label> scratch_;
};

// For an observer. `queue` has for_each_block.
template <Weight W, class Queue>
[[nodiscard]] Blocks<W> blocks_of(const Queue& queue) {
  Blocks<W> blocks;
  queue.for_each_block([&](std::span<const BmsspLabel<W>> block) { blocks.push_back(block); });
  return blocks;
}

}  // namespace pathproof::detail::successor
