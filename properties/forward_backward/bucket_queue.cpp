// The first half of Theorem VI.1: a stateful test of the bucket queue.
// The steps are "push KEY VALUE", "peek" and "pop".
#include <pathproof/audit/stateful.hpp>
#include <pathproof/properties/forward_backward/suites.hpp>

#include <fmt/core.h>

namespace pathproof::detail::fb_claims {
namespace {

constexpr std::int64_t key_count = 32;

Step propose(const QueueModel& model, Random& random) {
  if (random.one_in(3)) return {random.one_in(3) ? "peek" : "pop"};
  const std::int64_t reach = random.one_in(10) ? 1000 : 12;
  return {"push", {random.below(key_count), model.last_taken + random.below(reach)}};
}

bool allows(const QueueModel& model, const Step& step) {
  if (step.name != "push")
    return (step.name == "pop" || step.name == "peek") && !model.value_of.empty();
  return step.arguments.size() == 2 && step.arguments[0] >= 0 && step.arguments[0] < key_count &&
         !model.value_of.contains(step.arguments[0]) && step.arguments[1] >= model.last_taken;
}

void apply(QueueModel& model, const Step& step) {
  if (step.name == "push") model.offer(step.arguments[0], step.arguments[1]);
  if (step.name != "pop") return;
  const auto [key, value] = model.least();
  model.value_of.erase(key);
  model.last_taken = value;
}

const StepRules rules{propose, allows, apply};

void check(const Case& input, Findings& findings) {
  // From a third of a unit, which soon overflows the last bucket, to one that holds nearly all.
  const double width = std::pow(3.0, static_cast<double>(input.choice(0, 7)) - 1);
  BucketQueue<Audited> queue(key_count, width);
  run_steps(rules, input.steps, [&](const QueueModel& model, const Step& step, std::size_t index) {
    if (step.name == "push") {
      queue.push(static_cast<Vertex>(step.arguments[0]),
                 priority(step.arguments[0], step.arguments[1]));
      return true;
    }
    const auto least = model.least();
    const bool right =
        !queue.empty() &&
        (step.name == "pop" ? queue.pop().vertex == least.first
                            : equal(queue.least_key(), priority(least.first, least.second)));
    findings.exercise(bucket_queues, model.value_of.size() > 2);
    return findings.require(bucket_queues, right, [&] {
      return at_step(fmt::format("{}, with buckets of width {:.3g}", step_text(step, index), width),
                     fmt::format("it did not give key {}, which is the least", least.first));
    });
  });
}

}  // namespace

Suite bucket_queue_suite() {
  return {.name = "queue",
          .subject = "forward-backward-buckets",
          .checks = {{&bucket_queues}},
          .cases = {100, 1'500, 30'000},
          .generate =
              [](const Draw& draw) {
                return Case{.choices = {draw.random.below(7U)},
                            .steps = generate_steps(rules, draw)};
              },
          .check = check,
          .on_given_graph = nullptr,
          .on_steps = true};
}

}  // namespace pathproof::detail::fb_claims
