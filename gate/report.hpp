// What a run of the gate found. Every rendering (terminal, JSON, JUnit, HTML) is made from this.
#pragma once

#include <pathproof/audit/effort.hpp>
#include <pathproof/audit/results/build.hpp>
#include <pathproof/audit/traces/traced_paper.hpp>
#include <pathproof/gate/diagnosis/needs.hpp>
#include <pathproof/gate/process/tested_program.hpp>

#include <map>

namespace pathproof::detail {

inline constexpr std::string_view lemma_unchecked =
    "its trace now lacks the lines to check the lemma that it broke";

// The "command" of a result, and the "claim" of a witness.
inline constexpr std::string_view gate_name = "gate";

enum class GateVerdict { passed, failed, inconclusive };

// The second throws InputError.
[[nodiscard]] std::string_view gate_verdict_name(GateVerdict verdict);
[[nodiscard]] GateVerdict parse_gate_verdict(std::string_view name);

struct GateFailure {
  FailureKind kind = FailureKind::wrong_distance;
  Case input;
  Explanation explanation;
  std::vector<Need> needs;
  // The case before shrinking, such as "case 12 (star; 40 vertices, 39 edges)".
  std::string origin;
  // How often the case was run again, each time in a new process, and how often it failed again.
  std::uint32_t reruns = 0;
  std::uint32_t repeats = 0;
  // Shrinking stopped while it still had moves to try.
  bool shrinking_cut_short = false;
  // What the program wrote, as excerpts that are safe to show.
  std::vector<std::string> output;
  std::vector<std::string> errors;
  // The witness, and beside it the input as the program reads it.
  std::string file;
  std::string input_file;
  // Its trace, of which a very long one has only the start, and the file beside the witness.
  std::string trace;
  std::string trace_file;
  // The id of the claim that it breaks, if it is of one.
  std::string claim;
  // That of the case before shrinking, if it was a planned one.
  std::optional<std::uint64_t> place;
  LemmaDetails details;
  // The other claims that its trace broke, with an excuse. A report moves them to its coverage.
  std::vector<Result> excused;
  // If it fails only in a batch: the cases that the process must have been sent before it.
  std::vector<Case> earlier;
  // The titles of the shrunk failures that were merged into this one, and the claims that they
  // broke.
  std::vector<std::string> others;
  std::vector<std::string> other_claims;

  [[nodiscard]] bool flaky() const { return repeats < reruns; }
  // A timeout that never comes back may have been the machine's doing.
  [[nodiscard]] bool is_proven() const { return kind != FailureKind::timeout || repeats > 0; }
  // Such as "crash (flaky)".
  [[nodiscard]] std::string kind_text() const;
  // Such as "crash, needs self-loop".
  [[nodiscard]] std::string title() const;
};

// How far a run went that did not stop at a failure.
struct KeptGoing {
  // The cases that failed, most of them for the same few reasons.
  std::uint64_t failing = 0;
  // The place in the plan of the first case that was not judged; its length after a complete run.
  std::uint64_t ended = 0;
};

// The extremes of the cases that were answered rightly.
struct GateCoverage {
  std::set<std::string> families;
  std::set<Trait> traits;
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
  std::uint64_t degree = 0;
  // The most edges that the source needed to reach a vertex.
  std::uint64_t hops = 0;
  Exact weight;
  TraceTally trace;

  void add(const GateCoverage& other);
};

[[nodiscard]] GateCoverage coverage_of(const Contract& contract, const Case& input,
                                       TraceTally trace);

// A large case on which the program was slow, or hungry.
struct CostlyCase {
  std::string origin;
  // Such as "it had not finished after 10 s".
  std::string cost;
  double seconds = 0;
  // The rest is only of a case that ended the run. What parts of it cost, and whether that left it
  // open if the program was slow or stuck.
  std::string evidence;
  bool unclear = false;
  // The witness, and beside it the input as the program reads it.
  std::string file;
  std::string input_file;
};

struct GateReport {
  RunOptions options;
  Invocation invocation;
  Contract contract;
  // Of the files that the command line names, when the run began.
  std::map<std::string, std::string> checksums;
  // It is of one witness: there was no plan, and `options` means nothing.
  bool replayed = false;
  Build build = this_build();
  // The tool as the user calls it, for the commands that a report suggests. It is not stored.
  std::string tool = "pathproof";
  // The user's own graphs, which come first in the plan: a name, size and checksum for each.
  std::vector<std::string> graphs;
  GateVerdict verdict = GateVerdict::inconclusive;
  // Why it is inconclusive.
  std::string reason;

  // Cases that were judged, a failing one included.
  std::uint64_t cases = 0;
  // Those of them that were saved failures.
  std::uint64_t saved = 0;
  // The length of the plan, over all shards, and the place in it of the first case of this shard
  // that was not answered rightly. They are equal after a complete run.
  std::uint64_t planned = 0;
  std::uint64_t reached = 0;
  // The failure is of a planned case, and not of one tried before the plan.
  bool failed_in_plan = false;
  bool out_of_budget = false;
  bool interrupted = false;

  GateCoverage coverage;
  // The case that ended the run by meeting a default limit, with no sign that it was stuck.
  std::optional<CostlyCase> gave_up;
  // The slowest case that was answered, if it took more than a second.
  std::optional<CostlyCase> slowest;
  std::optional<GateFailure> failure;
  // Both only under --keep-going.
  std::vector<GateFailure> later_failures;
  std::optional<KeptGoing> kept_going;

  // Of a traced run: every claim of its paper, with its verdict.
  [[nodiscard]] std::vector<Result> claims() const;
  // What a pass says nothing of, such as "decimal weights (--weights decimal)".
  [[nodiscard]] std::vector<std::string> not_covered() const;
  // `failure`, then the later ones.
  [[nodiscard]] std::vector<const GateFailure*> failures() const;
  // In the order found, but a timeout that never came back goes behind those that decide the
  // verdict.
  void set_failures(std::vector<GateFailure> found);

  // It is a whole traced run, and none of its cases reached the paper's goal.
  [[nodiscard]] bool misses_goal() const;
  // It is of many runs together, so its one case shows nothing.
  [[nodiscard]] bool is_of_cost(const GateFailure& found) const {
    return contract.trace != nullptr && contract.trace->measures(found.claim);
  }
  [[nodiscard]] std::string_view command() const { return replayed ? "replay" : gate_name; }
  // A shard that found nothing, which says little until the others are merged with it.
  [[nodiscard]] bool awaits_merge() const {
    return verdict == GateVerdict::passed && options.shard.count > 1;
  }
};

// Sets the verdict and its reason from the rest.
void conclude(GateReport& report);

struct GateShardFile {
  std::string path;
  GateReport report;
};

// Joins the shards of one run, in any order, into one report. It keeps any shard's failure, and
// otherwise claims only what came before the first case that went unanswered. Throws InputError on
// missing, repeated or mismatched shards.
[[nodiscard]] GateReport merge_gate_reports(std::vector<GateShardFile> files);

}  // namespace pathproof::detail
