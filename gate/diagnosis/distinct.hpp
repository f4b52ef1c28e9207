// Boils the failing cases of a run down to one shrunk failure for each kind, claim and set of
// needs. One bug may fail thousands of cases, so most are recognised by a single run, and not
// shrunk.
#pragma once

#include <pathproof/gate/diagnosis/investigate.hpp>

#include <map>

namespace pathproof::detail {

class DistinctFailures {
 public:
  DistinctFailures(TestedProgram& program, Investigation settings)
      : program_(program), settings_(std::move(settings)) {}

  // The first of each kind and claim is always investigated.
  void consider(Suspect suspect);

  // The case less what a known hang or leak needs, since each that meets a limit costs seconds.
  // Threads may call it at once, but not during `consider`.
  [[nodiscard]] Case clear_of_limits(Case input) const;
  // So many cases met a limit all the same that it does not pay to go on.
  [[nodiscard]] bool exhausted() const;

  [[nodiscard]] std::vector<GateFailure> take() { return std::move(found_); }

 private:
  // What is known of the failures of one kind and claim.
  struct Group {
    // The program's contract, narrowed to rule out something that each of them needs.
    Contract avoiding;
    // For each class of size, the investigations that found nothing new.
    std::map<unsigned, int> barren;
  };
  using GroupKey = std::pair<FailureKind, std::string>;

  void consider_again(Suspect suspect, Group& group);
  // Returns whether it is new.
  bool record(GateFailure failure);

  TestedProgram& program_;
  Investigation settings_;
  std::map<GroupKey, Group> groups_;
  std::vector<GateFailure> found_;
  int limits_met_ = 0;
};

}  // namespace pathproof::detail
