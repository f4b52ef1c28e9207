// The one result model. Every rendering (terminal, JSON, JUnit, HTML) is made from a Report.
#pragma once

#include <pathproof/audit/effort.hpp>
#include <pathproof/audit/findings.hpp>
#include <pathproof/audit/results/build.hpp>
#include <pathproof/generators/case.hpp>

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace pathproof::detail {

enum class Verdict {
  proved,
  proved_bounded,
  held,
  consistent,
  refuted,
  inconclusive,
  not_checkable,
};

[[nodiscard]] std::string_view verdict_name(Verdict verdict);

struct Witness {
  std::string claim;
  std::string subject;
  Case input;
  Explanation explanation;
  // A failed statistical test has no one input. It is replayed by drawing the sample again.
  std::optional<RunOptions> sample;
  // Where it was saved; empty until then.
  std::string file;
};

// What a bounded proof sets out to cover.
struct Bound {
  std::uint32_t vertices = 0;
  std::uint32_t edges = 0;
};

struct Axiom {
  std::string name;
  std::string formula;
  // It is the specification's own, and not of the shared theory, which a test evaluates.
  bool own = false;
};

// Values on which an obligation is false. No run need reach its state, so it refutes nothing.
struct CounterModel {
  // It has no vertex if the obligation is about no graph.
  Case input;
  Explanation explanation;
};

// One claim on one subject. The counts of two shards add up to those of a whole run.
struct Result {
  std::string claim;
  std::string subject;
  Verdict verdict = Verdict::inconclusive;
  bool expected = false;
  // The number of the erratum that is known to break this claim on this subject.
  std::optional<int> erratum;
  // What was checked, where that is not the claim's own statement.
  std::string statement;
  // The paper's own parameters that the user had set, such as "delta=3".
  std::string only_with;

  std::uint64_t cases = 0;
  std::uint64_t exercised = 0;
  std::uint64_t failures = 0;
  std::optional<Bound> bound;
  // The graphs within the bound, over all shards, and those of them whose search was finished.
  std::uint64_t planned = 0;
  std::uint64_t graphs = 0;
  std::uint64_t branches = 0;
  // The fewest vertices, and apart from that the fewest edges, of a graph on which a branch failed.
  std::optional<Bound> fewest;

  // Those that gave every answer of a proof for any size.
  std::vector<std::string> provers;
  // Of a proof for any size: "checked" if pathproof wrote its obligations, and else "unchecked".
  std::string structure;
  // What a checked proof proves, and from what. In each formula, the definitions that it uses come
  // after a blank line.
  std::string formula;
  std::vector<Axiom> axioms;
  std::optional<CounterModel> counter_model;
  // What some run must reach for the claim to hold, and none has.
  std::vector<std::string> unreached;

  // The method and its limits, in words.
  std::vector<std::string> evidence;
  std::vector<Point> points;
  // The least chance that any one interval among the points holds its true value.
  std::optional<double> confidence;
  std::optional<Witness> witness;
  // The highest measured/bound, and the case that gave it, unless that was very large.
  std::optional<double> tightness;
  std::optional<Case> tightest;
  // A fault in pathproof, a time limit, or an answer that Z3 would not give. Never a pass.
  std::string error;
};

struct Skipped {
  std::string claim;
  std::string reason;
};

struct Report {
  // "audit", "prove" or "replay".
  std::string command;
  Build build = this_build();
  RunOptions options;
  // All else that decides which cases run. Shards of one run agree on it.
  std::string scope;
  // The same as the user typed it, but for the claims: what a command to repeat one of them needs.
  std::vector<std::string> flags;
  // The cases were the user's own graph, so an erratum need not show.
  bool given_graph = false;
  std::vector<Result> results;
  std::vector<Skipped> skipped;
  // For each subject, the runs that reached each rare branch.
  std::map<std::string, std::map<std::string, std::uint64_t>> coverage;
};

}  // namespace pathproof::detail
