#include <pathproof/audit/results/shards.hpp>
#include <pathproof/gate/diagnosis/grouping.hpp>
#include <pathproof/gate/report.hpp>
#include <pathproof/model/text/named.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace pathproof::detail {
namespace {

struct NamedVerdict {
  std::string_view name;
  GateVerdict verdict;
};

// In the order of GateVerdict.
constexpr auto verdicts =
    std::to_array<NamedVerdict>({{"passed", GateVerdict::passed},
                                 {"failed", GateVerdict::failed},
                                 {"inconclusive", GateVerdict::inconclusive}});

ShardLabel label_of(const GateShardFile& shard) {
  const GateReport& report = shard.report;
  const Invocation& invocation = report.invocation;
  const auto text = [](const auto& limit) { return limit ? fmt::format("{}", *limit) : "none"; };
  std::vector<std::string> files;
  files.reserve(report.checksums.size());
  for (const auto& [file, checksum] : report.checksums) {
    files.push_back(fmt::format("{} {}", file, checksum));
  }
  return {shard.path,
          report.build,
          report.options,
          {{"command", std::string(report.command())},
           {"program", join(invocation.arguments, " ")},
           {"the checksums of the program's files", join(files, ", ")},
           {"--batch", invocation.batch ? "on" : "off"},
           {"--keep-going", report.kept_going ? "on" : "off"},
           {"--timeout", text(invocation.timeout)},
           {"--memory", text(invocation.memory_megabytes)},
           {"protocol and preconditions", contract_text(report.contract)},
           {"graphs", join(report.graphs, "; ")},
           {"number of planned cases", std::to_string(report.planned)}}};
}

// How many of the plan's first `place` cases are the shard's.
std::uint64_t share_before(const Shard& shard, std::uint64_t place) {
  return (place + shard.count - shard.index) / shard.count;
}

void keep_slower(std::optional<CostlyCase>& slowest, const std::optional<CostlyCase>& other) {
  if (other && (!slowest || other->seconds > slowest->seconds)) slowest = other;
}

// The plan has met every family many times by the time that it reaches this size.
bool ended_too_soon(const GateReport& report) {
  constexpr Vertex telling_size = 100;
  constexpr std::uint64_t fewest_cases = 30;
  if (report.reached == report.planned) return report.cases == 0;
  return report.cases - report.saved < fewest_cases ||
         report.coverage.vertices <
             std::min(telling_size, report.contract.max_vertices.value_or(no_vertex));
}

// It may itself keep the paper's goal out of reach, as a base case without a limit does.
bool has_allowed_departure(const GateReport& report) {
  return std::ranges::any_of(report.coverage.trace.claims, [&](const Result& claim) {
    return claim.failures > 0 && !claim.erratum && is_allowed(report.contract.allowed, claim.claim);
  });
}

// Each shard went on to its own end, so all that any of them judged counts.
GateReport join_kept_going(const std::vector<GateReport>& shards) {
  const auto ended = [](const GateReport& shard) { return shard.kept_going.value().ended; };
  // It says why the run ended, if that was early.
  const GateReport& first_end = *std::ranges::min_element(shards, {}, ended);
  GateReport whole = first_end;
  whole.options.shard = {};
  std::vector<GateFailure> found;
  for (const GateReport& shard : shards) {
    for (const GateFailure* failure : shard.failures()) found.push_back(*failure);
    if (&shard == &first_end) continue;
    whole.cases += shard.cases;
    whole.saved += shard.saved;
    whole.kept_going.value().failing += shard.kept_going.value().failing;
    whole.reached = std::min(whole.reached, shard.reached);
    whole.coverage.add(shard.coverage);
    keep_slower(whole.slowest, shard.slowest);
  }
  std::ranges::stable_sort(found, {}, &GateFailure::place);
  whole.set_failures(group_failures(std::move(found)));
  conclude(whole);
  return whole;
}

}  // namespace

std::string GateFailure::kind_text() const {
  return fmt::format("{}{}{}{}", failure_kind_name(kind), claim.empty() ? "" : " " + claim,
                     flaky() ? " (flaky)" : "", earlier.empty() ? "" : " (state between cases)");
}

std::string GateFailure::title() const {
  std::string text = kind_text();
  for (const Need& need : needs) text += (&need == needs.data() ? ", needs " : ", ") + need.name;
  return text;
}

std::vector<const GateFailure*> GateReport::failures() const {
  std::vector<const GateFailure*> all;
  if (failure) all.push_back(&*failure);
  for (const GateFailure& later : later_failures) all.push_back(&later);
  return all;
}

