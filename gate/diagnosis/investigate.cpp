#include <pathproof/gate/diagnosis/hints.hpp>
#include <pathproof/gate/diagnosis/investigate.hpp>
#include <pathproof/gate/diagnosis/sequence.hpp>
#include <pathproof/gate/protocol/protocol.hpp>
#include <pathproof/model/errors.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

// Sets what the failure says of its input and of the program's answer, from a failed attempt.
void record_attempt(GateFailure& failure, Case input, const JudgedRun& attempt) {
  constexpr std::size_t shown_lines = 16;
  constexpr std::size_t most_kept_trace_bytes = 16U << 20U;
  failure.kind = attempt.fault.value().kind;
  failure.claim = attempt.fault->claim;
  failure.details = attempt.fault->details;
  failure.excused = attempt.tally.claims;
  std::erase_if(failure.excused, [&](const Result& result) {
    return result.failures == 0 || result.claim == failure.claim;
  });
  failure.explanation = attempt.fault->explanation;
  failure.input = std::move(input);
  failure.trace = attempt.execution.trace.substr(0, most_kept_trace_bytes);
  failure.output = excerpt(attempt.execution.output, shown_lines);
  failure.errors = excerpt(attempt.execution.errors, shown_lines);
}

GateFailure failure_of(Suspect suspect) {
  GateFailure failure{.origin = std::move(suspect.origin),
                      .file = std::move(suspect.file),
                      .place = suspect.place,
                      .earlier = std::move(suspect.earlier)};
  record_attempt(failure, std::move(suspect.input), suspect.attempt);
  return failure;
}

// What the failure's own run does not show.
void add_causes(GateFailure& failure, const TestedProgram& program, const std::string& stuck,
                const std::optional<WrongNumber>& number) {
  if (!failure.earlier.empty()) {
    failure.needs = {{"earlier-case",
                      "state left by an earlier case of the batch: right in a process of its own"}};
    return;
  }
  if (!stuck.empty()) failure.explanation.lines.push_back({"stuck", stuck});
  if (!number || failure.flaky()) return;
  const auto output_on = [&](const Case& plain) -> std::optional<std::string> {
    const Case input = program.with_parameters(plain);
    JudgedRun attempt = program.attempt_alone(input, program.limits_for(input));
    if (attempt.execution.end != Execution::End::exited) return std::nullopt;
    return std::move(attempt.execution.output);
  };
  if (auto hint = find_hint(program.contract(), *number, output_on))
    failure.explanation.lines.push_back({"hint", std::move(*hint)});
}

class Investigator {
 public:
  Investigator(TestedProgram& program, Suspect suspect, const Investigation& settings,
               ShrinkBudget& budget)
      : program_(program),
        settings_(settings),
        budget_(budget),
        alone_(!program.invocation().batch),
        history_(suspect.attempt.history),
        stuck_(suspect.stuck),
        haste_(suspect.haste),
        number_(suspect.attempt.fault.value().number),
        failure_(failure_of(std::move(suspect))) {
    if (!failure_.file.empty()) failure_.input_file = input_file_beside(failure_.file);
  }

  GateFailure run() && {
    // Shrinking can take a while, and the user may not wait.
    const bool is_new = failure_.file.empty();
    if (is_new) save();
    settings_.note(
        fmt::format("{} on {}{}; shrinking", failure_kind_name(failure_.kind), failure_.origin,
                    is_new && !failure_.file.empty() ? ", saved for now as " + failure_.file : ""));
    try {
      look_into_it();
    } catch (const Interrupted&) {
      failure_.shrinking_cut_short = failure_.shrinking_cut_short || !is_shrunk_;
    }
    if (is_new || changed_) {
      save();
    } else {
      save_trace_again(failure_);
    }
    program_.restart();
    return std::move(failure_);
  }

 private:
  void look_into_it() {
    run_again();
    if (failure_.repeats == 0 && program_.invocation().batch) {
      blame_earlier_cases();
    } else {
      failure_.earlier.clear();
    }
    if (failure_.repeats > 0 && failure_.earlier.empty()) shrink_input();
    is_shrunk_ = true;
    // Where a case fails only now and then, a pass after a change shows nothing.
    if (!failure_.flaky() && failure_.earlier.empty() && !budget_.is_late()) {
      failure_.needs = find_needs(failure_.input, [&](const Case& input) { return trial(input); });
    }
    add_causes(failure_, program_, stuck_, budget_.is_late() ? std::nullopt : number_);
  }

  [[nodiscard]] bool is_same(const JudgedRun& attempt) const {
    return attempt.failed_as(failure_.kind, failure_.claim);
  }

