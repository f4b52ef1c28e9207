// The papers that `gate --trace` knows: their lines, and the claims that those lines give.
#pragma once

#include <pathproof/gate/traces/verdict.hpp>

namespace pathproof::detail {

class TracedRun;

struct TracedClaim {
  const Claim* claim;
  // The lines of the paper to look at when it breaks.
  std::string_view look;
  // The optional lines without which it is not checked.
  std::vector<std::string_view> needs = {};
  // How much of it is checked, if not all. The line `whole_with`, if any, adds the rest.
  std::string_view part = {};
  std::string_view whole_with = {};
};

struct TracedPaper {
  std::string_view name;
  // A case without the first of these has no trace.
  std::vector<std::string_view> lines;
  // Where one step breaks several, the first of them is reported.
  std::vector<TracedClaim> claims;
  std::vector<const Erratum*> errata;
  std::vector<std::string_view> branches;
  // The branch without which a run was no test of the paper, and what to say then.
  std::string_view goal;
  std::string_view without_goal;
  // Completes "a trace cannot show".
  std::string_view unseen;
  // How the cases are judged that are not judged exactly.
  std::string_view inexact = {};
  bool undirected = false;
  // Throws through the run at the first fault.
  void (*judge)(TracedRun& run);
  // What {k} and {t} stand for on a graph of n vertices. Null if the paper has neither.
  Parameters (*sweep)(Random& random, Vertex n);
};

// Throws an InputError that lists the names.
[[nodiscard]] const TracedPaper& find_traced_paper(std::string_view name);

[[nodiscard]] const TracedPaper& traced_bmssp();
[[nodiscard]] const TracedPaper& traced_bundle();
[[nodiscard]] const TracedPaper& traced_dijkstra();
[[nodiscard]] const TracedPaper& traced_forward_backward();

// What {k} and {t} stand for. The graph decides, so a case needs no seed of its own.
[[nodiscard]] Parameters swept_parameters(const TracedPaper& paper, const Case& input);

// Every claim of the paper with its verdict, in the form that `audit` gives.
[[nodiscard]] std::vector<Result> claim_results(const TracedPaper& paper, const TraceTally& tally);
// The lines that the claim needs, and that no case had.
[[nodiscard]] std::vector<std::string> lacking_lines(const TracedClaim& claim,
                                                     const TraceTally& tally);

}  // namespace pathproof::detail
