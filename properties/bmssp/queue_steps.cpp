#include <pathproof/audit/stateful.hpp>
#include <pathproof/generators/adversary.hpp>
#include <pathproof/model/selection.hpp>
#include <pathproof/properties/bmssp/queue_steps.hpp>

#include <numeric>

namespace pathproof::detail::bmssp_claims {
namespace {

using Pair = QueueUnderTest::Pair;

constexpr std::int64_t most_keys = 1 << 20;
constexpr std::int64_t value_limit = std::int64_t{1} << 40;  // B

std::size_t block_size_of(const Case& input) { return 1 + input.choice(0, most_keys); }

std::vector<Pair> pairs_of(const Step& step) {
  std::vector<Pair> pairs;
  for (std::size_t i = 0; i + 1 < step.arguments.size(); i += 2) {
    pairs.push_back(
        {TestWeight(Exact(step.arguments[i + 1])), 1, static_cast<Vertex>(step.arguments[i])});
  }
  return pairs;
}

bool is_well_formed(const QueueKind& kind, const Step& step) {
  const std::size_t given = step.arguments.size();
  for (std::size_t i = 0; i < given; ++i) {
    const std::int64_t argument = step.arguments[i];
    if (i % 2 == 0 ? argument < 0 || argument >= most_keys : argument >= value_limit) return false;
  }
  return (step.name == "insert" && given == 2) || (step.name == kind.batch && given % 2 == 0) ||
         (step.name == "delete" && given == 1) || (step.name == "pull" && given == 0);
}

Step propose(const QueueKind& kind, const QueueModel& model, Random& random) {
  constexpr std::int64_t keys = 40;
  const std::int64_t least = model.value_of.empty() ? 0 : model.least().second;
  if (random.one_in(6)) return {"pull"};
  if (random.one_in(8)) return {"delete", {random.below(keys)}};
  if (!random.one_in(5)) return {"insert", {random.below(keys), least + random.between(-3, 30)}};
  Step batch{std::string(kind.batch)};
  for (int length = random.below(14); length > 0; --length) {
    batch.arguments.push_back(random.below(keys));
    batch.arguments.push_back(least - random.between(1, 8));
  }
  return batch;
}

bool allows(const QueueKind& kind, const QueueModel& model, const Step& step) {
  if (!is_well_formed(kind, step)) return false;
  if (step.name != kind.batch || model.value_of.empty()) return true;
  for (std::size_t i = 1; i < step.arguments.size(); i += 2) {
    if (step.arguments[i] >= model.least().second) return false;
  }
  return true;
}

StepRules rules_for(const QueueKind& kind, std::size_t pulled_at_once) {
  return {std::bind_front(propose, kind), std::bind_front(allows, kind),
          [=](QueueModel& model, const Step& step) {
            for (std::size_t i = 0; i + 1 < step.arguments.size(); i += 2) {
              model.offer(step.arguments[i], step.arguments[i + 1]);
            }
            if (step.name == "delete") model.value_of.erase(step.arguments[0]);
            for (std::size_t i = 0;
                 step.name == "pull" && i < pulled_at_once && !model.value_of.empty(); ++i) {
              model.value_of.erase(model.least().first);
            }
          }};
}

void perform(const QueueKind& kind, const Step& step, QueueUnderTest& queue) {
  if (step.name == "insert") queue.insert(pairs_of(step).front());
  if (step.name == kind.batch) queue.add_below(pairs_of(step));
  if (step.name == "delete") queue.erase(static_cast<Vertex>(step.arguments[0]));
  if (step.name == "pull") queue.pull();
}

void check_behaviour(const QueueKind& kind, const Claim* behaviour, const Claim* blocks,
                     const Case& input, Findings& findings) {
  const std::unique_ptr<QueueUnderTest> queue = kind.make(input);
  SortedPairs<TestWeight> expected(queue->block_size, queue->bound);
  const auto take = [&](const QueueModel&, const Step& step, std::size_t index) {
    perform(kind, step, *queue);
    std::string fault;
    if (step.name == "insert") expected.insert(pairs_of(step).front());
    if (step.name == kind.batch) fault = expected.prepend(pairs_of(step));
    if (step.name == "delete") expected.erase(static_cast<Vertex>(step.arguments[0]));
    if (step.name == "pull") fault = expected.pull(queue->pulled, queue->separator);
    if (fault.empty() && queue->empty() != (expected.size() == 0))
      fault = "it is wrong about being empty";

    const auto explain = [&] {
      return at_step(fmt::format("{}, with M = {}", step_text(step, index), queue->block_size),
                     fault);
    };
    findings.exercise(*behaviour, step.name == "pull" && expected.size() > 0);
    if (!findings.require(*behaviour, fault.empty(), explain)) return false;
    const QueueUnderTest::Inspection seen = queue->inspect(expected);
    findings.exercise(*blocks, seen.has_several_blocks);
    fault = seen.fault;
    findings.require(*blocks, fault.empty(), explain);
    return true;
  };
  run_steps(rules_for(kind, queue->block_size), input.steps, take);
}

constexpr std::uint64_t workloads_per_rung = 13;

// N insertions in one of four orders, a batch of N below them, and pulls until all is gone. The
// last of each rung is one split alone, of a block in the worst order.
Case workload(const QueueKind& queue, const Draw& draw) {
  const std::int64_t n = std::int64_t{256} << (2 * (draw.index / workloads_per_rung));
  const std::uint64_t kind = draw.index % workloads_per_rung;
  const bool one_split = kind == workloads_per_rung - 1;
  const std::int64_t m =
      one_split ? n - 1 : std::array<std::int64_t, 3>{1, 16, n / 16}.at(kind % 3);
  std::vector<std::int64_t> values(n);
  std::iota(values.begin(), values.end(), 0);
  const std::uint64_t pattern = one_split ? 3 : kind % 4;
  if (pattern == 1) std::ranges::reverse(values);
  if (pattern == 2) draw.random.shuffle(values);
  if (pattern == 3) {
    // The worst order for the selection that the first split makes.
    std::ranges::copy(adversarial_order(m + 1,
                                        [&](std::span<std::size_t> items, const auto& compare) {
                                          select_nth(items, (m + 1) / 2 - 1, compare);
                                        }),
                      values.begin());
  }
  Case input{.choices = {static_cast<std::uint32_t>(m - 1)}};
  Step batch{std::string(queue.batch)};
  for (std::int64_t key = 0; key < n; ++key) {
    input.steps.push_back({"insert", {key, n + values[key]}});
    batch.arguments.insert(batch.arguments.end(), {n + key, values[key]});
  }
  if (one_split) return input;
  input.steps.push_back(std::move(batch));
  input.steps.insert(input.steps.end(), 2 * n / m, {"pull"});
  return input;
}

}  // namespace

QueueUnderTest::QueueUnderTest(const Case& input)
    : block_size(block_size_of(input)), bound(Pair{TestWeight(Exact(value_limit))}) {
  for (const Step& step : input.steps) {
    for (std::size_t i = 0; i < step.arguments.size(); i += 2) {
      const std::int64_t key = std::clamp<std::int64_t>(step.arguments[i], 0, most_keys - 1);
      key_count = std::max(key_count, static_cast<Vertex>(key + 1));
    }
  }
}

QueueLoad perform_all(const QueueKind& kind, const Case& input) {
  const std::unique_ptr<QueueUnderTest> queue = kind.make(input);
  QueueLoad load{queue->block_size};
  for (const Step& step : input.steps) {
    if (!is_well_formed(kind, step)) continue;
    perform(kind, step, *queue);
    if (step.name == "insert") ++load.inserted;
    if (step.name == "pull") load.pulled += queue->pulled.size();
    if (step.name != kind.batch) continue;
    load.in_batches += step.arguments.size() / 2;
    load.largest_batch = std::max<std::uint64_t>(load.largest_batch, step.arguments.size() / 2);
  }
  return load;
}

Suite behaviour_suite(std::string name, std::string subject, const QueueKind& kind,
                      const Claim& behaviour, const Claim& blocks) {
  return {.name = std::move(name),
          .subject = std::move(subject),
          .checks = {{&behaviour}, {&blocks}},
          .cases = {100, 1'500, 30'000},
          .generate =
              [kind](const Draw& draw) {
                Case input{.choices = {draw.random.below(draw.random.one_in(4) ? 16U : 8U)}};
                input.steps = generate_steps(rules_for(kind, block_size_of(input)), draw);
                return input;
              },
          .check = std::bind_front(check_behaviour, kind, &behaviour, &blocks),
          .on_given_graph = nullptr,
          .on_steps = true};
}

Suite workload_suite(std::string subject, const QueueKind& kind, std::vector<Expectation> checks,
                     void (*check)(const Case&, Findings&)) {
  return {.name = "block cost",
          .subject = std::move(subject),
          .checks = std::move(checks),
          .cases = {3 * workloads_per_rung, 5 * workloads_per_rung, 6 * workloads_per_rung},
          .generate = std::bind_front(workload, kind),
          .check = check,
          .on_given_graph = nullptr,
          .batch = 1,
          .on_steps = true,
          .evidence =
              "D alone was also held to its lines of the ledger, on sorted, reversed, random and "
              "adversarial workloads with M from 1 to N - 1."};
}

}  // namespace pathproof::detail::bmssp_claims
