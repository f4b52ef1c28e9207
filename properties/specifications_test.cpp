#include <pathproof/audit/runner/parallel.hpp>
#include <pathproof/audit/runner/specification_header.hpp>
#include <pathproof/proofs/prover/any_size/specifications.hpp>
#include <pathproof/properties/papers.hpp>

#include <gmock/gmock.h>

namespace pathproof::detail {
namespace {

TEST(Specifications, Z3AndCvc5AgreeOnEveryQueryOfEveryPaper) {
  SpecificationProofs proofs;
  std::vector<const Specification*> claiming;
  for (const Paper& paper : papers()) {
    for (const Specification& file : paper.specifications) {
      if (claims_named_in(file.text).empty()) continue;
      proofs.add(file, paper.specifications);
      proofs.take_on(file);
      claiming.push_back(&file);
    }
  }
  run_in_parallel(proofs.query_count(), 2, [&](std::size_t query) { proofs.ask(query); });
  std::vector<std::string> proved;
  for (const Specification* file : claiming) {
    for (const Result& result : proofs.results(*file)) {
      ASSERT_EQ(result.verdict, Verdict::proved) << result.error;
      EXPECT_THAT(result.provers, testing::ElementsAre("z3", "cvc5")) << result.evidence.back();
      EXPECT_EQ(result.structure, "checked") << result.claim;
      proved.push_back(result.claim);
    }
  }
  EXPECT_THAT(proved, testing::IsSupersetOf(
                          {"sssp.certificate",      "dijkstra.invariant",    "bmssp.lemma-3.6",
                           "bmssp.lemma-3.7",       "bmssp.lemma-3.2.cover", "bmssp.lemma-3.10",
                           "bmssp.remark-3.8",      "bmssp.lemma-3.12",      "bmssp.theorem-1.1",
                           "bundle.theorem-1",      "bundle.lemma-7.1",      "bundle.lemma-7.2",
                           "bundle.lemma-7.3",      "fb.lemma-IV.2",         "fb.lemma-IV.3",
                           "fb.lemma-IV.4",         "fb.lemma-IV.5",         "fb.theorem-IV.6",
                           "bundle.lemma-5",        "bundle.lemma-6",        "fb.remark-III.3",
                           "fb.lemma-III.4",        "fb.remark-III.6",       "dijkstra.terminates",
                           "bmssp.terminates",      "bundle.terminates",     "fb.terminates",
                           "bmssp.lemma-3.9.upper", "bmssp.lemma-3.9.lower", "bmssp.lemma-3.11",
                           "bmssp.transform",       "bundle.transform",      "sssp.distances"}));
  for (const std::string name : {"observation-2.1", "lemma-3.2", "lemma-3.6", "lemma-3.7",
                                 "terminates", "lemma-3.9", "theorem-1.1"}) {
    EXPECT_THAT(proved, testing::Contains("bmssp-2026." + name));
  }
}

}  // namespace
}  // namespace pathproof::detail
