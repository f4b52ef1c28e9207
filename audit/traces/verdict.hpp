// What the trace of one case showed, and what the traces of many add up to.
#pragma once

#include <pathproof/audit/results/result.hpp>
#include <pathproof/audit/traces/place.hpp>

namespace pathproof::detail {

// A row of the recursion tree, in the order of the calls.
struct CallRow {
  enum class Role { plain, ancestor, culprit, left_out };
  std::uint32_t depth = 0;
  std::string text;
  Role role = Role::plain;
};

// What a failure of the kind broken-lemma has beyond any other.
struct LemmaDetails {
  // Under --strict, the known erratum that broke it.
  std::optional<int> erratum;
  // Empty unless the paper's algorithm recurses.
  std::vector<CallRow> calls;
  // The lines of the trace on which the lemma broke, and on which its cause shows. 0 is its end.
  std::uint64_t line = 0;
  std::uint64_t cause_line = 0;
  // Where to look, as the explanation has it.
  std::vector<Place> places;
};

// The comparisons that a data structure says that it made, for one kind of operation.
struct Spending {
  std::uint64_t pairs = 0;
  // Empty if it gave no count for any of them.
  std::optional<std::uint64_t> comparisons = {};
};

struct TraceFault {
  enum class Kind { broken_lemma, missing, malformed };
  Kind kind;
  Explanation explanation;
  std::string claim;
  LemmaDetails details;
};

struct TraceTally {
  // The claims that some trace had the lines for. Their verdicts are set by `claim_results`.
  std::vector<Result> claims;
  // The number of cases that had each kind of line, and that reached each branch.
  std::map<std::string, std::uint64_t> lines;
  std::map<std::string, std::uint64_t> branches;
  // The cases whose trace was judged, and those of them in which nothing was left open.
  std::uint64_t traced = 0;
  std::uint64_t exact = 0;
  // The most vertices of a case that reached the paper's goal.
  std::uint64_t largest_at_goal = 0;

  void add(const TraceTally& other);
};

struct TraceVerdict {
  std::optional<TraceFault> fault;
  TraceTally tally;
  // For each operation of the paper's TracedCost, if the trace was of the case's own parameters.
  std::vector<Spending> spent;
};

}  // namespace pathproof::detail
