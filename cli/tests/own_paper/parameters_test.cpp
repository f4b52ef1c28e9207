#include <pathproof/cli/tests/own_paper/testing.hpp>
#include <pathproof/model/parameter.hpp>

namespace pathproof::detail {
namespace {

using testing::AllOf;
using Members = std::vector<Vertex>;

constexpr Parameter<Exact> width{.name = "Δ", .positive = true};
// It hides the built-in k.
constexpr Parameter<std::uint32_t> rounds{.name = "k", .least = 2, .most = 9};
constexpr Parameter<bool> eager{"eager"};
constexpr Parameter<Members> hubs{"hubs"};
constexpr Claim claim{"mine.claim", "Lemma 1", "It holds."};

// `holds(graph, parameters)` is the claim.
template <class Holds>
Paper paper_of(std::vector<OwnParameter> parameters, Holds holds) {
  const auto check = [holds](const auto& graph, const Case& input, Findings& findings) {
    Check lemma(claim, findings, [] { return "at the start"; });
    lemma.exercised_if(true);
    lemma.that(holds(graph, input.parameters), [] { return "it does not"; });
  };
  return {.title = "Mine",
          .claims = {&claim},
          .suites = {{.name = "lemmas",
                      .subject = "graphs",
                      .checks = {{&claim}},
                      .check =
                          [check](const Case& input, Findings& findings) {
                            check(input.audited_graph(), input, findings);
                          }}},
          .proofs = {{"graphs", {&claim}, check}},
          .parameters = std::move(parameters)};
}

Paper of_every_kind() {
  return paper_of({width, rounds, eager, hubs},
                  []<class W>(const Graph<W>& graph, const Parameters& given) {
                    const std::optional<W> delta = width.value_in<W>(given);
                    const Members members = hubs.value_in(given).value_or(Members{});
                    const auto has_light_edge = [&](Vertex hub) {
                      return std::ranges::any_of(graph.out(hub), [&](const auto& arc) {
                        return W{} < arc.weight && arc.weight < *delta;
                      });
                    };
                    return !delta || rounds.value_in(given) < 4U || eager.value_in(given) != true ||
                           std::ranges::none_of(members, has_light_edge);
                  });
}

TEST_F(OwnPaper, ParametersOfEveryKindAreDrawnShrunkStoredAndReplayed) {
  for (const std::string seed : {"1", "2", "3"}) {
    EXPECT_THAT(outcome_of(of_every_kind(), {"audit", "--seed", seed}, 1),
                HasSubstr("1 vertex, 1 edge, source 0, Δ=2 k=4 eager=on hubs={0}"));
  }
  const Document witness = stored().at("results").at(0).at("witness");
  EXPECT_EQ(witness.at("content").at("parameters").at("own"),
            Document::parse(R"({"Δ": "2", "k": 4, "eager": true, "hubs": [0]})"));
  EXPECT_THAT(outcome_of(of_every_kind(), {"merge", file("whole", stored().dump())}, 1),
              HasSubstr("eager=on hubs={0} k=4 Δ=2"));
  outcome_of(of_every_kind(), {"replay", witness.at("file")}, 1);

  const auto replay_with = [&](const std::string& name, const Document& value, int exit) {
    Document edited = Document::parse(content_of(witness.at("file")));
    edited["parameters"]["own"][name] = value;
    return outcome_of(of_every_kind(), {"replay", file("edited.json", edited.dump())}, exit);
  };
  replay_with("k", 3, 0);
  replay_with("Δ", 7, 1);
  EXPECT_THAT(replay_with("k", 10, 2),
              HasSubstr("edited.json: k must be a whole number from 2 to 9, not '10'"));
  EXPECT_THAT(replay_with("Δ", "0", 2), HasSubstr("Δ must be a weight above 0"));
  EXPECT_THAT(replay_with("eager", "1", 2), HasSubstr("eager must be on or off"));
  EXPECT_THAT(replay_with("hubs", {5}, 2), HasSubstr("a vertex must be"));
  EXPECT_THAT(replay_with("other", 1, 2), HasSubstr("'other' is not one of its subject's"));
}

TEST_F(OwnPaper, AProofCoversTheSolversOwnChoice) {
  const Paper paper =
      paper_of({width, rounds}, []<class W>(const Graph<W>&, const Parameters& given) {
        return width.value_in<W>(given) || rounds.value_in(given);
      });
  EXPECT_THAT(outcome_of(paper, {"prove", "--effort", "quick"}, 1), HasSubstr("refuted"));
}

TEST_F(OwnPaper, AParameterThatIsSetStaysSoAndQualifiesTheVerdict) {
  EXPECT_THAT(outcome_of(of_every_kind(), {"audit", "--param", "k=3"}, 0),
              HasSubstr("Only with k=3."));
  EXPECT_THAT(outcome_of(of_every_kind(), {"audit", "--param", "hubs=900"}, 0),
              HasSubstr("Only with hubs={900}, less any vertex that a graph lacks."));
  EXPECT_THAT(outcome_of(of_every_kind(),
                         {"audit", "--seed", "1", "--param", "k=8", "--param", "Δ=100.5", "--param",
                          "hubs=1,2"},
                         1),
              HasSubstr("Δ=100.5 k=8 eager=on hubs={1}"));
  EXPECT_THAT(
      outcome_of(of_every_kind(), {"prove", "--effort", "quick", "--param", "eager=off"}, 0),
      HasSubstr("only eager=off"));
  const auto refusal = [&](const Arguments& command) {
    return outcome_of(of_every_kind(), command, 2);
  };
  EXPECT_THAT(refusal({"audit", "--param", "k=1"}), HasSubstr("from 2 to 9, not '1'"));
  EXPECT_THAT(refusal({"audit", "--param", "Δ=-1"}), HasSubstr("above 0, not '-1'"));
  EXPECT_THAT(refusal({"audit", "--param", "hubs=a"}), HasSubstr("a set of vertices"));
  EXPECT_THAT(refusal({"audit", "--param", "t=1"}), HasSubstr("choose from Δ, k, eager, hubs"));
  EXPECT_THAT(refusal({"audit", "--param", "k=2", "--param", "k=3"}), HasSubstr("sets k twice"));
  EXPECT_THAT(refusal({"prove", "--param", "Δ=1"}), HasSubstr("covers every Δ at once"));
}

TEST_F(OwnPaper, AGivenGraphGetsDrawnParametersToo) {
  const auto is_unset = [](const auto& /*graph*/, const Parameters& given) {
    return !eager.value_in(given);
  };
  outcome_of(paper_of({eager}, is_unset), {"audit", "--graph", "examples/harbour.gr"}, 1);
}

TEST_F(OwnPaper, OneProofCoversEveryValueOfAWeight) {
  // Only one value of Δ in the continuum breaks it.
  const auto differs = []<class W>(const Graph<W>& graph, const Parameters& given) {
    const std::optional<W> delta = width.value_in<W>(given);
    if (!delta || graph.out(0).size() != 1) return true;
    const W& w = graph.out(0)[0].weight;
    return w + w + w < *delta + *delta || *delta + *delta < w + w + w;
  };
  EXPECT_THAT(outcome_of(paper_of({width}, differs), {"prove"}, 1),
              AllOf(HasSubstr("Δ=3"), HasSubstr("0>0:2")));

  const auto is_positive = []<class W>(const Graph<W>& /*graph*/, const Parameters& given) {
    const std::optional<W> delta = width.value_in<W>(given);
    return !delta || W{} < *delta;
  };
  EXPECT_THAT(outcome_of(paper_of({width}, is_positive), {"prove"}, 0),
              HasSubstr("every real Δ > 0"));
  outcome_of(paper_of({width}, is_positive), {"audit"}, 0);
  EXPECT_THAT(outcome_of(paper_of({Parameter<Exact>{"Δ"}}, is_positive), {"prove"}, 1),
              HasSubstr("Δ=0"));
  EXPECT_THAT(outcome_of(of_every_kind(), {"prove", "--effort", "quick"}, 1),
              HasSubstr("Δ=2 k=4 eager=on hubs={0}"));
}

TEST_F(OwnPaper, MisuseOfAParameterIsNamedAndIsNoPass) {
  const auto as_exact = [](const auto& /*graph*/, const Parameters& given) {
    return width.value_in(given) != Exact{};
  };
  EXPECT_THAT(outcome_of(paper_of({width}, as_exact), {"prove"}, 3),
              HasSubstr("read it with value_in<W>"));
  for (const std::string command : {"audit", "prove"}) {
    EXPECT_THAT(outcome_of(paper_of({}, as_exact), {command}, 3),
                AllOf(HasSubstr("'Δ' is not one of its subject's, which has none"),
                      Not(HasSubstr("internal"))));
  }
  EXPECT_THAT(outcome_of(paper_of({Parameter<bool>{"Δ"}}, as_exact), {"audit"}, 3),
              HasSubstr("declared as on or off"));
  EXPECT_THAT(outcome_of(paper_of({eager, eager}, as_exact), {"audit"}, 2),
              HasSubstr("listed twice"));
  EXPECT_THAT(outcome_of(paper_of({Parameter<bool>{"a=b"}}, as_exact), {"audit"}, 2),
              HasSubstr("needs a name"));
  EXPECT_THAT(
      outcome_of(paper_of({Parameter<Exact>{.name = "w", .least = 1}}, as_exact), {"audit"}, 2),
      HasSubstr("only a whole number"));

  Paper old = paper_of({}, [](const auto&...) { return true; });
  old.proofs[0].unknown_choice = 0;
  EXPECT_THAT(outcome_of(old, {"prove"}, 3), HasSubstr("unknown_choice is past the end"));
}

}  // namespace
}  // namespace pathproof::detail
