// What a release stored must open, whole, in every later one. The files in format_1/ were written
// by pathproof 0.1.0, some by its mutants. They are evidence: add to them, but never edit one.
#include <pathproof/audit/results/stored.hpp>
#include <pathproof/cli/tests/claims_testing.hpp>

namespace pathproof::detail {
namespace {

class Format1 : public Claims {
 protected:
  static std::string sample(const std::string& name) {
    return "cli/tests/format_1/" + name + ".json";
  }

  // Later versions may add fields. A witness is saved anew, wherever --out says.
  static void expect_kept(const std::string& name, const Document& reopened) {
    const Document values = Document::parse(content_of(sample(name))).flatten();
    const Document now = reopened.flatten();
    for (const auto& [place, value] : values.items()) {
      ASSERT_TRUE(now.contains(place)) << name << " lost " << place;
      if (place.ends_with("/file") || place == "/failure/input") continue;
      EXPECT_EQ(now.at(place), value) << name << " at " << place;
    }
  }

  // For the results that only users' scripts read.
  void expect_same_fields(const std::string& name, const Arguments& command) {
    EXPECT_EQ(run(plus(command, {"--json", path("now")})).exit, 0);
    const Document values = Document::parse(content_of(sample(name))).flatten();
    const Document now = stored("now").flatten();
    for (const auto& [place, value] : values.items()) {
      ASSERT_TRUE(now.contains(place)) << name << " lost " << place;
      EXPECT_STREQ(now.at(place).type_name(), value.type_name()) << name << " at " << place;
    }
  }
};

TEST_F(Format1, ResultsReopenWholeWithTheirExitCodes) {
  const std::map<std::string, int> exits{
      {"audit", 0},       {"audit-of-a-graph", 0}, {"audit-refuted", 1},
      {"prove", 0},       {"prove-of-a-shape", 0}, {"prove-erratum", 0},
      {"replay", 1},      {"prove-unfinished", 3}, {"gate-passed", 0},
      {"gate-failed", 1}, {"gate-replay", 1},      {"gate-inconclusive", 3}};
  for (const auto& [name, exit] : exits) {
    renderings_of({"merge", sample("results/" + name), "--out", path("out")}, exit);
    expect_kept("results/" + name, stored());
  }
}

TEST_F(Format1, ShardsMerge) {
  const auto merged = [&](const std::string& command) {
    return results_of(
        {"merge", sample("shards/" + command + "-1"), sample("shards/" + command + "-2")});
  };
  const Document audit = merged("audit").at("results").at(0);
  EXPECT_EQ(audit.at("verdict"), "held");
  EXPECT_EQ(audit.at("cases"), 1000);
  EXPECT_EQ(merged("prove").at("results").at(0).at("verdict"), "proved-bounded");
  const Document gate = merged("gate");
  EXPECT_EQ(gate.at("verdict"), "passed");
  EXPECT_EQ(gate.at("cases"), gate.at("planned"));
}

// The real solvers lack the mutants' faults, so each claim holds. The certificate's source reaches
// no other vertex, which is too trivial to exercise a right checker.
TEST_F(Format1, WitnessesAreReadWholeAndReplay) {
  for (const std::string kind : {"block-list", "bucket-queue", "bundle", "certificate", "heap",
                                 "metamorphic", "statistical", "verifier"}) {
    const std::string name = "witnesses/" + kind;
    Json again{{"format", 1}};
    read_stored(sample(name), "witness",
                [&](const Json& document) { write_witness(again, read_witness(document)); });
    expect_kept(name, again);
    EXPECT_EQ(run({"replay", sample(name)}).exit, kind == "certificate" ? 3 : 0) << name;
  }
}

TEST_F(Format1, GateWitnessesStillFail) {
  const std::string faulty = built("gate/faulty");
  for (const auto& [fault, protocol] :
       {std::pair{"small-dropped", "default"}, {"parent-cycle", "library-checker"}}) {
    const std::string witness = sample(std::string("gate/") + fault);
    EXPECT_EQ(run({"replay", witness, "--", faulty, fault, protocol}).exit, 1) << fault;
    EXPECT_EQ(run({"replay", witness, "--", faulty, "none", protocol}).exit, 0) << fault;
  }
}

TEST_F(Format1, CountAndSolveKeepTheirFields) {
  expect_same_fields("count", {"count", "--solver", "bmssp", "--param", "k=2", "--family", "path",
                               "--max-vertices", "256", "--seed", "1"});
  expect_same_fields("solve",
                     {"solve", file("g.el", "a b 1/3\nb c 0.5\n"), "--count", "--target", "c"});
}

}  // namespace
}  // namespace pathproof::detail