std::vector<Result> GateReport::claims() const {
  std::vector<Result> results = claim_results(*contract.trace, coverage.trace);
  const auto refute = [&](const std::string& claim) -> Result* {
    const auto result = std::ranges::find(results, claim, &Result::claim);
    if (result == results.end()) return nullptr;
    // The counts are of the cases that passed. A stored report has the failure in them already.
    for (std::uint64_t* count : {&result->cases, &result->exercised, &result->failures})
      *count = std::max<std::uint64_t>(*count, 1);
    result->verdict = Verdict::refuted;
    result->expected = false;
    result->evidence.clear();
    return &*result;
  };
  for (const GateFailure* found : failures()) {
    for (const std::string& claim : found->other_claims) refute(claim);
    Result* result = refute(found->claim);
    if (result == nullptr) continue;
    result->erratum = found->details.erratum;
    result->witness = {found->claim, result->subject, found->input, found->explanation,
                       {},           found->file};
  }
  return results;
}

bool GateReport::misses_goal() const {
  return contract.trace != nullptr && !replayed && options.shard.count == 1 &&
         coverage.trace.largest_at_goal == 0;
}

void GateReport::set_failures(std::vector<GateFailure> found) {
  if (found.empty()) return;
  for (GateFailure& each : found) coverage.trace.add({.claims = std::exchange(each.excused, {})});
  std::ranges::stable_partition(found, &GateFailure::is_proven);
  failure = std::move(found.front());
  failed_in_plan = failure->place.has_value();
  found.erase(found.begin());
  later_failures = std::move(found);
}

std::string_view gate_verdict_name(GateVerdict verdict) {
  return verdicts.at(static_cast<std::size_t>(verdict)).name;
}

GateVerdict parse_gate_verdict(std::string_view name) {
  return find_named(verdicts, "verdict of the gate", name).verdict;
}

void conclude(GateReport& report) {
  report.reason.clear();
  const bool is_whole_run = !report.replayed && report.options.shard.count == 1;
  if (report.failure) {
    if (!report.failure->is_proven()) {
      report.reason = "one case ran out of time, but never when it was run again";
    }
  } else if (report.interrupted) {
    report.reason = interrupted_text;
  } else if (report.gave_up && report.gave_up->unclear) {
    report.reason = "one case went over a limit, and the gate cannot tell stuck from slow";
  } else if (report.reached < report.graphs.size()) {
    report.reason = "a graph given with --graph was not answered";
  } else if (ended_too_soon(report)) {
    report.reason = "too few cases were run to say anything";
  } else if (report.replayed && report.saved < report.cases) {
    report.reason = lemma_unchecked;
  } else if (is_whole_run && report.coverage.hops < 2) {
    report.reason = "no case needed a path of two edges, so none needed a search";
  } else if (report.misses_goal() && !has_allowed_departure(report)) {
    const TracedPaper& paper = *report.contract.trace;
    report.reason = report.coverage.trace.traced > 0 && report.coverage.trace.claims.empty()
                        ? "no trace had the lines that any claim needs"
                        : fmt::format("{}; {}", paper.without_goal, paper.way_to_goal);
  }
  report.verdict = report.failure ? GateVerdict::failed : GateVerdict::passed;
  if (!report.reason.empty()) report.verdict = GateVerdict::inconclusive;
}

GateReport merge_gate_reports(std::vector<GateShardFile> files) {
  std::vector<ShardLabel> labels(files.size());
  std::ranges::transform(files, labels.begin(), label_of);
  check_shards(std::move(labels));
  std::vector<GateReport> shards(files.size());
  for (GateShardFile& file : files)
    shards[file.report.options.shard.index - 1] = std::move(file.report);
  if (shards.size() == 1) return std::move(shards.front());
  const bool interrupted = std::ranges::any_of(shards, &GateReport::interrupted);
  for (GateReport& shard : shards) shard.interrupted = interrupted;
  const auto failed = [](const GateReport& shard) { return shard.failure.has_value(); };
  if (shards.front().kept_going && std::ranges::any_of(shards, failed))
    return join_kept_going(shards);
  // A whole run ends where the first shard does, but no shard's failure may be lost.
  GateReport whole = std::ranges::min(shards, {}, [](const GateReport& shard) {
    return std::tuple(!shard.failure || !shard.failure->is_proven(), !shard.failure,
                      shard.failed_in_plan, shard.reached);
  });
  const bool before_plan = whole.failure && !whole.failed_in_plan;
  whole.options.shard = {};
  if (before_plan) return whole;

  const GateReport& first_stop = *std::ranges::min_element(shards, {}, &GateReport::reached);
  whole.reached = first_stop.reached;
  whole.out_of_budget = first_stop.out_of_budget;
  whole.kept_going = first_stop.kept_going;
  whole.saved = 0;
  whole.coverage = {};
  whole.slowest.reset();
  for (const GateReport& shard : shards) {
    whole.saved += shard.saved;
    // It may have been stuck, and that counts wherever it came.
    if (shard.gave_up && shard.gave_up->unclear) whole.gave_up = shard.gave_up;
    // Its extremes may be those of cases that the report will call not run.
    if (share_before(shard.options.shard, shard.reached) >
        share_before(shard.options.shard, whole.reached))
      continue;
    whole.coverage.add(shard.coverage);
    keep_slower(whole.slowest, shard.slowest);
  }
  whole.cases = whole.saved + whole.reached + (whole.failure ? 1 : 0);
  conclude(whole);
  return whole;
}

}  // namespace pathproof::detail
