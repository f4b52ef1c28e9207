// Runs code on Symbolic weights down every branch that some real weights >= 0 can take. The code is
// run afresh for each branch, with the answers so far replayed, so it must be deterministic.
//
// An outcome of a comparison is followed only with a point that gives it, and is dropped only with
// a sum of earlier answers that refutes it. Both are checked exactly. So the branches are disjoint,
// and together cover all weights. explorer_test.cpp has Z3 confirm both.
#pragma once

#include <pathproof/proofs/explorer/tableau.hpp>

#include <functional>
#include <vector>

namespace pathproof::detail {

class Explorer {
 public:
  // A branch that makes more comparisons is taken not to end, and the exploration throws.
  static constexpr std::size_t most_steps = 1'000'000;

  // Calls `branch` once for each branch over Symbolic::unknown(0) to unknown(unknowns - 1), and
  // returns their number. An exception, the code's or the explorer's, ends it with nothing proved.
  std::uint64_t explore(std::size_t unknowns, const std::function<void()>& branch);

  // During a branch: the answers so far that were not forced, and weights that give them. The
  // weights avoid the zeros and the ties in those answers that the branch does not need.
  [[nodiscard]] const std::vector<Constraint>& path() const { return path_; }
  [[nodiscard]] Assignment point() const;

  // For Symbolic.
  [[nodiscard]] bool is_nonnegative(const LinearForm& form);

 private:
  struct Answer {
    LinearForm form;
    bool nonnegative = false;
  };
  // The weights that meet some first part of the path.
  struct Region {
    Tableau tableau;
    // One of them, which has been checked.
    Assignment point{};
    // No two regions of an Explorer ever have the same, and none has 0.
    std::uint64_t serial = 0;
  };
  // What is kept for each length of the path.
  struct Level {
    Region taken;
    // The other outcome of the comparison that led here, if it is still to be explored.
    Region other;
    bool other_waits = false;
    std::size_t step = 0;
  };
  // An answer that holds throughout a region, and so on every branch that passes through it.
  struct Fact {
    Answer answer;
    std::size_t depth = 0;
    std::uint64_t serial = 0;
  };

  void require_intact() const;
  bool decide(const LinearForm& form);
  bool narrow(const Region& outer, Region& inner);
  bool backtrack();
  Fact& slot_for(const LinearForm& form);
  void remember(const Answer& answer, std::size_t depth);

  std::size_t unknowns_ = 0;
  // Every comparison of this branch, and how many have been replayed.
  std::vector<Answer> answers_;
  std::size_t step_ = 0;
  // Stays set if a comparison throws, since the code that is explored may catch that and go on.
  bool comparing_ = false;
  std::vector<Constraint> path_;
  // Those beyond the path's length are kept only for their memory.
  std::vector<Level> levels_ = std::vector<Level>(1);
  std::uint64_t serials_ = 0;
  // A cache: a new fact takes the place of any other with its hash.
  static constexpr int hash_bits = 10;
  std::vector<Fact> facts_ = std::vector<Fact>(1U << hash_bits);
  std::vector<Multiple> refutation_;
};

}  // namespace pathproof::detail
