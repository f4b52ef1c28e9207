#include <pathproof/audit/traces/traced_run.hpp>
#include <pathproof/properties/bmssp/trace/paper.hpp>
#include <pathproof/properties/papers.hpp>
#include <pathproof/properties/traces/testing.hpp>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <sstream>

namespace pathproof::detail {
namespace {

using testing::HasSubstr;

// Edges are written u>v:w, and the source is 0.
Case graph_of(Vertex n, const std::string& edges) {
  Case input{.graph = {n, {}}};
  std::istringstream text(edges);
  Vertex from = 0;
  Vertex to = 0;
  int weight = 0;
  for (char sign = 0; text >> from >> sign >> to >> sign >> weight;)
    input.graph.edges.push_back({from, to, Exact(weight)});
  return input;
}

// Lines are parted by semicolons. Returns the claim or kind of the fault and its words, or "held".
std::string verdict(std::string_view paper, Case input, std::string trace,
                    const std::vector<std::string>& allowed = {}) {
  std::ranges::replace(trace, ';', '\n');
  input.undirected = find_traced_paper(traced_papers(), paper).undirected;
  const auto [fault, tally, spent] =
      judge_trace({.paper = find_traced_paper(traced_papers(), paper),
                   .infinity = "1.5e308",
                   .allowed = allowed},
                  input, trace);
  if (!fault) return tally.traced == 1 && !tally.claims.empty() ? "held" : "not judged";
  std::string text = fault->kind == TraceFault::Kind::missing ? "missing" : fault->claim;
  for (const auto& line : fault->explanation.lines) text += "\n" + line.text;
  return text;
}

std::string bmssp(const Case& input, const std::string& trace) {
  return verdict("bmssp", input, trace);
}

TEST(Traces, MalformedLinesAreNamedWithTheirCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"@call 1 inf 0", "line 1 of its trace, '@call 1 inf 0', comes before '@params k t'"},
      {"@params 0 1;@call 1 inf 0", "has '0' for k, which must be a whole number from 1"},
      {"@params 1 1;@call 1 x 0", "line 2 of its trace, '@call 1 x 0', has 'x' for B"},
      {"@params 1 1;@call 1 inf 2",
       "has '2' for a vertex, which must be a whole number from 0 to 1"},
      {"@params 1 1;@call 1", "ends before B"},
      {"@params 1 1;@call 1 inf 0", "the @call on line 2 of its trace has no @return"},
      {"@params 1 1;@return inf;@call 1 inf 0", "comes when no call is under way"},
      {"@params 1 1;@call 1 inf 0;@pivots 0 1", "ends before the slash"},
      {"@params 1 1;@call 0 inf 0;@call 0 inf 1", "comes inside the base case of line 2"},
      {"@params 1 1 1;@call 1 inf 0", "goes on too long, at '1'"},
      {"@retrun inf", "is no line of --trace bmssp, which has @call, @return"},
      {"@params 1 1;@call 0 inf 0;@insert 0 0", "is in a base case, which has no D"},
      {"@params 1 1;@call 1 inf 0;@prepend 0 0 1", "ends before d"},
      {"@params 1 1;@call 1 inf 0;@pull inf;@spent 1;@spent 1", "that has no @spent yet"},
      {"@edge 0 1 5", "comes before any @graph"},
      {"@graph 4000000000 0", "for n, which must be"}};
  for (const auto& [trace, cause] : cases)
    EXPECT_THAT(bmssp(graph_of(2, "0>1:5"), trace), HasSubstr(cause));
}

TEST(Traces, NumbersMayBeSpeltAsAnyLanguageDoesAndSetsMayRepeat) {
  EXPECT_EQ(bmssp(graph_of(2, "0>1:5"),
                  "@params 2.0 1\r;@call 1 Infinity 0 0;@label 1 5.0;@pivots 0 / 0 1 1;"
                  "@call\t0 +Inf 0;@return inf 1 0 1;@return inf 0 1;0 5"),
            "held");
}

TEST(Traces, SkippedWorkBreaksASizeLemma) {
  const Case path = graph_of(4, "0>1:1 1>2:2 2>3:4");
  EXPECT_THAT(bmssp(path, "@params 1 2;@call 1 inf 0;@return inf 0 1 2 3"),
              HasSubstr("that no recursive call returned = 4, which is above k|S| = 1"));
  EXPECT_THAT(
      bmssp(path,
            "@params 1 2;@call 1 inf 0;@call 0 inf 0;@return inf 0 1 2 3;@return inf 0 1 2 3"),
      testing::AllOf(testing::StartsWith("bmssp.base-case"), HasSubstr("the root > call 1"),
                     HasSubstr("return B' = 1 and U = {0}")));
  // The source's tree has two vertices, so with k = 3 it is no pivot.
  EXPECT_THAT(bmssp(graph_of(2, "0>1:5"),
                    "@params 3 1;@call 1 inf 0;@call 0 inf 0;@return inf 0 1;@return inf 0 1"),
              HasSubstr("k|P| = 3, which is above |U| = 2"));
}

