// Lemma 3.3 on the structure alone: a stateful test, and its costs on long workloads.
#include <pathproof/properties/bmssp/costs/ledger.hpp>
#include <pathproof/properties/bmssp/queue_steps.hpp>
#include <pathproof/properties/bmssp/suites.hpp>
#include <pathproof/solvers/bmssp/block_list.hpp>

namespace pathproof::detail::bmssp_claims {
namespace {

class ListUnderTest final : public QueueUnderTest {
 public:
  explicit ListUnderTest(const Case& input) : QueueUnderTest(input), list_(key_count) {
    list_.initialize(block_size, bound);
  }

  void insert(const Pair& pair) override { list_.insert(pair); }
  void add_below(std::span<const Pair> pairs) override { list_.batch_prepend(pairs); }
  void erase(Vertex key) override { list_.erase(key); }
  void pull() override { separator = list_.pull(pulled); }
  [[nodiscard]] bool empty() const override { return list_.empty(); }
  [[nodiscard]] Inspection inspect(const SortedPairs<TestWeight>& expected) const override {
    const BmsspBlocks<TestWeight> blocks = list_.blocks();
    return {blocks.inserted.size() > 1, expected.inspect(blocks)};
  }

 private:
  BlockList<TestWeight> list_;
};

constexpr QueueKind block_list{"prepend", make_queue<ListUnderTest>};

void check_cost(const Case& input, Findings& findings) {
  WorkMeter meter;
  const QueueLoad load = [&] {
    const Charge<TestWeight, bmssp_lines::inserts> charge;
    return perform_all(block_list, input);
  }();
  Ledger ledger(ledger_text(), findings);
  ledger.set({{"M", load.block_size},
              {"direct", load.inserted},
              {"prepended", load.in_batches},
              {"largest-batch", load.largest_batch},
              {"sum-Si", load.pulled}});
  ledger.look_at("the whole workload");
  ledger.each_line(queue_lines, meter.take_accounts());
  ledger.at_most(queue_cost, "its operations", meter.total().weight_operations(), "bound.D");
}

}  // namespace

Suite block_list_suite() {
  return behaviour_suite("block list", "bmssp", block_list, queue_behaviour, queue_blocks);
}

Suite block_cost_suite() {
  return workload_suite("bmssp", block_list, with_lines<Expectation>({{&queue_cost}}, queue_lines),
                        check_cost);
}

}  // namespace pathproof::detail::bmssp_claims
