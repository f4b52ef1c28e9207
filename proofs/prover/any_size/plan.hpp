// What is to be asked of the provers for a specification, in either format.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/audit/results/result.hpp>
#include <pathproof/proofs/prover/core/reader.hpp>

namespace pathproof::detail {

// A script echoes "NAME, expect ANSWER: sentence" before each query.
struct QueryKind {
  std::string_view name;
  std::string_view answer;
  std::string_view heading;
};

inline constexpr QueryKind proof_query{"proof", "unsat", "Proved"};
inline constexpr QueryKind example_query{"example", "sat", "Guard, an example"};
inline constexpr QueryKind weakening_query{"weakening", "sat", "Guard, a counter-model"};
// A short search for a contradiction among premises, from which anything would follow. Any answer
// but unsat passes, since provers seldom find a model of quantified axioms.
inline constexpr QueryKind contradiction_query{"contradiction", "", ""};

struct ProverQuery {
  const QueryKind* kind;
  // For the file that it is exported to.
  std::string name;
  std::string sentence;
  // "FILE:LINE"
  std::string place;
  // Its declarations, definitions and assertions.
  std::vector<SmtLine> lines;
  // A script may give Z3 a tactic, with check-sat-using.
  std::string check = "(check-sat)";
  // Null unless it is of a checked proof.
  const Obligation* obligation = nullptr;
};

struct PlannedClaim {
  // All but what the provers' answers decide. It has an error if its file could not be read.
  Result result;
  // Indices into ProofPlan::queries.
  std::vector<std::size_t> queries;
};

struct ProofPlan {
  std::vector<ProverQuery> queries;
  std::vector<PlannedClaim> claims;
  // Null for a script.
  std::shared_ptr<const CheckedSpecification> checked;
};

// The file's includes are `among` these.
[[nodiscard]] ProofPlan plan_script(const Specification& file,
                                    std::span<const Specification> among);
[[nodiscard]] ProofPlan plan_checked(const Specification& file,
                                     std::span<const Specification> among);

}  // namespace pathproof::detail
