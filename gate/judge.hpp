// Whether one execution of a program answered its case rightly, and if not, why.
#pragma once

#include <pathproof/audit/findings.hpp>
#include <pathproof/audit/traces/verdict.hpp>
#include <pathproof/gate/process/child.hpp>
#include <pathproof/gate/protocol/contract.hpp>

namespace pathproof::detail {

enum class FailureKind {
  wrong_distance,
  wrong_path,
  bad_output,
  crash,
  timeout,
  memory,
  broken_lemma,
  missing_trace
};

// "wrong-distance", ... The second throws InputError.
[[nodiscard]] std::string_view failure_kind_name(FailureKind kind);
[[nodiscard]] FailureKind parse_failure_kind(std::string_view name);

[[nodiscard]] constexpr bool is_limit(FailureKind kind) {
  return kind == FailureKind::timeout || kind == FailureKind::memory;
}

// An empty distance is infinite.
struct WrongNumber {
  // As it was printed, and safe to show.
  std::string word;
  std::optional<Exact> given;
  std::optional<Exact> expected;
};

struct ProgramFault {
  FailureKind kind;
  // Its text numbers vertices as the protocol does; `marked` numbers them as the Case does.
  Explanation explanation;
  // The id of the claim that it breaks, if it is of one.
  std::string claim;
  LemmaDetails details;
  // Of a wrong distance.
  std::optional<WrongNumber> number;
};

// `output` holds no trace lines.
[[nodiscard]] std::optional<ProgramFault> judge_answer(const Contract& contract, const Case& input,
                                                       std::string_view output);

// The execution must not have been abandoned.
[[nodiscard]] std::optional<ProgramFault> judge(const Contract& contract, const Case& input,
                                                const Execution& execution,
                                                const ProcessLimits& limits);

}  // namespace pathproof::detail
