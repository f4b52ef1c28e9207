#include <pathproof/cli/tests/claims_testing.hpp>

namespace pathproof::detail {
namespace {

using testing::AllOf;

class Referee : public Claims {
 protected:
  void SetUp() override {
    Claims::SetUp();
    for (const std::string shard : {"1", "2"})
      results_of({"audit", "bmssp.lemma-3.10", "bmssp.lemma-3.6", "--cases", "300", "--effort",
                  "quick", "--seed", "7", "--shard", shard + "/2"},
                 shard);
    results_of({"prove", "bmssp.lemma-3.6"}, "proof");
  }

  std::string merged(const Arguments& names, int exit = 0) {
    Arguments command{"merge", "--out", path("out"), "--html", path("r.html")};
    for (const std::string& name : names) command.push_back(path(name));
    last = run(command);
    EXPECT_EQ(last.exit, exit) << last.out << last.err;
    return on_one_line(last.out + last.err);
  }

  std::string edited(const std::string& name, const std::function<void(Document&)>& edit) {
    Document document = stored(name);
    edit(document);
    std::ignore = file(name + "-edited", document.dump());
    return name + "-edited";
  }
};

TEST_F(Referee, SeesEachKindOfEvidenceForEachVersion) {
  ASSERT_EQ(run({"count", "--solver", "bmssp-published", "--max-vertices", "256", "--json",
                 path("count")})
                .exit,
            0);
  results_of({"prove", "bmssp.lemma-3.10", "--solver", "bmssp-published", "--vertices", "3",
              "--edges", "2"},
             "small");
  EXPECT_THAT(
      merged({"2", "count", "proof", "small", "1"}),
      AllOf(
          HasSubstr("bmssp.lemma-3.6 published held - - repaired held - proved"),
          HasSubstr("bmssp.lemma-3.10 published refuted (e1) proved-bounded* - repaired held - - "),
          HasSubstr("bmssp.lemma-3.11 no result in these files"),
          HasSubstr("bmssp-published: declared bound m log^(2/3) n, which no claim checks")));
  EXPECT_THAT(content_of(path("r.html")),
              AllOf(HasSubstr("known erratum 1"), HasSubstr("Another run refuted it"),
                    HasSubstr("Side by side")));

  EXPECT_THAT(merged({"1", "proof"}, 2), HasSubstr("shard 2 of 2 is missing"));
  EXPECT_THAT(merged({"1", "2", edited("proof", [](Document& d) { d["build"] = "other"; })}, 2),
              HasSubstr("need not be about the same code"));
  EXPECT_THAT(merged({edited("count", [](Document& d) { d["series"].erase(0); })}, 2),
              HasSubstr("two baselines"));
  expect_refusal({"merge", path("proof"), path("count"), "--json", path("all")}, "give --html");

  // A pass in another run hides neither a refutation nor a doubt.
  results_of({"merge", path("1"), path("2")}, "whole");
  const auto with_verdicts = [&](const std::string& verdict, int seed) {
    return edited("whole", [&](Document& d) {
      d["seed"] = seed;
      for (Document& result : d["results"]) {
        result.erase("witness");
        result.erase("erratum");
        result.update({{"verdict", verdict}, {"expected", verdict == "held"}});
      }
    });
  };
  EXPECT_THAT(merged({with_verdicts("held", 8), "whole", "proof"}),
              HasSubstr("bmssp.lemma-3.10 published refuted (e1)*"));
  EXPECT_THAT(merged({with_verdicts("inconclusive", 9), "whole", "proof"}, 3),
              HasSubstr("repaired held* - - "));
}

}  // namespace
}  // namespace pathproof::detail
