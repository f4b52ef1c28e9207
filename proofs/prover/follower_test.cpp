#include <pathproof/proofs/prover/follower.hpp>

#include <gmock/gmock.h>

#include <thread>

namespace pathproof::detail {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::ThrowsMessage;

// Vertices are visited in order of height.
const Definitions& climb() {
  static const Definitions system(R"(
(declare-sort V 0)
(declare-sort State 0)
(declare-fun height (V) Real)
(declare-fun visited (State V) Bool)
(define-fun axioms () Bool (forall ((v V)) (>= (height v) 0.0)))
(define-fun initial ((s State)) Bool (forall ((v V)) (not (visited s v))))
(define-fun lowest ((s State) (u V)) Bool
  (forall ((v V)) (=> (not (visited s v)) (<= (height u) (height v)))))

; This is about something else.

; Line 2: visit a lowest
; vertex.
(define-fun action.visit ((s State) (t State) (u V)) Bool
  (and (lowest s u) (forall ((v V)) (= (visited t v) (or (visited s v) (= v u))))))
(define-fun action.rest ((s State) (t State)) Bool
  (forall ((v V)) (= (visited t v) (visited s v))))
(define-fun finished ((s State)) Bool (forall ((v V)) (visited s v)))
(define-fun ever () Bool (exists ((s State)) (finished s)))
)");
  return system;
}

constexpr Claim follows{"climb.follows-spec", "", ""};
constexpr std::array claims{&follows};

struct Climb {
  using Visited = std::vector<bool>;

  explicit Climb(const std::vector<int>& heights = {5, 1, 3}) {
    run.sort("V", 3);
    run.define("height", [heights](Vertex v) { return Exact(heights[v], 2); });
    run.define("visited", [](const Visited& s, Vertex v) { return s[v]; });
  }

  bool visit(Vertex u) {
    run.now()[u] = true;
    return run.step("action.visit", {u});
  }

  [[nodiscard]] std::vector<std::string> lines() const {
    std::vector<std::string> texts;
    for (const auto& [lead, text] : entry().explanation.lines) texts.push_back(lead + " " + text);
    return texts;
  }
  [[nodiscard]] const Findings::Entry& entry() const { return findings.entries().front(); }

  Findings findings{claims, true};
  Follower<Visited> run{climb(), follows, findings, Visited(3)};
};

TEST(Follower, AcceptsARunOfTheSystemAndNotesItsActions) {
  Climb c;
  EXPECT_TRUE(c.run.start() && c.visit(1) && c.visit(2) && c.visit(0) && c.run.require("finished"));
  EXPECT_FALSE(c.entry().failed);
  EXPECT_THAT(c.findings.reached(), ElementsAre("action.visit"));
  EXPECT_THAT(climb().actions(), ElementsAre("action.visit", "action.rest"));
}

TEST(Follower, NamesTheLineTheConjunctAndTheVerticesOfAWrongStep) {
  Climb c;
  EXPECT_TRUE(c.run.start() && c.visit(1));
  EXPECT_FALSE(c.visit(0));
  EXPECT_FALSE(c.visit(2)) << "nothing is checked after a failure";
  EXPECT_THAT(c.lines(), ElementsAre("step step 2 should be action.visit with u = 0",
                                     "and that is: Line 2: visit a lowest vertex.",
                                     "so it needs (lowest before 0)",
                                     "but (<= (height 0) (height 2)) is false, at v = 2",
                                     "and (height 0) = 2.5, (height 2) = 1.5"));
  EXPECT_THAT(c.entry().explanation.marked, ElementsAre(0, 2));
}

TEST(Follower, RejectsAFalseAxiomAWrongStartAndAnEarlyEnd) {
  Climb sunken({1, -1, 1});
  EXPECT_FALSE(sunken.run.start());
  EXPECT_EQ(sunken.lines().front(), "step the start should meet axioms");

  Climb ahead;
  ahead.run.now()[2] = true;
  EXPECT_FALSE(ahead.run.start());
  EXPECT_EQ(ahead.lines().back(), "but (not (visited after 2)) is false, at v = 2");

  Climb lazy;
  EXPECT_TRUE(lazy.run.start() && lazy.visit(1));
  EXPECT_FALSE(lazy.run.require("finished"));
  EXPECT_EQ(lazy.lines().front(), "step the state after step 1 should meet finished");
}

TEST(Follower, AsksWithoutRecordingAndResumesACaller) {
  Climb c;
  EXPECT_TRUE(c.run.start() && c.visit(1));
  const Climb::Visited caller = c.run.now();
  c.run.now() = Climb::Visited(3);
  EXPECT_TRUE(c.run.start());
  c.run.resume(caller);
  EXPECT_FALSE(c.run.allows("action.visit", {2}));
  EXPECT_TRUE(c.run.allows("action.rest"));
  EXPECT_TRUE(c.visit(2));
  EXPECT_FALSE(c.entry().failed);
}

TEST(Follower, TakesItsOwnMisuseForAnErrorAndNoFinding) {
  Climb c;
  const auto refuses = [](const char* cause) {
    return ThrowsMessage<std::exception>(HasSubstr(cause));
  };
  EXPECT_THAT([&] { c.visit(1); }, refuses("before the start"));
  c.run.now()[1] = false;
  c.run.start();
  EXPECT_THAT([&] { c.run.step("action.fly"); }, refuses("no definition is named action.fly"));
  EXPECT_THAT([&] { c.run.step("finished"); }, refuses("is no action"));
  EXPECT_THAT([&] { c.run.step("action.visit", {3}); }, refuses("not among the 3 elements of V"));
  EXPECT_THAT([&] { c.run.require("ever"); }, refuses("quantifies over State"));
  EXPECT_THAT([&] { c.run.define("visited", [](Vertex, Vertex) { return true; }); },
              refuses("does not fit"));
  EXPECT_FALSE(c.entry().failed);
  EXPECT_THAT(c.findings.reached(), IsEmpty());
}

TEST(Follower, SharesOneSystemAmongThreads) {
  std::array<int, 2> accepted{};
  {
    const auto follow = [](int& count) {
      for (int i = 0; i < 500; ++i) {
        Climb c;
        count += c.run.start() && c.visit(1) && c.visit(i % 2 == 0 ? 2 : 0) ? 1 : 0;
      }
    };
    const std::jthread first(follow, std::ref(accepted[0]));
    const std::jthread second(follow, std::ref(accepted[1]));
  }
  EXPECT_THAT(accepted, ElementsAre(250, 250));
}

}  // namespace
}  // namespace pathproof::detail
