// A paper under GoogleTest, one test a claim. Link pathproof::paper and GTest::gtest.
//
//   testing::InitGoogleTest(&argc, argv);
//   pathproof::register_tests(my_paper());
//   return RUN_ALL_TESTS();
#pragma once

#include <pathproof/cli/claim_tests.hpp>

#include <gtest/gtest.h>

namespace pathproof {

struct TestOptions {
  std::uint64_t seed = 0;
  Effort effort = Effort::quick;
  unsigned jobs = 1;
};

namespace detail {

class ClaimTest : public testing::Test {
 public:
  explicit ClaimTest(std::function<ClaimOutcome()> audit) : audit_(std::move(audit)) {}

 private:
  void TestBody() override {
    const ClaimOutcome outcome = audit_();
    if (!outcome.expected) FAIL() << outcome.text;
    if (!outcome.decided) GTEST_SKIP() << outcome.text;
  }

  std::function<ClaimOutcome()> audit_;
};

inline void register_claim_tests(const std::shared_ptr<ClaimTests>& tests) {
  for (const Claim* claim : tests->claims()) {
    const auto make_test = [tests, claim] {
      return new ClaimTest([tests, claim] { return tests->outcome(*claim); });
    };
    // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): GoogleTest owns what it registers.
    const testing::TestInfo* test = testing::RegisterTest(
        "Claims", test_name(*claim).c_str(), nullptr, nullptr, __FILE__, __LINE__, make_test);
    tests->audit_if(*claim, [test] { return test->should_run(); });
  }
}

}  // namespace detail

// The claim `yen.lemma-1` becomes the test Claims.yen_lemma_1. It passes if the audit gives the
// expected verdict, fails if it is refuted anew or inconclusive, and is skipped if no audit can
// decide it. Throws std::runtime_error on a paper whose parts do not fit.
inline void register_tests(Paper paper, const TestOptions& options = {}) {
  detail::register_claim_tests(std::make_shared<detail::ClaimTests>(
      std::move(paper), detail::RunOptions{options.seed, options.effort, options.jobs}));
}

}  // namespace pathproof
