// The partial sorting structure D of Lemma 3.3. A pair is a label: its key is its vertex, so
// different keys never have equal values. With N pairs inserted, the amortised costs are
//   insert O(max(1, log(N/M))), batch_prepend O(L max(1, log(L/M))), pull O(|S'|).
// Audited by the claims bmssp.lemma-3.3.*.
#pragma once

#include <pathproof/model/large_vector.hpp>
#include <pathproof/model/selection.hpp>
#include <pathproof/model/vertex_set.hpp>
#include <pathproof/solvers/bmssp/ledger.hpp>
#include <pathproof/solvers/bmssp/observer.hpp>
#include <pathproof/solvers/look_ahead.hpp>
#include <pathproof/solvers/queues/avl_tree.hpp>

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

  explicit BlockList(Vertex vertex_count)
      : present_(vertex_count), places_(large_vector<Place>(vertex_count)), blocks_(2) {}

  // Initialize(M, B). Costs what was left from the last use, not n.
  void initialize(std::size_t block_size, Bound bound) {
    assert(block_size > 0);
    for (const BlockId id : prepended_) discard(id);
    prepended_.clear();
    while (tree_.first() != last_block) remove_from_tree(tree_.first());
    forget_pairs(last_block);
    size_ = 0;
    block_size_ = block_size;
    bound_ = std::move(bound);
  }

  [[nodiscard]] bool empty() const { return size_ == 0; }

  // The value must be below B. A key that is present keeps the smaller value.
  void insert(const Label& pair) {
    if (!make_room_for(pair)) return;
    const BlockId id = tree_.lower_bound(pair);
    append(id, pair);
    if (blocks_[id].size() > block_size_) split(id);
  }

  // Each value must be below all that are present. A repeated key keeps its smallest value.
  void batch_prepend(std::span<const Label> pairs) {
    const Charge<Charged, bmssp_lines::prepend> charge;
    for (const Label& pair : pairs) {
      if (make_room_for(pair)) append(staging_block, pair);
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
    if (present_.has(key)) erase_present(key);
  }

  [[gnu::always_inline]] void erase_all(std::span<const Vertex> keys) {
    for (const Vertex& key : keys) {
      look_along(keys, key, *this);
      erase(key);
    }
  }

  [[gnu::always_inline]] void prefetch(Vertex key) const {
    present_.prefetch(key);
    __builtin_prefetch(&places_[key]);
  }

  [[nodiscard]] BmsspBlocks<W> blocks() const {
    BmsspBlocks<W> view;
    for (const BlockId id : prepended_) {
      view.prepended.emplace_back(blocks_[id]);
    }
    std::ranges::reverse(view.prepended);
    for (BlockId id = tree_.first(); id != last_block; id = tree_.next(id)) {
      view.inserted.emplace_back(blocks_[id]);
      view.upper_bounds.emplace_back(tree_.key(id));
    }
    view.inserted.emplace_back(blocks_[last_block]);
    view.upper_bounds.push_back(bound_);
    return view;
  }

 private:
  // A block of D1 has its own number in the tree.
  using Tree = AvlTree<Label>;
  using BlockId = typename Tree::Node;

  // The last block of D1 has the bound B, which may be infinite, so it lives outside the tree.
  static constexpr BlockId last_block = Tree::end;
  // Holds a batch while its repeated keys are weeded out.
  static constexpr BlockId staging_block = 1;

  // The paper's blocks are linked lists. An unordered array deletes in O(1) just as well.
  using Block = ReusedList<Label>;
  struct Place {
    BlockId block = 0;
    std::uint32_t slot = 0;
  };

  static void select(std::span<Label> pairs, std::size_t rank) {
    select_nth<Charge<Charged, bmssp_lines::medians>>(
        pairs, rank, [](const Label& a, const Label& b) { return a <=> b; });
  }

  void erase_present(Vertex key) {
    const auto [id, slot] = places_[key];
    Block& block = blocks_[id];
    if (slot + 1 < block.size()) {
      places_[block.back().vertex].slot = slot;
      block[slot] = std::move(block.back());
    }
    block.pop_back();
    present_.reset(key);
    --size_;
    // An empty block of D0 stays until a pull passes over it.
    if (block.empty() && tree_.contains(id)) remove_from_tree(id);
  }

  // Deletes the key's old pair if the new one is better. False if the new one is to be dropped.
  [[gnu::always_inline]] bool make_room_for(const Label& pair) {
    count_queue_operations<W>();
    if (!present_.has(pair.vertex)) return true;
    const auto [id, slot] = places_[pair.vertex];
    if (blocks_[id][slot] <= pair) return false;
    erase(pair.vertex);
    return true;
  }

  [[gnu::always_inline]] void append(BlockId id, const Label& pair) {
    blocks_[id].push_back(pair);
    places_[pair.vertex] = {id, static_cast<std::uint32_t>(blocks_[id].size() - 1)};
    present_.set(pair.vertex);
    ++size_;
  }

  [[gnu::always_inline]] void fill(BlockId id, std::span<const Label> pairs) {
    blocks_[id].assign(pairs);
    for (std::uint32_t slot = 0; slot < pairs.size(); ++slot) {
      places_[pairs[slot].vertex] = {id, slot};
    }
  }

  [[gnu::always_inline]] BlockId new_block(std::span<const Label> pairs) {
    if (spare_.empty()) {
      spare_.push_back(static_cast<BlockId>(blocks_.size()));
      blocks_.emplace_back();
    }
    const BlockId id = spare_.back();
    spare_.pop_back();
    fill(id, pairs);
    return id;
  }

  [[gnu::always_inline]] void forget_pairs(BlockId id) {
    for (const Label& pair : blocks_[id]) present_.reset(pair.vertex);
    blocks_[id].clear();
  }

  [[gnu::always_inline]] void discard(BlockId id) {
    forget_pairs(id);
    spare_.push_back(id);
  }

  void remove_from_tree(BlockId id) {
    tree_.erase(id);
    discard(id);
  }

  // The lower half becomes a new block, bounded by its largest value, just before this one.
  void split(BlockId id) {
    const Charge<Charged, bmssp_lines::splits> charge;
    scratch_.swap(blocks_[id]);
    const std::span<Label> pairs(scratch_);
    const std::size_t half = pairs.size() / 2;
    select(pairs, half - 1);
    fill(id, pairs.subspan(half));
    tree_.insert_before(id, new_block(pairs.first(half)), pairs[half - 1]);
  }

  void prepend_in_blocks(std::span<Label> pairs, std::size_t most) {
    if (pairs.size() <= most) {
      prepended_.push_back(new_block(pairs));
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
        discard(*first);
      } else {
        *kept++ = *first;
      }
    }
    prepended_.truncate(kept - prepended_.begin());
  }

  void collect_inserted() {
    const std::size_t before = scratch_.size();
    for (BlockId id = tree_.first(); wants_more(scratch_.size() - before); id = tree_.next(id)) {
      collect(id);
      if (id == last_block) return;
    }
  }

  std::size_t block_size_ = 1;  // M
  Bound bound_;                 // B
  std::size_t size_ = 0;
  // Most keys are absent, and on a large graph only these bits stay in cache to say so.
  VertexBits present_;
  std::vector<Place> places_;
  std::vector<Block> blocks_;
  ReusedList<BlockId> spare_;
  ReusedList<BlockId> prepended_;  // D0, its first block last
  Tree tree_;                      // D1 by upper bound
  ReusedList<Label> scratch_;
};

}  // namespace pathproof::detail
