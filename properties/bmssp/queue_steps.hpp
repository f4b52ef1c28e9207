// Tests of a queue D on its own, for BMSSP and for its successor. The steps are "insert KEY VALUE",
// "delete KEY", "pull", and one that adds a batch "KEY VALUE ..." below all that is present. M is a
// case's first choice, plus one.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/properties/bmssp/watch/sorted_pairs.hpp>

#include <memory>

namespace pathproof::detail::bmssp_claims {

class QueueUnderTest {
 public:
  using Pair = BmsspLabel<TestWeight>;
  struct Inspection {
    bool has_several_blocks;
    // Empty if there is none.
    std::string fault;
  };

  explicit QueueUnderTest(const Case& input);
  virtual ~QueueUnderTest() = default;

  virtual void insert(const Pair& pair) = 0;
  virtual void add_below(std::span<const Pair> pairs) = 0;
  virtual void erase(Vertex key) = 0;
  // Sets `pulled` and `separator`.
  virtual void pull() = 0;
  [[nodiscard]] virtual bool empty() const = 0;
  [[nodiscard]] virtual Inspection inspect(const SortedPairs<TestWeight>& expected) const = 0;

  std::size_t block_size;
  Vertex key_count = 1;
  BmsspBound<TestWeight> bound;
  std::vector<Vertex> pulled;
  BmsspBound<TestWeight> separator;
};

template <class Queue>
std::unique_ptr<QueueUnderTest> make_queue(const Case& input) {
  return std::make_unique<Queue>(input);
}

struct QueueKind {
  // The name of the step that adds a batch.
  std::string_view batch;
  std::unique_ptr<QueueUnderTest> (*make)(const Case&);
};

// In pairs.
struct QueueLoad {
  std::uint64_t block_size = 0;
  std::uint64_t inserted = 0;
  std::uint64_t in_batches = 0;
  std::uint64_t largest_batch = 0;
  std::uint64_t pulled = 0;
};

[[nodiscard]] QueueLoad perform_all(const QueueKind& kind, const Case& input);

// A stateful test against a sorted map.
[[nodiscard]] Suite behaviour_suite(std::string name, std::string subject, const QueueKind& kind,
                                    const Claim& behaviour, const Claim& blocks);

// Long workloads, for a check of their cost.
[[nodiscard]] Suite workload_suite(std::string subject, const QueueKind& kind,
                                   std::vector<Expectation> checks,
                                   void (*check)(const Case&, Findings&));

}  // namespace pathproof::detail::bmssp_claims