TEST(Traces, ATraceMustBeOfTheInput) {
  const Case edge = graph_of(2, "0>1:5");
  EXPECT_THAT(bmssp(edge, "@params 1 1"), testing::StartsWith("missing"));
  EXPECT_EQ(bmssp(graph_of(2, "1>0:5"), ""), "not judged");
  EXPECT_THAT(bmssp(edge, "@params 1 1;@graph 1 0;@call 0 inf 0;@return inf 0"),
              HasSubstr("a vertex at distance 5, and its @graph has none"));
  EXPECT_EQ(bmssp(edge, "@params 2 1;@graph 2 0;@edge 0 1 501;@call 1 inf 0;@return inf 0 1"),
            "held");
}

TEST(Traces, OnlyATieLetsAVertexLieOnEitherSideOfABound) {
  // The first base case returns vertex 1 at the bound, and goes on from there.
  const std::string trace =
      "@params 2 2;@call 1 inf 0;@call 0 inf 0;@return 3 0 1;@call 0 inf 2;@return inf 2;"
      "@return inf 0 1 2";
  EXPECT_EQ(bmssp(graph_of(3, "0>1:3 0>2:3"), trace), "held");
  EXPECT_THAT(bmssp(graph_of(3, "0>1:3 0>2:4"), trace), HasSubstr("differ in vertex 1"));
}

TEST(Traces, ACallThatWasKeptFromASourceIsNotBlamed) {
  // The root never gives vertex 1 to a call, so the next one finds a longer way to vertex 3.
  EXPECT_THAT(bmssp(graph_of(4, "0>1:1 0>2:4 1>3:8 2>3:16"),
                    "@params 1 2;@call 1 inf 0;@call 0 inf 0;@return 1 0;@call 0 inf 2;"
                    "@return 20 2;@call 0 inf 3;@return inf 3;@return inf 0 2 3"),
              testing::AllOf(testing::StartsWith("bmssp.remark-3.8"), HasSubstr("the root, at")));
}

TEST(Traces, LabelsAddCompletenessAndSoundness) {
  const Case input = graph_of(3, "0>1:1 1>2:1 0>2:5");
  const auto with = [&](const std::string& labels) {
    return bmssp(input, "@params 3 2;@call 1 inf 0;" + labels +
                            ";@call 0 inf 0;@return inf 0 1 2;@return inf 0 1 2");
  };
  EXPECT_EQ(with("@label 1 1;@label 2 5;@label 2 2"), "held");
  EXPECT_THAT(with("@label 1 1;@label 2 5"), HasSubstr("it is false that it is complete"));
  EXPECT_THAT(with("@label 1 1;@label 2 3"), testing::StartsWith("bmssp.sound-labels"));
}

TEST(Traces, ATraceThatACrashCutShortIsJudgedAsFarAsItGoes) {
  const auto fault = [](std::string_view paper, std::string_view trace) {
    return judge_trace({.paper = find_traced_paper(traced_papers(), paper), .cut_short = true},
                       graph_of(3, "0>1:1 1>2:2"), trace)
        .fault;
  };
  const std::string begun = "@params 1 2\n@call 1 inf 0\n@call 0 inf 0\n";
  EXPECT_FALSE(fault("bmssp", begun + "@return 1 0\n@call 0 inf 1\n@return 3"));
  EXPECT_EQ(fault("bmssp", begun + "@return inf 0\n").value().claim, "bmssp.base-case");
  EXPECT_FALSE(fault("dijkstra", "@settle 0 0\n"));
  EXPECT_EQ(fault("dijkstra", "@settle 0 0\n@settle 1 2\n").value().claim, "dijkstra.invariant");
  EXPECT_FALSE(fault("forward-backward", "@insert-p 0 1 1\n@extract-p 0 1 1\n@settle 1 1\n"));
  EXPECT_EQ(
      fault("forward-backward", "@insert-p 0 1 1\n@extract-p 0 1 1\n@settle 1 0\n").value().claim,
      "fb.lemma-IV.1");
}

