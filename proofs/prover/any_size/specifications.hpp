// Proofs for graphs of any size: the queries of specifications, put to Z3 and then to cvc5.
// docs/specifications.md describes their formats.
#pragma once

#include <pathproof/proofs/prover/any_size/plan.hpp>
#include <pathproof/proofs/prover/any_size/provers.hpp>
#include <pathproof/proofs/prover/branches.hpp>

#include <map>

namespace pathproof::detail {

// The proofs of some files. A query that several claims or files share is asked once.
class SpecificationProofs {
 public:
  explicit SpecificationProofs(ProverLimits limits = {}) : limits_(std::move(limits)) {}

  // Reads the file, whose includes are `among` these. It must outlive this.
  void add(const Specification& file, std::span<const Specification> among,
           const std::function<bool(const std::string& claim)>& is_wanted = {});
  // Puts the queries of an added file among those to ask.
  void take_on(const Specification& file);

  [[nodiscard]] std::size_t query_count() const { return questions_.size(); }

  // Writes each query that must be unsatisfiable as a file of plain SMT-LIB.
  void export_to(const std::string& folder) const;

  // Different queries may be asked on different threads.
  void ask(std::size_t query, Deadline deadline = Deadline::max());

  // Once all are asked, looks into the first obligation that fails for each claim.
  void find_counter_models(Deadline deadline = Deadline::max());

  // A claim is `proved` if Z3 gives every answer expected, and cvc5 contradicts none. Otherwise it
  // is `inconclusive`, with the cause in `error`: a model of the axioms need not be a graph, nor
  // its state one that a run reaches. A file that was not taken on has neither a verdict nor an
  // error.
  [[nodiscard]] std::vector<Result> results(const Specification& file) const;

 private:
  struct Question {
    const ProverQuery* query;
    // Empty until asked.
    std::string z3;
    std::optional<std::string> cvc5;
    bool searched = false;
    std::optional<CounterModel> counter_model;
  };
  struct Proofs {
    ProofPlan plan;
    // For each query of the plan that is to be asked, its place among the questions.
    std::map<std::size_t, std::size_t> questions;
  };

  // The first of the claim's queries that did not get the right answers.
  [[nodiscard]] std::optional<std::size_t> first_fault(const Proofs& proofs,
                                                       const PlannedClaim& claim) const;
  [[nodiscard]] Result judge(const Proofs& proofs, const PlannedClaim& claim) const;

  ProverLimits limits_;
  std::vector<Question> questions_;
  std::map<std::string, std::size_t> by_text_;
  std::map<const Specification*, Proofs> proofs_;
};

}  // namespace pathproof::detail
