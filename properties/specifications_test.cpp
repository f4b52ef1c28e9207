#include <pathproof/audit/runner/specification_header.hpp>
#include <pathproof/proofs/prover/specifications.hpp>
#include <pathproof/properties/papers.hpp>

#include <gmock/gmock.h>

#include <future>

namespace pathproof::detail {
namespace {

TEST(Specifications, AllAreProvedAtOnceAndLemma7IsNotAmongThem) {
  std::vector<std::future<Result>> runs;
  for (const Paper& paper : papers()) {
    for (const Specification& specification : paper.specifications) {
      if (header_values(specification.text, "claim").empty()) continue;
      runs.push_back(std::async(std::launch::async, [specification] {
        return prove_specification(specification, std::chrono::minutes(5));
      }));
    }
  }
  std::vector<std::string> proved;
  for (auto& run : runs) {
    const Result result = run.get();
    EXPECT_EQ(result.verdict, Verdict::proved) << result.error;
    EXPECT_TRUE(result.expected);
    proved.push_back(result.claim + " " + result.subject);
  }
  EXPECT_THAT(proved, testing::UnorderedElementsAre(
                          "sssp.certificate specification", "sssp.certificate postcondition",
                          "dijkstra.invariant specification", "bmssp.lemma-3.6 specification",
                          "bundle.lemma-5 specification", "bundle.lemma-6 specification",
                          "fb.remark-III.3 specification", "fb.lemma-III.4 specification",
                          "fb.remark-III.6 specification"));
}

}  // namespace
}  // namespace pathproof::detail
