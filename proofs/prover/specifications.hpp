// Proofs for graphs of any size: the queries of SMT-LIB files, put to Z3 and then to cvc5.
// docs/specifications.md describes their format.
#pragma once

#include <pathproof/audit/results/result.hpp>
#include <pathproof/proofs/prover/branches.hpp>
#include <pathproof/proofs/prover/provers.hpp>
#include <pathproof/proofs/prover/queries.hpp>

#include <map>

namespace pathproof::detail {

// The proofs of some files. A query that several of them share is asked once.
class SpecificationProofs {
 public:
  explicit SpecificationProofs(ProverLimits limits = {}) : limits_(std::move(limits)) {}

  // Its includes are `among` these. All must outlive this.
  void add(const Specification& file, std::span<const Specification> among);

  [[nodiscard]] std::size_t query_count() const { return questions_.size(); }

  // Different queries may be asked on different threads.
  void ask(std::size_t query, Deadline deadline = Deadline::max());

  // For each claim that the file names. They are `proved` if the file has a proof, an example and a
  // weakening, Z3 gives every answer expected, and cvc5 contradicts none. Anything else is
  // `inconclusive`, with the cause in `error`: a model of the axioms need not be a graph, so it
  // refutes nothing. A file that was not added has neither a verdict nor an error.
  [[nodiscard]] std::vector<Result> results(const Specification& file) const;

 private:
  struct Question {
    Query query;
    // Empty until asked.
    std::string z3;
    std::optional<std::string> cvc5;
  };
  struct Proof {
    std::vector<std::string> assumptions;
    // Each query's line of evidence, and its place among the questions.
    std::vector<std::pair<std::string, std::size_t>> steps;
    // Why the file could not be read.
    std::string fault;
  };

  [[nodiscard]] Result judge(const Proof& proof) const;

  ProverLimits limits_;
  std::vector<Question> questions_;
  std::map<std::string, std::size_t> by_text_;
  std::map<const Specification*, Proof> proofs_;
};

}  // namespace pathproof::detail
