// What a paper's folder registers: its claims, and the suites and experiments that decide them.
#pragma once

#include <pathproof/audit/effort.hpp>
#include <pathproof/audit/findings.hpp>
#include <pathproof/generators/case.hpp>
#include <pathproof/model/random.hpp>

#include <functional>
#include <string>
#include <vector>

namespace pathproof::detail {

// A claim as it applies to one subject.
struct Check {
  const Claim* claim;
  // Set where the claim is known to fail on this subject. The search must then find it anew.
  const Erratum* erratum = nullptr;
  // Set where a repaired statement is checked in place of the claim's own.
  std::string_view statement = {};
};

struct Draw {
  Random& random;
  // RapidCheck's size, which climbs from 0 to 100 in each batch.
  int size;
  // The case's number within its suite.
  std::uint64_t index;
};

struct CaseCounts {
  std::uint64_t quick;
  std::uint64_t standard;
  std::uint64_t deep;
};

// One property: a generator, and a check that runs the subject once for all its claims.
struct Suite {
  // Unique within its subject. It seeds the cases.
  std::string name;
  std::string subject;
  std::vector<Check> checks;
  CaseCounts cases;
  std::function<Case(const Draw&)> generate;
  std::function<void(const Case&, Findings&)> check;
  // The runs to make on the user's own graph. Empty if the suite does not apply to one.
  std::function<std::vector<Case>(const Case&)> on_given_graph;
  // Restates a failing case without a transform, as the graph that the solver really searched, so
  // that a witness's size and vertex numbers are those of its explanation. May be empty.
  std::function<Case(const Case&)> unfold;
  // The cases in one task. Large cases come one at a time.
  std::uint64_t batch = 500;
  // Its cases are steps on a data structure, not graphs.
  bool on_steps = false;
  bool needs_symmetric_graph = false;
  std::string evidence;
};

// A measurement over a sample, for statements that no single run can break.
struct Experiment {
  std::string subject;
  std::vector<Check> checks;
  std::function<void(Random&, Effort, Findings&)> run;
};

// The check that a suite or an experiment makes of the claim on the subject. Null if it makes none.
template <class Group>
[[nodiscard]] const Check* check_in(const Group& group, std::string_view claim,
                                    std::string_view subject) {
  for (const Check& check : group.checks) {
    if (group.subject == subject && check.claim->id == claim) return &check;
  }
  return nullptr;
}

struct Paper {
  std::string_view title;
  // In the order of the paper.
  std::vector<const Claim*> claims;
  std::vector<Suite> suites;
  std::vector<Experiment> experiments;
};

}  // namespace pathproof::detail
