#include <pathproof/gate/diagnosis/overrun.hpp>
#include <pathproof/gate/given.hpp>
#include <pathproof/gate/suspects.hpp>
#include <pathproof/gate/traces/cost.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {

std::string size_of(const Case& input) {
  return size_text(input.graph.vertex_count, sent_edge_count(input));
}

std::vector<Case> cases_of(const TestedProgram& program, const GateWitness& witness) {
  std::vector<Case> cases = witness.earlier;
  cases.push_back(witness.input);
  for (Case& input : cases)
    input = program.with_parameters(restated(program.contract(), std::move(input)));
  return cases;
}

Suspect try_witness(const TestedProgram& program, std::vector<Case> cases,
                    const std::string& file) {
  const auto limits = [&](const Case& input) { return program.limits_for(input); };
  std::vector<JudgedRun> attempts;
  if (cases.size() > 1) {
    attempts = program.attempt_in_turn(cases, limits);
  } else {
    attempts.push_back(program.attempt_alone(cases.front(), limits(cases.front())));
  }
  std::size_t last = 0;
  while (last + 1 < attempts.size() && !attempts[last].fault) ++last;
  Suspect suspect{std::move(cases[last]), std::move(attempts[last])};
  suspect.origin = fmt::format("the saved failure {} ({})", file, size_of(suspect.input));
  if (last + 1 == cases.size()) suspect.file = file;
  cases.resize(last);
  suspect.earlier = std::move(cases);
  return suspect;
}

MeasuredCost measure_cost(const TestedProgram& program, const Case& first,
                          const Deadline& deadline) {
  const Contract& contract = program.contract();
  if (!program.invocation().mentions("{k}") || !program.invocation().mentions("{t}"))
    return {unmeasured_cost(contract.trace->cost.value(), "that takes {k} and {t} as arguments")};
  std::optional<Suspect> suspect;
  CostVerdict verdict =
      judge_cost(contract, first, [&](const Case& input) -> std::optional<std::vector<Spending>> {
        if (deadline.has_passed()) return std::nullopt;
        JudgedRun attempt = program.attempt_alone(input, program.limits_for(input));
        if (!attempt.fault) return std::move(attempt.spent);
        suspect = {input, std::move(attempt), fmt::format("a case of cost ({})", size_of(input))};
        return std::nullopt;
      });
  if (!verdict.fault) return {std::move(verdict.result), std::nullopt, std::move(suspect)};
  return {std::move(verdict.result),
          GateFailure{.kind = FailureKind::broken_lemma,
                      .input = first,
                      .explanation = std::move(verdict.fault->explanation),
                      .origin = "the graphs that measure its cost",
                      .claim = std::move(verdict.fault->claim)}};
}

std::optional<CostlyCase> excuse(const TestedProgram& program, Suspect& suspect,
                                 const std::function<void(const std::string&)>& note,
                                 const Deadline& deadline) {
  if (!is_overrun(program.invocation(), suspect.input, suspect.attempt)) return std::nullopt;
  const std::string cost = suspect.attempt.fault.value().explanation.lines.front().text;
  note(fmt::format("on {} {}; trying parts of it, to tell stuck from slow", suspect.origin, cost));
  Overrun overrun = examine_overrun(program, suspect.input, suspect.attempt, deadline);
  if (overrun.cause != Overrun::Cause::faulty) {
    return CostlyCase{suspect.origin, cost, suspect.attempt.execution.seconds,
                      std::move(overrun.evidence), overrun.cause == Overrun::Cause::unclear};
  }
  if (simpler(overrun.input, suspect.input)) {
    suspect.file.clear();
    suspect.earlier.clear();
  }
  suspect.input = std::move(overrun.input);
  suspect.attempt = std::move(overrun.attempt);
  suspect.stuck = std::move(overrun.evidence);
  suspect.haste = overrun.haste;
  return std::nullopt;
}

}  // namespace pathproof::detail
