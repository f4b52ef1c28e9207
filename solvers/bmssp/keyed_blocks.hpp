// Labels in unordered blocks, with a search tree over the blocks' upper bounds and a table from
// each label's vertex to its place. The queues of BMSSP and of its successor are both built on it.
#pragma once

#include <pathproof/model/large_vector.hpp>
#include <pathproof/model/vertex_set.hpp>
#include <pathproof/solvers/bmssp/label.hpp>
#include <pathproof/solvers/queues/avl_tree.hpp>

#include <vector>

namespace pathproof::detail {

template <Weight W>
class KeyedBlocks {
 public:
  using Label = BmsspLabel<W>;
  // A block has its own number in the tree.
  using Tree = AvlTree<Label>;
  using BlockId = typename Tree::Node;
  // The papers' blocks are linked lists. An unordered array deletes in O(1) just as well.
  using Block = ReusedList<Label>;

  // The last block has the bound B, which may be infinite, so it lives outside the tree.
  static constexpr BlockId last = Tree::end;

  // The first `fixed` blocks, from `last` on, are never handed out as new.
  KeyedBlocks(Vertex vertex_count, BlockId fixed)
      : present_(vertex_count), places_(large_vector<Place>(vertex_count)), blocks_(fixed) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard, gnu::always_inline]] bool has(Vertex key) const { return present_.has(key); }
  [[nodiscard]] const Label& pair_of(Vertex key) const {
    return blocks_[places_[key].block][places_[key].slot];
  }
  [[nodiscard]] Block& operator[](BlockId id) { return blocks_[id]; }
  [[nodiscard]] const Block& operator[](BlockId id) const { return blocks_[id]; }
  [[nodiscard]] Tree& tree() { return tree_; }
  [[nodiscard]] const Tree& tree() const { return tree_; }

  [[gnu::always_inline]] void prefetch(Vertex key) const {
    present_.prefetch(key);
    __builtin_prefetch(&places_[key]);
  }

  // The key must be absent.
  [[gnu::always_inline]] void append(BlockId id, const Label& pair) {
    blocks_[id].push_back(pair);
    places_[pair.vertex] = {id, static_cast<std::uint32_t>(blocks_[id].size() - 1)};
    present_.set(pair.vertex);
    ++size_;
  }

  // The key must be present. Returns the block that held it.
  [[gnu::always_inline]] BlockId take_out(Vertex key) {
    const auto [id, slot] = places_[key];
    Block& block = blocks_[id];
    if (slot + 1 < block.size()) {
      places_[block.back().vertex].slot = slot;
      block[slot] = std::move(block.back());
    }
    block.pop_back();
    present_.reset(key);
    --size_;
    return id;
  }

  // These two are for pairs that are present, and that the caller has moved out of their block.
  [[gnu::always_inline]] void fill(BlockId id, std::span<const Label> pairs) {
    blocks_[id].assign(pairs);
    for (std::uint32_t slot = 0; slot < pairs.size(); ++slot) {
      places_[pairs[slot].vertex] = {id, slot};
    }
  }
  [[gnu::always_inline]] void forget(std::span<const Label> pairs) {
    for (const Label& pair : pairs) present_.reset(pair.vertex);
    size_ -= pairs.size();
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

  // With any pairs that it holds.
  [[gnu::always_inline]] void discard(BlockId id) {
    empty_out(id);
    spare_.push_back(id);
  }

  void remove_from_tree(BlockId id) {
    tree_.erase(id);
    discard(id);
  }

  // Costs what the tree holds, not n.
  void clear_tree() {
    while (tree_.first() != last) remove_from_tree(tree_.first());
    empty_out(last);
  }

  // The lower half becomes a new block, bounded by its largest value, just before this one.
  template <class Select>
  void split(BlockId id, Block& scratch, Select select) {
    scratch.swap(blocks_[id]);
    const std::span<Label> pairs(scratch);
    const std::size_t half = pairs.size() / 2;
    select(pairs, half - 1);
    fill(id, pairs.subspan(half));
    tree_.insert_before(id, new_block(pairs.first(half)), pairs[half - 1]);
  }

 private:
  struct Place {
    BlockId block = 0;
    std::uint32_t slot = 0;
  };

  [[gnu::always_inline]] void empty_out(BlockId id) {
    forget(blocks_[id]);
    blocks_[id].clear();
  }

  std::size_t size_ = 0;
  // Most keys are absent, and on a large graph only these bits stay in cache to say so.
  VertexBits present_;
  std::vector<Place> places_;
  std::vector<Block> blocks_;
  ReusedList<BlockId> spare_;
  Tree tree_;
};

}  // namespace pathproof::detail