TEST(Traces, TheOtherPapersLemmasCanBreak) {
  const Case input = graph_of(3, "0>1:1 0>2:4 1>2:1");
  EXPECT_EQ(verdict("dijkstra", input, "@settle 0 0;@settle 1 1;@settle 2 2"), "held");
  EXPECT_THAT(verdict("dijkstra", input, "@settle 0 0;@settle 2 2;@settle 1 1"),
              HasSubstr("the one before it was at 2"));
  EXPECT_THAT(verdict("dijkstra", input, "@settle 0 0;@settle 1 1"),
              testing::StartsWith("missing"));
  const std::string members = "@bundle 0 0 0;@bundle 2 2 0;@extract 0;@label 1 1;";
  EXPECT_EQ(verdict("bundle", input, members + "@bundle 1 2 1;@label 2 2;@extract 2"), "held");
  EXPECT_THAT(verdict("bundle", input, members + "@bundle 1 2 1;@label 2 4;@extract 2"),
              testing::StartsWith("bundle.lemma-7.1"));
  EXPECT_THAT(verdict("bundle", input, members + "@bundle 1 2 3"),
              testing::StartsWith("bundle.construction"));
  EXPECT_THAT(verdict("forward-backward", input,
                      "@insert-p 0 1 1;@insert-p 0 2 4;@extract-p 0 1 1;@settle 1 1"),
              testing::StartsWith("fb.queue-sizes"));
}

TEST(Traces, InfinityMayBeSpeltAsTheAnswerSpellsIt) {
  EXPECT_EQ(bmssp(graph_of(2, "0>1:5"), "@params 3 1;@call 1 1.5E+308 0;@return inf 0 1"), "held");
}

TEST(Traces, AFaultInDIsToldFromAFaultInWhatItWasGiven) {
  using testing::AllOf;
  // The base case completes the source, and D is left with 1, 2 and 3 at their own numbers.
  const auto then = [](const std::string& given, const std::string& rest) {
    return bmssp(graph_of(4, "0>1:1 0>2:2 0>3:3"),
                 "@params 1 2;@call 1 inf 0;@insert 0 0;@pull inf 0;@call 0 inf 0;@return 1 0;" +
                     given + ";" + rest);
  };
  const auto pulled = [](int key, const std::string& bound) {
    return fmt::format("@pull {1} {0};@call 0 {1} {0};@return {1} {0};", key, bound);
  };
  const std::string all = "@prepend 3 3 1 1 2 7 2 2";
  const std::string end = "@return inf 0 1 2 3";
  EXPECT_EQ(then(all, pulled(1, "2") + pulled(2, "3") + pulled(3, "inf") + end), "held");

  const std::vector<std::pair<std::string, std::string>> wrong_pulls{
      {"@pull 3 2", "left behind key 1 with the value 1"},
      {"@pull 3 1", "D still holds key 2 with the value 2"},
      {"@pull 0 1", "must be above its keys"},
      {"@pull 1 0", "key 0 is not in D"},
      {"@pull 1", "it returned no key"},
      {pulled(1, "2") + pulled(2, "3") + "@pull 7 3", "its bound must be B = inf"}};
  for (const auto& [pull, cause] : wrong_pulls) {
    EXPECT_THAT(then(all, pull + ";" + end),
                AllOf(testing::StartsWith("bmssp.lemma-3.3.behaviour"), HasSubstr(cause),
                      HasSubstr("the fault is in D,"), HasSubstr("\nD (Lemma 3.3): ")));
  }
  EXPECT_THAT(then("@insert 1 1;@prepend 2 2 3 3", end),
              AllOf(HasSubstr("in what D was given"), HasSubstr("7: @insert 1 1")));
  EXPECT_THAT(
      then("@prepend 1 1 3 3", pulled(1, "3") + end),
      AllOf(HasSubstr("D should hold key 2 with the value 2, and it was not given"),
            HasSubstr("\nAlgorithm 3, lines 19 to 21"), testing::Not(HasSubstr("Lemma 3.3"))));
}

TEST(Traces, PullsBoundMayLieJustAboveItsKey) {
  EXPECT_EQ(bmssp(graph_of(3, "0>1:2 0>2:1"),
                  "@params 1 2;@call 1 inf 0;@call 0 inf 0;@return 1 0;@call 0 1 2;@return 1 2;"
                  "@call 0 inf 1;@return inf 1;@return inf 0 1 2"),
            "held");
}

TEST(Traces, ABoundThatIsNotAboveItsKeyIsTheCallersFault) {
  const std::string text = bmssp(
      graph_of(2, "0>1:0 0>1:0"),
      "@params 1 1;@call 1 inf 0;@call 0 inf 0;@return 0 0;@call 0 0 1;@return 0;@return inf 0");
  EXPECT_THAT(text, HasSubstr("\nD (Lemma 3.3): "));
  EXPECT_THAT(text, testing::Not(HasSubstr("Algorithm 3")));
  EXPECT_THAT(text, testing::Not(HasSubstr("\nreturn B' = 0 and U = {}")));
}

