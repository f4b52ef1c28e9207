// The audit behind paper_tests.hpp, apart from GoogleTest, which the library does not link.
#pragma once

#include <pathproof/audit/paper.hpp>

#include <map>

namespace pathproof::detail {

struct ClaimOutcome {
  bool expected = true;
  // False if nothing was checked, or nothing can be.
  bool decided = false;
  std::string text;
};

// Letters, digits and underscores.
[[nodiscard]] std::string test_name(const Claim& claim);

class ClaimTests {
 public:
  ClaimTests(Paper paper, const RunOptions& options);

  [[nodiscard]] std::vector<const Claim*> claims() const;

  // A suite runs its solver once for all its claims, so one audit serves every test that will run.
  void audit_if(const Claim& claim, std::function<bool()> will_run);
  [[nodiscard]] ClaimOutcome outcome(const Claim& claim);

 private:
  std::vector<Paper> papers_;
  RunOptions options_;
  std::map<const Claim*, std::function<bool()>> will_run_;
  std::map<const Claim*, ClaimOutcome> outcomes_;
};

}  // namespace pathproof::detail