  void adopt(Case input, const JudgedRun& attempt) {
    changed_ = changed_ || !is_same(attempt) || simpler(input, failure_.input);
    number_ = attempt.fault.value().number;
    record_attempt(failure_, std::move(input), attempt);
  }

  // A folder that cannot be written must not cost the user the finding.
  void save() try {
    const std::string before = failure_.file;
    save_gate_failure(settings_.out, program_.invocation(), program_.contract(), failure_);
    if (before != failure_.file && !settings_.kept.contains(before)) remove_gate_witness(before);
  } catch (const InputError& error) {
    settings_.note(error.what());
  }

  void run_again() {
    // The experiment that showed it to be stuck ran it in a process of its own.
    if (!stuck_.empty()) {
      failure_.reruns = failure_.repeats = 1;
      return;
    }
    constexpr std::uint32_t usual_reruns = 4;
    constexpr std::uint32_t most_reruns = 12;
    const Case input = failure_.input;
    const auto enough = [&] {
      if (failure_.reruns > 0 && budget_.is_late()) return true;
      if (failure_.repeats == 0)
        return failure_.reruns >= (is_limit(failure_.kind) ? usual_reruns : most_reruns);
      return is_limit(failure_.kind) || failure_.reruns >= (is_modest(input) ? usual_reruns : 2);
    };
    while (!enough()) {
      const JudgedRun attempt = program_.attempt_alone(input, program_.limits_for(input));
      ++failure_.reruns;
      if (!attempt.fault || failure_.repeats++ > 0) continue;
      // In a batch, too short an answer looks like a hang. A process of its own tells them apart.
      alone_ = alone_ || !is_same(attempt);
      adopt(input, attempt);
    }
  }

  [[nodiscard]] ProcessLimits hasty_limits(const Case& input) const {
    return haste_ && !is_small(input) ? *haste_ : program_.hasty_limits_for(input, failure_.kind);
  }

  // The run of the last case, if it failed in the same way.
  std::optional<JudgedRun> attempt_sequence(const std::vector<Case>& cases, bool hasty) {
    const auto limits = [&](const Case& input) {
      return hasty && &input == &cases.back() ? hasty_limits(input) : program_.limits_for(input);
    };
    std::vector<JudgedRun> attempts = program_.attempt_in_turn(cases, limits);
    const bool same = attempts.size() == cases.size() && is_same(attempts.back());
    if (hasty) budget_.charge(cases, waited(attempts.back(), limits(cases.back())), same);
    return same ? std::optional(std::move(attempts.back())) : std::nullopt;
  }

  // The case is right in a process of its own. If no sequence fails every time, it stays flaky.
  void blame_earlier_cases() {
    const auto fails = [&](const std::vector<Case>& cases) {
      return !budget_.is_late() && attempt_sequence(cases, false) && attempt_sequence(cases, false);
    };
    std::vector<Case> found = std::exchange(failure_.earlier, {});
    const bool was_saved = !found.empty();
    if (!was_saved) {
      found = find_sequence(history_, failure_.input, fails);
    } else {
      found.push_back(failure_.input);
    }
    failure_.shrinking_cut_short = budget_.is_late();
    if (found.empty()) return;
    const auto still_fails = [&](const std::vector<Case>& cases) {
      const auto is_allowed = [&](const Case& input) {
        return !breach(program_.contract(), input) &&
               input.parameters.to_string() == failure_.input.parameters.to_string();
      };
      return std::ranges::all_of(cases, is_allowed) && attempt_sequence(cases, true);
    };
    std::vector<Case> least = shrink_sequence(found, still_fails, [&] { return budget_.lasts(); });
    failure_.shrinking_cut_short = !budget_.lasts();
    const auto text = [&](const auto& cases) {
      return input_text(program_.contract().protocol, cases);
    };
    changed_ = !was_saved || text(least) != text(found);
    if (adopt_sequence(std::move(least))) return;
    failure_.shrinking_cut_short = adopt_sequence(std::move(found));
  }

  // Shrinking may have led to a case that fails by itself, or to one that failed by chance.
  bool adopt_sequence(std::vector<Case> cases) {
    if (program_.attempt_alone(cases.back(), program_.limits_for(cases.back())).fault) return false;
    const std::uint32_t runs = is_limit(failure_.kind) || budget_.is_late() ? 1 : 4;
    std::optional<JudgedRun> attempt;
    for (std::uint32_t run = 0; run < runs; ++run) {
      attempt = attempt_sequence(cases, false);
      if (!attempt) return false;
    }
    adopt(std::move(cases.back()), attempt.value());
    cases.pop_back();
    failure_.earlier = std::move(cases);
    failure_.reruns = failure_.repeats = runs;
    return true;
  }

  static double waited(const JudgedRun& attempt, const ProcessLimits& limits) {
    return attempt.failed_by(FailureKind::timeout) ? limits.seconds : 0;
  }

