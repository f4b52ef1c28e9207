#include <pathproof/gate/protocol/protocol.hpp>
#include <pathproof/gate/traces/judged_run.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

// The last line may have been cut off, so this is the last whole one.
std::string ending_text(std::string_view trace) {
  trace = trace.substr(0, trace.rfind('\n'));
  const std::size_t lines = std::ranges::count(trace, '\n') + 1;
  return fmt::format("its trace had got to line {}, '{}'", lines,
                     excerpt(trace.substr(trace.rfind('\n') + 1), 2).at(0));
}

// A rounded bound would fall on either side of a true distance.
bool may_be_rounded(const Contract& contract, const Case& input) {
  return contract.decimal && contract.tolerance != Exact{} &&
         (has_fractions(input) || total_weight(input) >= Exact(exact_sum_limit));
}

std::string answer_fate(const JudgedRun& attempt) {
  if (!attempt.fault) return "its distances are right all the same";
  if (!attempt.failed_by(FailureKind::crash)) return "it is wrong too";
  return "there was none: " + attempt.fault->explanation.lines.front().text;
}

// A run without end keeps its own kind of failure, but its start may show why it had none.
void explain_endless(const Contract& contract, const Case& input, JudgedRun& attempt) {
  constexpr std::size_t most_judged_bytes = 16U << 20U;
  const std::string_view start =
      std::string_view(attempt.execution.trace).substr(0, most_judged_bytes);
  TraceSettings settings = trace_settings(contract);
  settings.strict = false;
  settings.cut_short = true;
  std::optional<TraceFault> found = judge_trace(settings, input, start).fault;
  if (!found) return;
  Explanation& explanation = attempt.fault->explanation;
  explanation.lines.push_back({"and", "by then it had broken a lemma"});
  std::ranges::move(found->explanation.lines, std::back_inserter(explanation.lines));
  explanation.marked = std::move(found->explanation.marked);
  attempt.fault->details = std::move(found->details);
  attempt.broke_a_lemma_first = true;
}

}  // namespace

TraceSettings trace_settings(const Contract& contract) {
  return {.paper = *contract.trace,
          .strict = contract.strict,
          .first_vertex = contract.first_vertex(),
          .infinity = contract.infinity,
          .allowed = contract.allowed};
}

void judge_trace_too(const Contract& contract, const Case& input, JudgedRun& attempt) {
  using enum FailureKind;
  const std::string& trace = attempt.execution.trace;
  const bool answered =
      !attempt.fault || attempt.failed_by(wrong_distance) || attempt.failed_by(wrong_path);
  if (!answered && !trace.empty())
    attempt.fault->explanation.lines.push_back({"and", ending_text(trace)});
  if (may_be_rounded(contract, input)) return;
  if (attempt.overlong_trace || (attempt.fault && is_limit(attempt.fault->kind)))
    return explain_endless(contract, input, attempt);
  if (!answered && !attempt.failed_by(crash)) return;
  TraceSettings settings = trace_settings(contract);
  settings.cut_short = attempt.failed_by(crash);
  if (attempt.failed_by(wrong_distance))
    settings.wrong_vertex = attempt.fault->explanation.marked.at(0);
  TraceVerdict verdict = judge_trace(settings, input, trace);
  attempt.tally = std::move(verdict.tally);
  attempt.spent = std::move(verdict.spent);
  if (!verdict.fault) return;
  auto& [kind, explanation, claim, details] = *verdict.fault;
  if (kind == TraceFault::Kind::malformed) {
    attempt.fault = {bad_output, std::move(explanation)};
  } else if (kind == TraceFault::Kind::broken_lemma) {
    explanation.lines.push_back({"answer", answer_fate(attempt)});
    attempt.fault = {broken_lemma, std::move(explanation), std::move(claim), std::move(details)};
  } else if (!attempt.fault) {
    explanation.lines.push_back(
        {"so",
         "the distances are right, but nothing shows that the traced algorithm found them. If it "
         "runs another on small or large graphs on purpose, give --min-vertices or "
         "--max-vertices"});
    attempt.fault = {missing_trace, std::move(explanation), "", std::move(details)};
  } else if (!details.places.empty()) {
    // What the trace lacks may say why the answer is wrong.
    explanation.lines.front().lead = "and";
    std::ranges::move(explanation.lines, std::back_inserter(attempt.fault->explanation.lines));
    attempt.fault->details = std::move(details);
  }
}

}  // namespace pathproof::detail