TEST(Traces, OnlyTheLinesThatTheTraceLeavesPossibleAreNamed) {
  const auto places = [](const std::string& edges, Vertex n, std::string trace) {
    std::ranges::replace(trace, ';', '\n');
    std::vector<std::string> texts;
    const TraceFault fault = judge_trace({traced_bmssp()}, graph_of(n, edges), trace).fault.value();
    for (Place place : fault.details.places) {
      place.what = {};
      texts.push_back(place.text());
    }
    return texts;
  };
  using testing::ElementsAre;
  EXPECT_THAT(places("0>1:5", 2, "@params 3 1;@call 1 inf 0;@pivots / 0 1;@return 9 0 1"),
              ElementsAre("Algorithm 3, line 22"));
  EXPECT_THAT(places("0>1:5", 2, "@params 3 1;@call 1 inf 0;@pivots / 0 1;@return inf 0"),
              ElementsAre("Algorithm 3, line 22"));
  EXPECT_THAT(places("0>1:5", 2, "@params 3 1;@call 1 inf 0;@pivots / 0;@return inf 0"),
              ElementsAre("Algorithm 1, lines 4 to 11", "Algorithm 1, lines 15 and 16"));
}

TEST(Traces, AReportExplainsItsSymbolsAndAPerturbedLabel) {
  const Case edge = graph_of(2, "0>1:1");
  EXPECT_THAT(bmssp(edge, "@params 3 1;@call 1 inf 0;@return inf 0"),
              HasSubstr("T_<b(X): the vertices at a distance below b"));
  const auto labelled = [&](const std::string& label) {
    return bmssp(edge, "@params 3 1;@call 1 inf 0;@label 1 " + label + ";@return inf 0 1");
  };
  EXPECT_THAT(labelled("1.00000011"), HasSubstr("tiny amounts to break ties"));
  EXPECT_THAT(labelled("2.0"), testing::AllOf(testing::StartsWith("bmssp.sound-labels"),
                                              testing::Not(HasSubstr("tiny amounts"))));
}

TEST(Traces, AnAllowedClaimHidesNoOther) {
  const auto allowing = [](const std::string& claim, const std::string& returned) {
    return verdict("bmssp", graph_of(5, "0>1:1 1>2:2 2>3:4 3>4:8"),
                   "@params 1 3;@call 1 inf 0;@call 0 inf 0;@return inf " + returned +
                       ";@return inf " + returned,
                   {claim});
  };
  EXPECT_EQ(allowing("bmssp.base-*", "0 1 2 3 4"), "held");
  EXPECT_THAT(allowing("bmssp.base-*", "0 1 2 3"), testing::StartsWith("bmssp.lemma-3.7"));
  EXPECT_THAT(allowing("bmssp.lemma-3.7", "0 1 2 3 4"), testing::StartsWith("bmssp.base-case"));
}

TEST(Traces, ABundleReportSaysWhetherDistancesCanSuffer) {
  const auto bundled = [](const std::string& lines) {
    return verdict("bundle", graph_of(4, "0>1:2 1>2:1"),
                   "@bundle 0 0 0;@bundle 1 0 2;@bundle 2 0 3;@ball 2 1 1;" + lines +
                       ";@extract 0;@label 1 2;@label 2 3");
  };
  EXPECT_EQ(bundled("@ball 1 2 1;@bundle 3 0 inf"), "held");
  EXPECT_EQ(bundled("@ball 1 2 1;@bundle 3 -1 inf"), "held");
  EXPECT_THAT(bundled("@ball 1 2 1 0 2"), HasSubstr("cannot make a distance wrong"));
  EXPECT_THAT(bundled("@ball 1"), HasSubstr("can make distances wrong"));
}

TEST(Traces, AnAllowedExtractionWithoutALabelStillBreaksTheOrder) {
  EXPECT_THAT(verdict("bundle", graph_of(3, "0>1:1 0>2:3"),
                      "@bundle 0 0 0;@bundle 1 1 0;@bundle 2 2 0;@extract 0;@label 2 3;@extract 1;"
                      "@extract 2",
                      {"bundle.lemma-7.1"}),
              testing::StartsWith("bundle.lemma-7.2"));
}

TEST(Traces, ARequestThatIsPrintedTwiceIsNamedAsSuch) {
  EXPECT_THAT(verdict("forward-backward", graph_of(3, "0>1:1 1>2:5"),
                      "@insert-p 0 1 1;@extract-p 0 1 1;@settle 1 1;@insert-q 1 2 5;"
                      "@extract-q 1 2 5;@request 1 2 5;@request 1 2 5"),
              HasSubstr("names one edge twice"));
}

}  // namespace
}  // namespace pathproof::detail
