// Runs code on Symbolic weights down every branch that some real weights >= 0 can take. The code is
// run afresh for each branch, with the answers so far replayed, so it must be deterministic.
//
// An outcome of a comparison is followed only when a point is known that gives it, and is dropped
// only on a proof that none does: a short sum of earlier answers, or Z3's. So the branches are
// disjoint, and together cover all weights. explorer_test.cpp has Z3 confirm both.
#pragma once

#include <pathproof/proofs/explorer/feasibility.hpp>

#include <functional>
#include <vector>

namespace pathproof::detail {

class Explorer {
 public:
  // A branch that makes more comparisons is taken not to end, and the exploration throws.
  static constexpr std::size_t most_steps = 1'000'000;

  // Calls `branch` once for each branch over Symbolic::unknown(0) to unknown(unknowns - 1), and
  // returns their number. An exception, the code's or Z3's, ends it with nothing proved.
  std::uint64_t explore(std::size_t unknowns, const std::function<void()>& branch);

  // During a branch: the answers so far that were not forced, and weights that give them.
  [[nodiscard]] const std::vector<Constraint>& path() const { return path_; }
  [[nodiscard]] const Assignment& point() const { return points_[alive_.front()]; }

  // For Symbolic. Throws if this thread is not exploring.
  [[nodiscard]] static Explorer& active();
  [[nodiscard]] bool is_nonnegative(const LinearForm& form);

 private:
  struct Answer {
    LinearForm form;
    bool nonnegative;
  };
  // A comparison whose other outcome is still to be explored.
  struct Fork {
    std::size_t step;
    std::size_t depth;
    std::vector<std::uint32_t> alive;
  };

  void draw_points();
  bool decide(const LinearForm& form);
  [[nodiscard]] bool follows(const Constraint& goal, int depth) const;
  bool backtrack();

  std::size_t unknowns_ = 0;
  // Every comparison of this branch, and how many have been replayed.
  std::vector<Answer> answers_;
  std::size_t step_ = 0;
  std::vector<Constraint> path_;
  std::vector<Fork> forks_;
  // Sample points, and those of Z3. The live ones meet the path; there is always one.
  std::vector<Assignment> points_;
  std::vector<std::uint32_t> alive_;
  std::size_t samples_ = 0;
  Feasibility z3_;
};

}  // namespace pathproof::detail
