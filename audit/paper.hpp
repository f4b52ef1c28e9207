// A paper: its claims, and the suites, experiments and proofs that decide them. docs/papers.md is
// the reference. Checks run on several threads at once, and must be deterministic.
#pragma once

#include <pathproof/audit/effort.hpp>
#include <pathproof/audit/findings.hpp>
#include <pathproof/generators/draw.hpp>
#include <pathproof/proofs/explorer/symbolic.hpp>
#include <pathproof/solvers/solver.hpp>

#include <functional>
#include <string>
#include <vector>

namespace pathproof {
namespace detail {

[[nodiscard]] inline std::vector<Case> as_given(const Case& input) { return {input}; }

struct TracedPaper;

using TraceSink = std::function<void(std::string_view)>;

// One of a paper's solvers, which hands over each line of its trace as it comes.
struct TracedSolver {
  std::string_view name;
  ShortestPaths<TestWeight> (*run)(const Graph<TestWeight>&, Vertex, const Parameters&,
                                   const TraceSink&);
};

}  // namespace detail

// A claim as it applies to one subject.
struct Expectation {
  const Claim* claim;
  // Set where the claim is known to fail on this subject. The search must then find it anew.
  const Erratum* erratum = nullptr;
  // Set where a repaired statement is checked in place of the claim's own.
  std::string_view statement = {};
  // Set where the claim holds only if the suite's runs, between them, `reach` each of these.
  std::vector<std::string_view> (*must_reach)() = nullptr;
  // Set where no run can decide the claim on this subject. Its figures are still reported.
  bool not_checkable = false;
};

struct CaseCounts {
  std::uint64_t quick;
  std::uint64_t standard;
  std::uint64_t deep;
};

// A generator, and a check that runs the subject once for all its claims.
struct Suite {
  // Unique within its subject. It seeds the cases.
  std::string name;
  // What is checked, such as the name of a solver.
  std::string subject;
  std::vector<Expectation> checks;
  CaseCounts cases = {300, 4'000, 100'000};
  Generator generate = any_case;
  // Shrinking and replay may bring it any case, so it must test a claim's premises itself.
  std::function<void(const Case&, Findings&)> check;
  // The runs to make on the user's own graph. Null if the suite does not apply to one, and none
  // if that graph is too large for it.
  std::function<std::vector<Case>(const Case&)> on_given_graph = detail::as_given;
  // Restates a failing case without a transform, as the graph that the solver really searched, so
  // that a witness's size and vertex numbers are those of its explanation.
  std::function<Case(const Case&)> unfold = nullptr;
  // The cases in one task. Large cases come one at a time.
  std::uint64_t batch = 500;
  // Its cases are steps on a data structure, not graphs.
  bool on_steps = false;
  bool needs_symmetric_graph = false;
  // The method and its limits, in words.
  std::string evidence = {};
  // Half of each batch is spent on small changes to the cases that `approach` a bound most nearly.
  bool climbs = false;
};

// A measurement over a sample, for statements that no single run can break.
struct Experiment {
  std::string subject;
  std::vector<Expectation> checks;
  std::function<void(Random&, Effort, Findings&)> run;
};

struct ShapeBound {
  Vertex vertices = 0;
  std::uint32_t edges = 0;
  // Graphs with this many vertices or fewer may have any number of edges.
  Vertex all_edges_up_to = 0;
};

// A suite's check again, on weights that stand for all weights at once. A failure counts once a
// suite of the same subject fails on exact weights too.
struct BoundedProof {
  std::string subject;
  std::vector<const Claim*> claims;
  // The case gives the source and the parameters. Its weights mean nothing.
  std::function<void(const Graph<detail::Symbolic>&, const Case&, Findings&)> check;
  // Every setting to prove a shape under, and the same in words. Null for the default alone.
  std::function<std::vector<Case>(const Case&)> settings = nullptr;
  std::string settings_text = {};
  // The bound at --effort deep.
  ShapeBound deep = {.vertices = 4, .edges = 6, .all_edges_up_to = 3};
  bool undirected = false;
  // Not public: a Parameter does this by name. The check has an unknown of its own, after the
  // edges', which a witness keeps as this choice.
  std::optional<std::size_t> unknown_choice = {};
  // The bound at the default effort.
  ShapeBound standard = {.vertices = 4, .edges = 4, .all_edges_up_to = 3};
  // Neither the check nor the settings depend on the order of the case's edges, except through the
  // Graph that they make. Lists of edges that make the same Graph then share one search.
  bool ignores_list_order = false;
  // `settings` alone gives the paper's own parameters their values.
  bool sets_parameters = false;
};

// A file in either format of docs/specifications.md.
struct Specification {
  std::string file;
  std::string text;
};

struct Paper {
  std::string_view title;
  // In the order of the paper.
  std::vector<const Claim*> claims;
  std::vector<Suite> suites = {};
  std::vector<Experiment> experiments = {};
  std::vector<BoundedProof> proofs = {};
  std::vector<Specification> specifications = {};
  // Each has its answers audited, on cases from `generate`, and can be counted.
  std::vector<Solver<TestWeight>> solvers = {};
  Generator generate = any_case;
  // Its own. See model/parameter.hpp.
  std::vector<detail::OwnParameter> parameters = {};
  // The subjects that follow the paper's text, and those that mend it. Any other is not said to do
  // either.
  std::vector<std::string_view> published = {};
  std::vector<std::string_view> repaired = {};
  // For `gate --trace`. See audit/traces/trace.hpp.
  const detail::TracedPaper* trace = nullptr;
  // Not public. They let a report step through a witness, and the gate hunt a mutant.
  std::vector<detail::TracedSolver> traced_solvers = {};
};

}  // namespace pathproof
