#include <pathproof/cli/tests/claims_testing.hpp>

namespace pathproof::detail {
namespace {

using testing::ContainsRegex;

using Count = Claims;

const Arguments on_a_path{"count", "--family", "path", "--max-vertices", "512", "--seed", "1"};

TEST_F(Count, SweepsParametersAndSplitsPhases) {
  ASSERT_EQ(run({"count", "--solver", "bmssp", "--param", "k=1,2", "--family", "path",
                 "--max-vertices", "512", "--json", path("c")})
                .exit,
            0);
  const Document series = Document::parse(content_of(path("c"))).at("series");
  ASSERT_EQ(series.size(), 4U);
  // On a path, Dijkstra's algorithm adds once for each edge, and has nothing to compare.
  EXPECT_EQ(
      series.at(0).at("sizes").at(1).at("total"),
      Document::parse(
          R"({"additions": 511, "comparisons": 0, "queue_operations": 1024, "edges_scanned": 511})"));
  EXPECT_EQ(series.at(3).at("parameters"), Document::parse(R"({"k": 2})"));
  EXPECT_EQ(series.at(3).at("sizes").at(1).at("phases").at("transform").at("edges_scanned"), 511);
  EXPECT_THAT(series.at(3).at("comparison").get<std::string>(), testing::StartsWith("no fewer"));
}

TEST_F(Count, HasALedgerThatAddsUpAndLabelsItsExtrapolation) {
  last = run({"count", "--ledger", "--family", "degree-2", "--max-vertices", "4096", "--seed", "1",
              "--json", path("c")});
  ASSERT_EQ(last.exit, 0);
  EXPECT_THAT(last.out, ContainsRegex("Extrapolated, not measured: it would overtake"));
  EXPECT_THAT(last.out, ContainsRegex("spira keeps no ledger"));
  const Document all = stored("c").at("series");
  for (const std::size_t with_ledger : {2U, 3U, 4U, 6U}) {
    const Document& series = all.at(with_ledger);
    for (const Document& size : series.at("sizes")) {
      std::uint64_t sum = 0;
      for (const Document& line : size.at("ledger")) sum += line.get<std::uint64_t>();
      EXPECT_EQ(sum, size.at("total").at("additions").get<std::uint64_t>() +
                         size.at("total").at("comparisons").get<std::uint64_t>());
    }
    ASSERT_EQ(series.contains("extrapolation"), series.at("solver") != "forward-backward");
  }
  const Document& guess = all.at(2).at("extrapolation");
  EXPECT_GT(guess.at("earliest"), 64);
  EXPECT_LT(guess.at("earliest"), guess.at("log2_vertices"));
  EXPECT_LT(guess.at("log2_vertices"), guess.at("latest"));
}

TEST_F(Count, ExtrapolatesNothingWhereDijkstrasCountIsFlat) {
  last = run({"count", "--ledger", "--solver", "bmssp", "--family", "path", "--max-vertices",
              "4096", "--seed", "1"});
  EXPECT_THAT(last.out, ContainsRegex("it would not overtake"));
}

TEST_F(Count, ReportsAWinOnlyWhereItWasMeasured) {
  EXPECT_EQ(run({"count", "--solver", "spira", "--family", "complete-exponential", "--max-vertices",
                 "256", "--seed", "1", "--json", path("c")})
                .exit,
            0);
  EXPECT_EQ(stored("c").at("series").at(2).at("comparison"),
            "no fewer additions and comparisons than Dijkstra's at any size measured; given sorted "
            "lists, fewer at every size measured");
}

TEST_F(Count, ShowsTheParametersThatWereUsed) {
  // log n is 9 for the last size, whose cube root is 2.08.
  const Arguments command = plus(
      on_a_path, {"--solver", "bmssp", "spira", "--param", "transform=off", "--json", path("c")});
  const std::string out = run(command).out;
  EXPECT_THAT(out, ContainsRegex("vertices +k +t +additions"));
  EXPECT_THAT(out, ContainsRegex("\n +512 +2 +4 "));
  EXPECT_THAT(out, HasSubstr("one run on one graph"));
  const Document series = stored("c").at("series");
  EXPECT_EQ(series.at(2).at("sizes").at(1).at("parameters"),
            Document::parse(R"({"k": 2, "t": 4})"));
  EXPECT_EQ(series.at(3).at("solver"), "spira");
}

TEST_F(Count, GivesEveryMeasureOnRequest) {
  const Arguments command = plus(on_a_path, {"--solver", "bmssp"});
  const std::string out = run(plus(command, {"--verbose"})).out;
  // The smaller size too is split by phase. Its 255 edges are each scanned once by the transform.
  EXPECT_THAT(out, ContainsRegex("\n +transform +0 +0 +0 +255\n"));
  EXPECT_THAT(out, ContainsRegex("\n +transform +0 +0 +0 +1\n"));
  // The bound is 255 x 8^(2/3).
  EXPECT_THAT(out, ContainsRegex("\n +transform +0 +0 +0 +0.25\n"));
  EXPECT_THAT(run(command).out, Not(HasSubstr("over the bound")));
}

TEST_F(Count, ClaimsNoWinOnUncountedWork) {
  const Arguments command = plus(
      on_a_path, {"--solver", "forward-backward-buckets", "forward-backward", "--json", path("c")});
  EXPECT_THAT(run(command).out, HasSubstr("divisions"));
  const Document series = stored("c").at("series");
  EXPECT_THAT(series.at(2).at("comparison").get<std::string>(), HasSubstr("not counted"));
  EXPECT_THAT(series.at(3).at("comparison").get<std::string>(), Not(HasSubstr("not counted")));
}

TEST_F(Count, RefusesWhatItCannotMeasure) {
  expect_refusal({"count", "--solver", "spira", "--param", "k=2"}, "has a parameter 'k'");
  expect_refusal(plus(on_a_path, {"--param", "k=1,2", "--param", "k=3"}), "sets k twice");
  for (const std::string family : {"thick", "tiny"})
    expect_refusal({"count", "--family", family, "--max-vertices", "512"}, "does not grow");
}

}  // namespace
}  // namespace pathproof::detail
