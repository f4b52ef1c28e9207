#include <pathproof/gate/diagnosis/growth.hpp>
#include <pathproof/gate/diagnosis/overrun.hpp>
#include <pathproof/generators/edits.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <cmath>

namespace pathproof::detail {
namespace {

// One more edge does not multiply the work of a search by this much.
constexpr double cliff = 20;

// The resource that ran out. Amounts are shares of its limit, beyond what starting takes.
class Resource {
 public:
  Resource(const OverrunSubject& subject, const JudgedRun& attempt)
      : limits_(subject.limits),
        kind_(attempt.overlong_trace ? FailureKind::bad_output : attempt.fault.value().kind),
        idle_(amount(subject.idle)) {}

  [[nodiscard]] double share(const JudgedRun& attempt) const {
    // About one sample of the meter.
    constexpr double resolution = 0.002;
    return std::max(resolution, (amount(attempt.execution) - idle_) / limit());
  }

  // Of two queries in one process. The second can use the memory of the first.
  [[nodiscard]] double together(double a, double b) const {
    return is_time() ? a + b : std::max(a, b);
  }

  // For the part after one that took `share`. We can wait longer than the limit, but the machine
  // may have no more memory.
  [[nodiscard]] double last_chance(double share) const {
    return is_time() ? std::clamp(cliff * share, 2.0, 4.0) : 1;
  }

  [[nodiscard]] ProcessLimits limits(double share) const {
    ProcessLimits scaled = limits_;
    const double allowed = share * limit() + (share < 1 ? 2 * idle_ : 0);
    if (is_time()) {
      scaled.seconds = allowed;
    } else {
      (kind_ == FailureKind::memory ? scaled.memory_bytes : scaled.trace_bytes) =
          static_cast<std::uint64_t>(std::min(allowed, limit()));
    }
    return scaled;
  }

  [[nodiscard]] std::string text(double share) const {
    if (is_time()) return fmt::format("{:.3g} s", std::round(share * limit() * 100) / 100);
    return fmt::format("{} MB of {}",
                       with_commas(std::llround(std::ceil(share * limit() / 0x1p20))),
                       kind_ == FailureKind::memory ? "memory" : "trace");
  }

 private:
  [[nodiscard]] bool is_time() const { return kind_ == FailureKind::timeout; }

  [[nodiscard]] double amount(const Execution& execution) const {
    if (is_time()) return execution.seconds;
    return static_cast<double>(kind_ == FailureKind::memory ? execution.peak_bytes
                                                            : execution.trace.size());
  }

  [[nodiscard]] double limit() const {
    if (is_time()) return limits_.seconds;
    return static_cast<double>(kind_ == FailureKind::memory ? limits_.memory_bytes
                                                            : limits_.trace_bytes);
  }

  ProcessLimits limits_;
  FailureKind kind_;
  double idle_;
};

bool met_a_limit(const JudgedRun& attempt) {
  return attempt.fault && (is_limit(attempt.fault->kind) || attempt.overlong_trace) &&
         !attempt.broke_a_lemma_first;
}

std::string part_size(const Case& part) {
  return size_text(part.graph.vertex_count, sent_edge_count(part));
}

class OverrunExperiment {
 public:
  OverrunExperiment(const OverrunSubject& subject, const Case& input, const JudgedRun& attempt,
                    const Deadline& deadline)
      : subject_(subject),
        input_(input),
        attempt_(attempt),
        deadline_(deadline),
        resource_(subject, attempt) {}

  Overrun run() { return input_.queries.size() > 1 ? ask_each_query() : grow(input_); }

 private:
  using enum Overrun::Cause;

  // A part, and the share that it took or was allowed.
  struct Probe {
    std::size_t step = 0;
    double share = 0;
    std::string size;
  };

  Overrun ask_each_query() {
    double total = 0;
    for (const Query& query : input_.queries) {
      Case alone = with_queries(input_, {query});
      JudgedRun attempt = run_part(alone, 0.5);
      if (deadline_.has_passed()) return out_of_time();
      if (met_a_limit(attempt)) return grow(alone, 0.5);
      if (attempt.fault) return {faulty, "", std::move(alone), std::move(attempt)};
      total = resource_.together(total, resource_.share(attempt));
      if (total >= 0.5)
        return {slow, "asked one by one, its queries took at least " + resource_.text(total)};
    }
    return answered_after_all(total, "asked one by one, its queries took ");
  }

  // If it is cheap in this setting, earlier queries or cases may be to blame.
  [[nodiscard]] Overrun answered_after_all(double share, const std::string& setting) const {
    if (share * cliff > 1) return {unclear, setting + resource_.text(share)};
    return {faulty, "", input_, attempt_, resource_.limits(allowance(share))};
  }

  // The run means nothing if the deadline has passed.
  [[nodiscard]] JudgedRun run_part(const Case& part, double share) const {
    ProcessLimits limits = resource_.limits(share);
    limits.abandoned = [&] { return deadline_.has_passed(); };
    return subject_.run(part, limits);
  }

