// What `gate --trace` knows of a paper: its lines, and the claims that those lines give.
#pragma once

#include <pathproof/audit/traces/verdict.hpp>

namespace pathproof::detail {

class Camera;
struct Family;
class TracedRun;

struct LineKind {
  // With its `@`.
  std::string_view name;
  // Names for its fields that any language would take, or "/" for the slash itself.
  std::vector<std::string_view> fields;
  // When to print it.
  std::string_view when;
};

struct TracedClaim {
  const Claim* claim;
  // Where to look when it breaks, if the trace shows no more.
  std::vector<Place> look = {};
  // The optional lines without which it is not checked.
  std::vector<std::string_view> needs = {};
  // How much of it is checked, if not all. The line `whole_with`, if any, adds the rest.
  std::string_view part = {};
  std::string_view whole_with = {};
};

// A claim that a data structure's cost for each pair does not rise with its block size M.
struct TracedCost {
  const Claim* claim;
  // One for each kind of operation, which its `what` names.
  std::vector<Place> operations;
  // A case in which the structure has M = 2^exponent, and holds a fixed multiple of M pairs.
  Case (*workload)(Random& random, std::uint32_t exponent, std::int64_t heaviest);
};

// The algorithm in our own words, for the player.
struct Listing {
  struct Line {
    std::string_view part;
    std::uint32_t number;
    std::string_view text;
  };
  std::string_view title;
  std::vector<Line> lines;
};

struct Symbol {
  std::string_view name;
  std::string_view meaning;
  // A report on a terminal explains it too, if it has this text.
  std::string_view cue = {};
};

struct TracedPaper {
  std::string_view name;
  // A case without the first of these has no trace.
  std::vector<LineKind> lines;
  // Where one step breaks several, the first of them is reported.
  std::vector<TracedClaim> claims;
  std::vector<const Erratum*> errata = {};
  std::vector<std::string_view> branches = {};
  // The branch without which a run was no test of the paper, what to say then, and what to do. With
  // no goal, it is enough that some claim was exercised.
  std::string_view goal = {};
  std::string_view without_goal = "no trace met the premises of any claim";
  std::string_view way_to_goal = "allow larger graphs";
  // Completes "a trace cannot show".
  std::string_view unseen = "the running time";
  // How the cases are judged that are not judged exactly.
  std::string_view inexact = {};
  bool undirected = false;
  // Throws through the run at the first fault.
  void (*judge)(TracedRun& run) = nullptr;
  // Follows the algorithm as far as the failing line, which is 0 for the end. Null if the judge
  // brings its own departures.
  std::optional<Departure> (*blame)(const TracedRun& run, std::size_t failing) = nullptr;
  // What {k} and {t} stand for on a graph of n vertices. Null if the paper has neither.
  Parameters (*sweep)(Random& random, Vertex n) = nullptr;
  // Cases for a fault that the sweep would rarely meet.
  struct Aim {
    const Family* family;
    Vertex vertices;
    Parameters parameters;
  };
  std::optional<Aim> aim = {};
  std::optional<TracedCost> cost = {};

  // Null if there is no player.
  void (*film)(const TracedRun& run, Camera& camera) = nullptr;
  std::vector<Listing> listings = {};
  std::vector<Symbol> symbols = {};
  // Those of its Paper, which run_paper copies here.
  std::vector<OwnParameter> parameters = {};

  // "@call, @return, ..."
  [[nodiscard]] std::string line_names() const;
  [[nodiscard]] bool measures(std::string_view claim) const {
    return cost && cost->claim->id == claim;
  }
};

// Whether one of the globs of --allow matches.
[[nodiscard]] bool is_allowed(std::span<const std::string> globs, std::string_view claim);

using TracedPapers = std::span<const TracedPaper* const>;

// Throws an InputError that lists the names.
[[nodiscard]] const TracedPaper& find_traced_paper(TracedPapers among, std::string_view name);
[[nodiscard]] std::string traced_names(TracedPapers among);

// What {k} and its like stand for. The graph decides, so a case needs no seed of its own.
[[nodiscard]] Parameters swept_parameters(const TracedPaper& paper, const Case& input);
// The names of those.
[[nodiscard]] std::vector<std::string> swept_names(const TracedPaper& paper);

// Every claim of the paper with its verdict, in the form that `audit` gives. Only a known erratum
// or --allow lets a case go into a tally with a broken claim, so each refutation is expected.
[[nodiscard]] std::vector<Result> claim_results(const TracedPaper& paper, const TraceTally& tally);
// The lines that the claim needs, and that no case had.
[[nodiscard]] std::vector<std::string> lacking_lines(const TracedClaim& claim,
                                                     const TraceTally& tally);

}  // namespace pathproof::detail
