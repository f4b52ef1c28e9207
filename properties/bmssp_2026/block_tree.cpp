// Lemma 3.4 on the structure alone: a stateful test, and its costs on long workloads.
#include <pathproof/properties/bmssp/queue_steps.hpp>
#include <pathproof/properties/bmssp_2026/ledger.hpp>
#include <pathproof/properties/bmssp_2026/suites.hpp>
#include <pathproof/solvers/bmssp_2026/block_tree.hpp>

#include <set>

namespace pathproof::detail::successor_claims {

constexpr Claim queue_behaviour{
    "bmssp-2026.lemma-3.4.behaviour", "Lemma 3.4",
    "Insert, Merge and Pull agree with a sorted map, and Algorithm 3 merges only values below all "
    "those present."};
constexpr Claim queue_blocks{
    "bmssp-2026.lemma-3.4.blocks", "Lemma 3.4",
    "The blocks stay in order, and each holds from M/3 to M pairs, unless it is the only one."};
constexpr Claim queue_cost{"bmssp-2026.lemma-3.4.cost", "Lemma 3.4",
                           "Amortised, Insert takes O(1 + log(N/M)) comparisons, and Merge and "
                           "Pull take O(1) for each pair.",
                           Method::count};

namespace {

// The D of a lower call, which has paid for it: each key once, in blocks of up to M/2.
class Lower {
 public:
  using Pair = BmsspLabel<TestWeight>;

  Lower(std::span<const Pair> pairs, std::size_t M)
      : pairs_(pairs.begin(), pairs.end()), size_(std::max<std::size_t>(1, M / 2)) {
    const Uncounted uncounted;
    std::sort(pairs_.begin(), pairs_.end());
    std::set<Vertex> keys;
    std::erase_if(pairs_, [&](const Pair& pair) { return !keys.insert(pair.vertex).second; });
  }

  // A block is in no order, so these are reversed.
  template <class Visit>
  void for_each_block(Visit visit) const {
    for (std::size_t start = 0; start < pairs_.size(); start += size_) {
      const auto block = std::span(pairs_).subspan(start, std::min(size_, pairs_.size() - start));
      visit(std::vector<Pair>(block.rbegin(), block.rend()));
    }
  }

 private:
  std::vector<Pair> pairs_;
  std::size_t size_;
};

class TreeUnderTest final : public bmssp_claims::QueueUnderTest {
 public:
  explicit TreeUnderTest(const Case& input) : QueueUnderTest(input), tree_(key_count) {
    tree_.initialize(block_size, bound);
  }

  void insert(const Pair& pair) override { tree_.insert(pair); }
  void add_below(std::span<const Pair> pairs) override { tree_.merge(Lower(pairs, block_size)); }
  void erase(Vertex key) override { tree_.erase(key); }
  void pull() override { separator = tree_.pull(pulled); }
  [[nodiscard]] bool empty() const override { return tree_.empty(); }

  [[nodiscard]] Inspection inspect(
      const bmssp_claims::SortedPairs<TestWeight>& expected) const override {
    const successor::Blocks<TestWeight> blocks = successor::blocks_of<TestWeight>(tree_);
    return {blocks.size() > 1, fault_in(blocks, expected.size())};
  }

 private:
  [[nodiscard]] std::string fault_in(const successor::Blocks<TestWeight>& blocks,
                                     std::size_t expected) const {
    std::size_t pairs = 0;
    BmsspBound<TestWeight> floor;
    for (const std::span<const Pair> block : blocks) {
      pairs += block.size();
      if (block.size() > block_size || (blocks.size() > 1 && 3 * block.size() < block_size))
        return fmt::format("one of {} holds {}", quantity(blocks.size(), "block"),
                           quantity(block.size(), "pair"));
      if (block.empty()) continue;
      const auto [least, most] = std::minmax_element(block.begin(), block.end());
      if (floor && *least < *floor) return "the blocks are out of order";
      floor = *most;
    }
    return pairs == expected ? ""
                             : fmt::format("the blocks hold {} pairs, not {}", pairs, expected);
  }

  successor::BlockTree<TestWeight> tree_;
};

constexpr bmssp_claims::QueueKind block_tree{"merge", bmssp_claims::make_queue<TreeUnderTest>};

void check_cost(const Case& input, Findings& findings) {
  WorkMeter meter;
  const bmssp_claims::QueueLoad load = perform_all(block_tree, input);
  Ledger ledger(ledger_text(), findings);
  ledger.set({{"M", load.block_size},
              {"direct", load.inserted},
              {"N+", load.inserted + load.in_batches},
              {"merged", load.in_batches},
              {"pulled", load.pulled}});
  ledger.look_at("the whole workload");
  ledger.each_line(queue_lines, meter.take_accounts());
  ledger.at_most(queue_cost, "its operations", meter.total().weight_operations(), "bound.D");
}

}  // namespace

Suite block_tree_suite() {
  return behaviour_suite("block tree", "bmssp-2026", block_tree, queue_behaviour, queue_blocks);
}

Suite block_cost_suite() {
  return workload_suite("bmssp-2026", block_tree,
                        with_lines<Expectation>({{&queue_cost}}, queue_lines), check_cost);
}

}  // namespace pathproof::detail::successor_claims