  // Doubles the part until one is not answered, and then bisects.
  Overrun grow(const Case& whole, double denied = 1) {
    // In limits, over all parts.
    constexpr double most_spent = 12;
    const CaseGrowth growth(whole);
    unanswered_ = {{growth.steps(), denied}};
    for (std::size_t reached = 0; spent_ < most_spent;) {
      const double last = answered_.empty() ? 0 : answered_.back().share;
      const std::size_t top = unanswered_.back().step;
      const bool is_next = top == reached + 1;
      const std::size_t step =
          is_next ? top
                  : std::min(std::max(2 * reached, 1 + growth.steps() / 64), (reached + top) / 2);
      Case part = growth.part(step);
      if (!is_next && breach(subject_.contract, part)) {
        reached = step;
        continue;
      }
      const double allowed = is_next ? resource_.last_chance(last) : allowance(last);
      if (is_next && allowed < cliff * last) break;
      JudgedRun attempt = run_part(part, allowed);
      if (deadline_.has_passed()) return out_of_time();
      spent_ += resource_.share(attempt);
      if (met_a_limit(attempt)) {
        if (is_next) return at_cliff(step, allowed, std::move(part), std::move(attempt));
        unanswered_.push_back({step, allowed});
        continue;
      }
      if (attempt.fault) return {faulty, "", std::move(part), std::move(attempt)};
      reached = step;
      note_answer({step, resource_.share(attempt), part_size(part)});
      if (auto evidence = slow_growth()) return {slow, std::move(*evidence)};
      if (step == growth.steps())
        return answered_after_all(answered_.back().share, "run again, it took ");
    }
    if (answered_.empty()) return {unclear, "no part of the case was answered"};
    return {unclear, cost_text(answered_.back()) + ", which is too near the limit to tell"};
  }

  // Enough for a part of twice the size, even at cubic cost.
  static double allowance(double share) { return std::clamp(8 * share, 1.0 / 32, 1.0); }

  void note_answer(Probe probe) {
    // Those were cut off too soon to mean anything.
    while (unanswered_.size() > 1 &&
           (unanswered_.back().step <= probe.step || unanswered_.back().share < 3 * probe.share))
      unanswered_.pop_back();
    answered_.push_back(std::move(probe));
  }

  // Whether the cost has grown in a way that accounts for every part that was not answered.
  [[nodiscard]] std::optional<std::string> slow_growth() const {
    const Probe& last = answered_.back();
    if (last.share >= 0.5) return cost_text(last);
    // Less than this is mostly noise.
    if (last.share < 0.05) return std::nullopt;
    const auto before = std::find_if(answered_.rbegin(), answered_.rend(), [&](const Probe& probe) {
      return 3 * probe.share <= last.share;
    });
    if (before == answered_.rend()) return std::nullopt;
    const auto ratio = [](const Probe& a, const Probe& b) {
      return static_cast<double>(a.step) / static_cast<double>(b.step);
    };
    const double power = std::log(last.share / before->share) / std::log(ratio(last, *before));
    for (const Probe& probe : unanswered_) {
      if (last.share * std::pow(ratio(probe, last), power) < probe.share) return std::nullopt;
    }
    return fmt::format("{}, and {} on one with {}. At that rate the whole case passes the limit",
                       cost_text(*before), resource_.text(last.share), last.size);
  }

  [[nodiscard]] Overrun at_cliff(std::size_t step, double allowed, Case part,
                                 JudgedRun attempt) const {
    if (answered_.empty() || answered_.back().step + 1 != step) {
      if (is_small(part)) return {faulty, "", std::move(part), std::move(attempt)};
      return {unclear, "the preconditions allow no smaller part of the case to compare it with"};
    }
    const Probe& last = answered_.back();
    return {faulty,
            fmt::format("{}, but more than {} on one with {}", cost_text(last),
                        resource_.text(allowed), part_size(part)),
            std::move(part), std::move(attempt), resource_.limits(allowance(last.share))};
  }

  [[nodiscard]] std::string cost_text(const Probe& probe) const {
    return fmt::format("it took {} on a part of the case with {}", resource_.text(probe.share),
                       probe.size);
  }

  static Overrun out_of_time() { return {unclear, "--budget ran out before it could be examined"}; }

  const OverrunSubject& subject_;
  const Case& input_;
  const JudgedRun& attempt_;
  const Deadline& deadline_;
  Resource resource_;
  // By rising size.
  std::vector<Probe> answered_;
  // By falling size.
  std::vector<Probe> unanswered_;
  double spent_ = 0;
};

}  // namespace

bool is_overrun(const Invocation& invocation, const Case& input, const JudgedRun& attempt) {
  if (!met_a_limit(attempt) || is_small(input)) return false;
  if (attempt.failed_by(FailureKind::memory))
    return !invocation.memory_megabytes && !is_modest(input);
  return attempt.overlong_trace || !invocation.timeout;
}

Overrun examine_overrun(const OverrunSubject& subject, const Case& input, const JudgedRun& attempt,
                        const Deadline& deadline) {
  return OverrunExperiment(subject, input, attempt, deadline).run();
}

Overrun examine_overrun(const TestedProgram& program, const Case& input, const JudgedRun& attempt,
                        const Deadline& deadline) {
  const auto run = [&](const Case& part, const ProcessLimits& limits) {
    return program.attempt_alone(part, limits);
  };
  const Execution idle{.seconds = program.startup_seconds(), .peak_bytes = program.startup_bytes()};
  return examine_overrun({program.contract(), program.limits_for(input), idle, run}, input, attempt,
                         deadline);
}

}  // namespace pathproof::detail
