// What a release stored must open, whole, in every later one. The files in format_1/ were written
// by releases of pathproof, some by their mutants, and each result names its build. They are
// evidence: add to them, but never edit one.
#include <pathproof/audit/results/report_json.hpp>
#include <pathproof/cli/tests/claims_testing.hpp>
#include <pathproof/gate/stored.hpp>
#include <pathproof/properties/papers.hpp>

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
      if (place.ends_with("/file") || place.ends_with("/input")) continue;
      EXPECT_EQ(now.at(place), value) << name << " at " << place;
    }
  }

  // The names of the samples in a folder.
  static std::vector<std::string> samples_in(const std::string& folder) {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator("cli/tests/format_1/" + folder))
      names.push_back(folder + "/" + entry.path().stem().string());
    EXPECT_FALSE(names.empty()) << folder;
    return names;
  }

  // Reads the sample, and returns it as this version writes it.
  std::string written_again(const std::string& name) {
    std::string text;
    read_stored(sample(name), "sample", [&](const Json& document) {
      if (name.starts_with("witnesses/")) {
        text = witness_json(read_witness(document));
      } else if (const auto witness = read_gate_witness(document, traced_papers())) {
        GateFailure failure{witness->kind, witness->input, witness->explanation};
        const Invocation limits{.timeout = witness->timeout,
                                .memory_megabytes = witness->memory_megabytes};
        save_gate_failure(path("out"), limits, witness->contract, failure);
        text = content_of(failure.file);
      } else if (is_gate_result(document)) {
        text = gate_report_json(read_gate_report(document, traced_papers()));
      } else {
        text = report_json(read_report(document));
      }
    });
    return text;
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

TEST_F(Format1, EverySampleKeepsItsFieldsWhenReadAndWrittenAgain) {
  for (const std::string folder : {"results", "shards", "witnesses", "gate"}) {
    for (const std::string& name : samples_in(folder))
      expect_kept(name, Document::parse(written_again(name)));
  }
}

// A witness is named after its text, so other bytes would save the same failure twice.
TEST_F(Format1, WitnessesAreWrittenAgainByteForByte) {
  for (const std::string folder : {"witnesses", "gate"}) {
    for (const std::string& name : samples_in(folder))
      EXPECT_EQ(written_again(name), content_of(sample(name))) << name;
  }
}

TEST_F(Format1, ADamagedFileIsRefusedWithItsFieldAndTheCause) {
  const auto expect_refused = [&](const std::string& name, const std::string& pointer,
                                  const Document& value, const std::string& message) {
    Document document = Document::parse(content_of(sample("results/" + name)));
    document.at(Document::json_pointer(pointer)) = value;
    const std::string damaged = file("damaged.json", document.dump());
    expect_refusal({"merge", damaged}, damaged + ": not a ");
    expect_refusal({"merge", damaged}, message);
  };
  expect_refused("audit", "/results/0/cases", -1, "at .results[0].cases: it must be a whole");
  expect_refused("audit", "/results/0/claim", 7, "at .results[0].claim: type must be string");
  expect_refused("audit", "/results", 7, "at .results: type must be array, but is number");
  expect_refused("gate-passed", "/program", nullptr, "at .program: type must be array");
  expect_refused("gate-passed", "/cases", -1, "at .cases: it must be a whole");
  expect_refused("gate-failed", "/failure/case/source", 99,
                 "at .failure.case.source: a vertex must be");
  expect_refused("gate-keep-going", "/keep_going", Document::object(),
                 "at .keep_going: key 'failing' not found");
  expect_refused("gate-traced", "/failure/calls/0/role", "hero",
                 "at .failure.calls[0].role: no role of a call is called 'hero'");
}

TEST_F(Format1, ResultsReopenWholeWithTheirExitCodes) {
  const std::map<std::string, int> exits{
      {"audit", 0},           {"audit-of-a-graph", 0}, {"audit-refuted", 1},
      {"prove", 0},           {"prove-of-a-shape", 0}, {"prove-erratum", 0},
      {"replay", 1},          {"prove-unfinished", 3}, {"gate-passed", 0},
      {"gate-failed", 1},     {"gate-replay", 1},      {"gate-inconclusive", 3},
      {"audit-of-costs", 0},  {"audit-unreached", 3},  {"prove-any-size", 0},
      {"gate-traced", 1},     {"gate-keep-going", 1},  {"gate-gave-up", 0},
      {"audit-only-with", 0}, {"gate-interrupted", 3}};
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
TEST_F(Format1, WitnessesReplay) {
  for (const std::string kind : {"block-list", "bucket-queue", "bundle", "certificate", "heap",
                                 "metamorphic", "statistical", "verifier"}) {
    const std::string name = "witnesses/" + kind;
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
  expect_same_fields("count-ledger", {"count", "--solver", "bmssp", "--family", "path",
                                      "--max-vertices", "1024", "--seed", "1", "--ledger"});
  expect_same_fields("solve",
                     {"solve", file("g.el", "a b 1/3\nb c 0.5\n"), "--count", "--target", "c"});
}

TEST_F(Format1, CountsReopen) {
  for (const std::string name : {"count", "count-ledger"}) {
    last = run({"merge", sample(name)});
    EXPECT_EQ(last.exit, 0) << last.err;
    EXPECT_THAT(on_one_line(last.out), HasSubstr("dijkstra-binary 1.00"));
  }
}

}  // namespace
}  // namespace pathproof::detail
