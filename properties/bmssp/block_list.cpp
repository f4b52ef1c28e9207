// Lemma 3.3 on the structure alone: a stateful test, and its costs on long workloads.
// The steps are "insert KEY VALUE", "prepend KEY VALUE ...", "delete KEY" and "pull".
#include <pathproof/audit/stateful.hpp>
#include <pathproof/generators/adversary.hpp>
#include <pathproof/properties/bmssp/costs/ledger.hpp>
#include <pathproof/properties/bmssp/suites.hpp>
#include <pathproof/properties/bmssp/watch/sorted_pairs.hpp>
#include <pathproof/solvers/bmssp/block_list.hpp>

#include <numeric>

namespace pathproof::detail::bmssp_claims {
namespace {

using Label = BmsspLabel<TestWeight>;

constexpr std::int64_t most_keys = 1 << 20;
constexpr std::int64_t value_limit = std::int64_t{1} << 40;  // B

// M is a case's first choice, plus one.
std::size_t block_size(const Case& input) { return 1 + input.choice(0, most_keys); }

std::vector<Label> pairs_of(const Step& step) {
  std::vector<Label> pairs;
  for (std::size_t i = 0; i + 1 < step.arguments.size(); i += 2) {
    pairs.push_back(
        {TestWeight(Exact(step.arguments[i + 1])), 1, static_cast<Vertex>(step.arguments[i])});
  }
  return pairs;
}

bool is_well_formed(const Step& step) {
  const std::size_t given = step.arguments.size();
  for (std::size_t i = 0; i < given; ++i) {
    const std::int64_t argument = step.arguments[i];
    if (i % 2 == 0 ? argument < 0 || argument >= most_keys : argument >= value_limit) return false;
  }
  return (step.name == "insert" && given == 2) || (step.name == "prepend" && given % 2 == 0) ||
         (step.name == "delete" && given == 1) || (step.name == "pull" && given == 0);
}

struct Subject {
  explicit Subject(const Case& input) : list(key_count(input)) {
    list.initialize(block_size(input), bound);
  }

  static Vertex key_count(const Case& input) {
    std::int64_t largest = 0;
    for (const Step& step : input.steps) {
      for (std::size_t i = 0; i < step.arguments.size(); i += 2)
        largest = std::max(largest, step.arguments[i]);
    }
    return static_cast<Vertex>(std::min(largest + 1, most_keys));
  }

  void perform(const Step& step) {
    if (step.name == "insert") list.insert(pairs_of(step).front());
    if (step.name == "prepend") list.batch_prepend(pairs_of(step));
    if (step.name == "delete") list.erase(static_cast<Vertex>(step.arguments[0]));
    if (step.name == "pull") separator = list.pull(pulled);
  }

