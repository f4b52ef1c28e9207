// Runs an existing suite with a library user's solver as its subject, and words the outcome.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/audit/results/result.hpp>
#include <pathproof/proofs/testing.hpp>

#include <span>

namespace pathproof::detail {

inline constexpr std::string_view own_subject = "the solver";

// The runners catch std::exception only, and a user's solver may throw anything.
template <class Run>
auto with_standard_exceptions(const Run& run) {
  try {
    return run();
  } catch (const std::exception&) {
    throw;
  } catch (...) {
    throw std::runtime_error("an exception that is not a std::exception");
  }
}

// A paper of this one suite, whose check names the input when it throws.
[[nodiscard]] Paper own_paper(Suite suite);

// The suite that checks `lemma` on one of our solvers, with another check, and with the claims on
// the answer. It loses the known errata, and the costs, whose constants are those of our code.
[[nodiscard]] Suite lemma_suite(const Claim& lemma, std::string subject,
                                std::function<void(const Case&, Findings&)> check);

// Unless the runs reached each of `events` (see Findings::reach), no lemma gets a verdict.
[[nodiscard]] CheckReport audit_own(Suite suite, const CheckOptions& options,
                                    std::span<const std::string_view> events = {});

// "  lead    text", a line each.
[[nodiscard]] std::string indented(std::span<const Explanation::Line> lines);

[[nodiscard]] CheckReport conclude_check(const std::vector<Result>& results);

}  // namespace pathproof::detail