  JudgedRun attempt_hastily(const Case& input) {
    const ProcessLimits limits = hasty_limits(input);
    return alone_ ? program_.attempt_alone(input, limits) : program_.attempt(input, limits);
  }

  void shrink_input() {
    // Each case that failed, so that if the last was an artefact of haste an earlier one can serve.
    std::vector<Case> trail;
    std::optional<JudgedRun> last_failed;
    Contract within = settings_.within.value_or(program_.contract());
    // With ties, "what it should have returned" has several answers.
    if (failure_.kind == FailureKind::broken_lemma && !has_trait(failure_.input, Trait::ties))
      within.without.insert(Trait::ties);
    const auto still_fails = [&](const Case& input) {
      if (breach(within, input)) {
        budget_.charge({&input, 1}, 0, false);
        return false;
      }
      for (int tries = failure_.flaky() ? 8 : 1; tries > 0; --tries) {
        JudgedRun attempt = attempt_hastily(input);
        const bool same = is_same(attempt);
        budget_.charge({&input, 1}, waited(attempt, hasty_limits(input)), same);
        if (!same) continue;
        if (trail.size() > 1 && !is_modest(trail.back())) trail.pop_back();
        trail.push_back(input);
        last_failed = std::move(attempt);
        return true;
      }
      return false;
    };
    Case least;
    try {
      least = shrink(failure_.input, still_fails, [&] { return budget_.lasts(); });
    } catch (const Interrupted&) {
      // Neither haste nor a batch's earlier cases can be behind such a failure.
      if (last_failed && alone_ && !is_limit(failure_.kind)) adopt(trail.back(), *last_failed);
      throw;
    }
    failure_.shrinking_cut_short = !budget_.lasts();
    if (trail.empty()) return;
    if (failure_.flaky() && alone_ && !is_limit(failure_.kind)) return adopt(least, *last_failed);
    if (confirm(least)) return;
    // What the batch had left behind may have led the shrinker astray.
    if (!is_limit(failure_.kind) && !std::exchange(alone_, true)) return shrink_input();
    failure_.shrinking_cut_short = true;
    if (!confirm(trail[trail.size() / 2])) confirm(trail.front());
  }

  // Adopts the case if it fails in a process of its own, under the full limits.
  bool confirm(const Case& input) {
    if (budget_.is_late() && is_limit(failure_.kind)) return false;
    constexpr std::uint32_t tries = 4;
    std::uint32_t failures = 0;
    std::uint32_t runs = 0;
    // One run is enough where each takes long.
    const bool costly = is_limit(failure_.kind) || !is_modest(input) || budget_.is_late();
    for (; runs < tries && !(costly && failures > 0); ++runs) {
      const JudgedRun attempt = program_.attempt_alone(input, program_.limits_for(input));
      if (is_same(attempt) && failures++ == 0) adopt(input, attempt);
    }
    if (failures > 0 && !failure_.flaky()) {
      failure_.reruns = runs;
      failure_.repeats = failures;
    }
    return failures > 0;
  }

  Retrial trial(const Case& input) {
    if (breach(program_.contract(), input)) return Retrial::unknown;
    const JudgedRun attempt = attempt_hastily(input);
    // A case that is near its time limit passes or fails by chance.
    const bool is_near = failure_.kind == FailureKind::timeout &&
                         2 * attempt.execution.seconds > program_.limits_for(input).seconds;
    if (!attempt.fault) return is_near ? Retrial::unknown : Retrial::passes;
    return is_same(attempt) ? Retrial::fails : Retrial::unknown;
  }

  TestedProgram& program_;
  const Investigation& settings_;
  ShrinkBudget& budget_;
  // Every run gets a process of its own.
  bool alone_;
  // It is no longer the failure that was saved.
  bool changed_ = false;
  bool is_shrunk_ = false;
  BatchHistory history_;
  std::string stuck_;
  std::optional<ProcessLimits> haste_;
  std::optional<WrongNumber> number_;
  GateFailure failure_;
};

}  // namespace

GateFailure investigate(TestedProgram& program, Suspect suspect, const Investigation& settings,
                        ShrinkBudget& budget) {
  return Investigator(program, std::move(suspect), settings, budget).run();
}

GateFailure describe(const TestedProgram& program, Suspect suspect) {
  const std::string stuck = suspect.stuck;
  const std::optional<WrongNumber> number = suspect.attempt.fault.value().number;
  GateFailure failure = failure_of(std::move(suspect));
  // The witness is itself the earlier failure that this one repeats.
  failure.reruns = failure.repeats = 1;
  add_causes(failure, program, stuck, number);
  return failure;
}

}  // namespace pathproof::detail