  BmsspBound<TestWeight> bound = Label{TestWeight(Exact(value_limit))};
  BlockList<TestWeight> list;
  std::vector<Vertex> pulled;
  BmsspBound<TestWeight> separator;
};

Step propose(const QueueModel& model, Random& random) {
  constexpr std::int64_t keys = 40;
  const std::int64_t least = model.value_of.empty() ? 0 : model.least().second;
  if (random.one_in(6)) return {"pull"};
  if (random.one_in(8)) return {"delete", {random.below(keys)}};
  if (!random.one_in(5)) return {"insert", {random.below(keys), least + random.between(-3, 30)}};
  Step batch{"prepend"};
  for (int length = random.below(14); length > 0; --length) {
    batch.arguments.push_back(random.below(keys));
    batch.arguments.push_back(least - random.between(1, 8));
  }
  return batch;
}

bool allows(const QueueModel& model, const Step& step) {
  if (!is_well_formed(step)) return false;
  if (step.name != "prepend" || model.value_of.empty()) return true;
  for (std::size_t i = 1; i < step.arguments.size(); i += 2) {
    if (step.arguments[i] >= model.least().second) return false;
  }
  return true;
}

StepRules rules_for(std::size_t pulled_at_once) {
  return {propose, allows, [=](QueueModel& model, const Step& step) {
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

void check_behaviour(const Case& input, Findings& findings) {
  Subject subject(input);
  SortedPairs<TestWeight> expected(block_size(input), subject.bound);
  run_steps(rules_for(block_size(input)), input.steps,
            [&](const QueueModel&, const Step& step, std::size_t index) {
              subject.perform(step);
              std::string fault;
              if (step.name == "insert") expected.insert(pairs_of(step).front());
              if (step.name == "prepend") fault = expected.prepend(pairs_of(step));
              if (step.name == "delete") expected.erase(static_cast<Vertex>(step.arguments[0]));
              if (step.name == "pull") fault = expected.pull(subject.pulled, subject.separator);
              if (fault.empty() && subject.list.empty() != (expected.size() == 0))
                fault = "it is wrong about being empty";

              const auto explain = [&] {
                return at_step(
                    fmt::format("{}, with M = {}", step_text(step, index), block_size(input)),
                    fault);
              };
              findings.exercise(queue_behaviour, step.name == "pull" && expected.size() > 0);
              if (!findings.require(queue_behaviour, fault.empty(), explain)) return false;
              const BmsspBlocks<TestWeight> blocks = subject.list.blocks();
              findings.exercise(queue_blocks, blocks.inserted.size() > 1);
              fault = expected.inspect(blocks);
              findings.require(queue_blocks, fault.empty(), explain);
              return true;
            });
}

void check_cost(const Case& input, Findings& findings) {
  std::uint64_t inserted = 0;
  std::uint64_t prepended = 0;
  std::uint64_t largest_batch = 0;
  std::uint64_t pulled = 0;
  Subject subject(input);
  WorkMeter meter;
  for (const Step& step : input.steps) {
    if (!is_well_formed(step)) continue;
    const Charge<TestWeight, bmssp_lines::inserts> charge;
    subject.perform(step);
    if (step.name == "insert") ++inserted;
    if (step.name == "pull") pulled += subject.pulled.size();
    if (step.name != "prepend") continue;
    prepended += step.arguments.size() / 2;
    largest_batch = std::max<std::uint64_t>(largest_batch, step.arguments.size() / 2);
  }
  Ledger ledger(ledger_text(), findings);
  ledger.set({{"M", block_size(input)},
              {"direct", inserted},
              {"prepended", prepended},
              {"largest-batch", largest_batch},
              {"sum-Si", pulled}});
  ledger.look_at("the whole workload");
  ledger.each_line(queue_lines, meter.take_accounts());
  ledger.at_most(queue_cost, "its operations", meter.total().weight_operations(), "bound.D");
}

constexpr std::uint64_t workloads_per_rung = 13;

// N insertions in one of four orders, a batch of N below them, and pulls until all is gone. The
// last of each rung is one split alone, of a block in the worst order.
Case workload(const Draw& draw) {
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
  Step batch{"prepend"};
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

Suite block_list_suite() {
  return {.name = "block list",
          .subject = "bmssp",
          .checks = {{&queue_behaviour}, {&queue_blocks}},
          .cases = {100, 1'500, 30'000},
          .generate =
              [](const Draw& draw) {
                Case input{.choices = {draw.random.below(8U)}};
                input.steps = generate_steps(rules_for(block_size(input)), draw);
                return input;
              },
          .check = check_behaviour,
          .on_given_graph = nullptr,
          .on_steps = true};
}

Suite block_cost_suite() {
  return {.name = "block cost",
          .subject = "bmssp",
          .checks = with_lines<Expectation>({{&queue_cost}}, queue_lines),
          .cases = {3 * workloads_per_rung, 5 * workloads_per_rung, 6 * workloads_per_rung},
          .generate = workload,
          .check = check_cost,
          .on_given_graph = nullptr,
          .batch = 1,
          .on_steps = true,
          .evidence =
              "D alone was also held to its lines of the ledger, on sorted, reversed, random and "
              "adversarial workloads with M from 1 to N - 1."};
}

}  // namespace pathproof::detail::bmssp_claims
