// The papers that a program audits, and look-ups among them.
#pragma once

#include <pathproof/audit/paper.hpp>
#include <pathproof/audit/results/build.hpp>

#include <span>

namespace pathproof::detail {

// A solver from every vertex in turn.
struct AllPairsSolver {
  using Visit = std::function<void(Vertex, const ShortestPaths<TestWeight>&)>;
  std::string_view name;
  void (*run)(const Graph<TestWeight>&, const Visit&) = nullptr;
};

struct Catalog {
  // As the user calls it, for messages and the commands that they suggest.
  std::string program = "pathproof";
  std::span<const Paper> papers;
  Build build = this_build();
  // A program that has only the gate has these without their papers.
  std::span<const TracedPaper* const> traces = {};
  // What `count` measures by default, and further papers whose solvers it may be asked for.
  std::vector<std::string> counted = {};
  std::span<const Paper> peers = {};
  AllPairsSolver all_pairs = {};
};

// The claims whose ids match any of the globs, or all if none is given, in the papers' order.
// Throws InputError on a glob that matches nothing.
[[nodiscard]] std::vector<const Claim*> select_claims(const Catalog& catalog,
                                                      std::span<const std::string> globs = {});

// What a suite or an experiment expects of the claim on the subject. Null if it does not check it.
template <class Group>
[[nodiscard]] const Expectation* check_in(const Group& group, std::string_view claim,
                                          std::string_view subject) {
  for (const Expectation& check : group.checks) {
    if (group.subject == subject && check.claim->id == claim) return &check;
  }
  return nullptr;
}

// Null if there is none.
[[nodiscard]] const Claim* find_claim(std::span<const Paper> among, std::string_view id);
[[nodiscard]] const Expectation* find_check(std::span<const Paper> among, std::string_view claim,
                                            std::string_view subject);

// Every suite that checks the claim on the subject, in the order of the papers.
[[nodiscard]] std::vector<const Suite*> suites_for(std::span<const Paper> among,
                                                   std::string_view claim,
                                                   std::string_view subject);

// Whether some suite or experiment, some bounded proof, or some specification decides the claim.
[[nodiscard]] bool is_audited(std::span<const Paper> among, const Claim& claim);
[[nodiscard]] bool is_bounded(std::span<const Paper> among, const Claim& claim);
[[nodiscard]] bool is_specified(std::span<const Paper> among, const Claim& claim);

[[nodiscard]] std::vector<const Solver<TestWeight>*> solvers_of(std::span<const Paper> among);
// Throws an InputError that lists the names.
[[nodiscard]] const Solver<TestWeight>& find_solver(std::span<const Paper> among,
                                                    std::string_view name);

// The papers' own parameters that a subject takes: those that it lists if it is a solver, else all.
// Those that are among `fixed` have the values given there.
[[nodiscard]] std::vector<OwnParameter> own_parameters_of(std::span<const Paper> among,
                                                          std::string_view subject = {},
                                                          std::span<const OwnParameter> fixed = {});

enum class Version { published, repaired, unstated };
// As the claim's paper declares it, or else the only paper that does.
[[nodiscard]] Version version_of(std::span<const Paper> among, std::string_view claim,
                                 std::string_view subject);

struct PrintedTrace {
  const TracedPaper* paper;
  const TracedSolver* solver;
};
// Empty if no solver of that name prints a trace.
[[nodiscard]] std::optional<PrintedTrace> trace_printed_by(std::span<const Paper> among,
                                                           std::string_view solver);

}  // namespace pathproof::detail
