#include <pathproof/audit/runner/tally.hpp>
#include <pathproof/audit/runner/witnesses.hpp>
#include <pathproof/audit/statistics.hpp>

namespace pathproof::detail {
namespace {

// Runs that measure the same series at the same size keep the worst value.
void add_point(std::vector<Point>& points, const Point& point) {
  const auto place = std::ranges::lower_bound(points, point, [](const Point& a, const Point& b) {
    return std::tie(a.series, a.size) < std::tie(b.series, b.size);
  });
  if (place == points.end() || place->series != point.series || place->size != point.size) {
    points.insert(place, point);
  } else if (point.value > place->value) {
    *place = point;
  }
}

void keep_tightest(Result& result, std::optional<double> tightness, const Case* input) {
  if (!tightness || tightness < result.tightness) return;
  if (tightness == result.tightness &&
      (input == nullptr || (result.tightest && !is_better_witness(*input, *result.tightest)))) {
    return;
  }
  result.tightness = tightness;
  result.tightest = input != nullptr ? std::optional(*input) : std::nullopt;
}

Verdict audit_verdict(const Result& result, const Claim& claim, Search search) {
  if (claim.method == Method::witness) {
    return result.witness && result.error.empty() ? Verdict::held : Verdict::inconclusive;
  }
  if (result.witness) return Verdict::refuted;
  if (!result.error.empty() || result.failures > 0) return Verdict::inconclusive;
  if (claim.method == Method::none || result.verdict == Verdict::not_checkable)
    return Verdict::not_checkable;
  if (result.exercised == 0 || !result.unreached.empty() ||
      (result.erratum && search == Search::generated)) {
    return Verdict::inconclusive;
  }
  return claim.method == Method::invariant ? Verdict::held : Verdict::consistent;
}

}  // namespace

Result blank_result(const Expectation& check, const std::string& subject) {
  return {.claim = std::string(check.claim->id),
          .subject = subject,
          .verdict = check.not_checkable ? Verdict::not_checkable : Verdict::inconclusive,
          .erratum = check.erratum != nullptr ? std::optional(check.erratum->number) : std::nullopt,
          .statement = std::string(check.statement)};
}

void count_case(Result& result, const Findings::Entry& entry, const Case* input) {
  // A larger case would swell the result.
  constexpr std::size_t most_kept = 5'000;
  if (input != nullptr && input->graph.edges.size() + input->steps.size() > most_kept)
    input = nullptr;
  keep_tightest(result, entry.tightness, input);
  ++result.cases;
  result.exercised += entry.exercised ? 1 : 0;
  result.failures += entry.failed ? 1 : 0;
  for (const Point& point : entry.points) {
    add_point(result.points, point);
    if (point.low) result.confidence = 1 - miss_chance;
  }
}

void absorb(Result& whole, Result part) {
  if (whole.cases == 0) {
    whole.unreached = std::move(part.unreached);
  } else if (part.cases > 0) {
    std::erase_if(whole.unreached, [&](const std::string& goal) {
      return std::ranges::count(part.unreached, goal) == 0;
    });
  }
  whole.cases += part.cases;
  whole.exercised += part.exercised;
  whole.failures += part.failures;
  whole.graphs += part.graphs;
  whole.branches += part.branches;
  if (part.fewest) {
    const Bound before = whole.fewest.value_or(*part.fewest);
    whole.fewest = {std::min(before.vertices, part.fewest->vertices),
                    std::min(before.edges, part.fewest->edges)};
  }
  for (std::string& line : part.evidence) {
    if (std::ranges::find(whole.evidence, line) == whole.evidence.end()) {
      whole.evidence.push_back(std::move(line));
    }
  }
  for (const Point& point : part.points) add_point(whole.points, point);
  keep_tightest(whole, part.tightness, part.tightest ? &*part.tightest : nullptr);
  if (part.confidence) whole.confidence = part.confidence;
  if (part.witness &&
      (!whole.witness || is_better_witness(part.witness->input, whole.witness->input))) {
    whole.witness = std::move(part.witness);
  }
  if (whole.error.empty()) whole.error = std::move(part.error);
}

void add_result(std::vector<Result>& results, Result part) {
  const auto whole = std::ranges::find_if(results, [&](const Result& result) {
    return result.claim == part.claim && result.subject == part.subject;
  });
  if (whole == results.end()) {
    results.push_back(std::move(part));
  } else {
    absorb(*whole, std::move(part));
  }
}

void decide(Result& result, const Claim& claim, Search search) {
  result.verdict = audit_verdict(result, claim, search);
  result.expected = result.verdict == Verdict::refuted ? result.erratum.has_value()
                                                       : result.verdict != Verdict::inconclusive;
}

}  // namespace pathproof::detail
