#include <pathproof/gate/diagnosis/distinct.hpp>
#include <pathproof/gate/protocol/fit.hpp>

#include <algorithm>
#include <bit>

namespace pathproof::detail {
namespace {

// Rules out one thing that the failure needs: the one that takes least from other cases.
void avoid(const GateFailure& failure, Contract& contract) {
  const auto needs = [&](std::string_view name) {
    return std::ranges::find(failure.needs, name, &Need::name) != failure.needs.end();
  };
  for (const char* name :
       {"self-loop", "parallel-edges", "source", "zero-weight", "unreachable", "tie"}) {
    if (needs(name) && contract.without.insert(parse_trait(name)).second) return;
  }
  if (needs("large-weight")) {
    contract.max_weight = std::min(contract.max_weight.value_or(INT64_MAX), ordinary_weight);
  }
  // It may need only that the graph is tiny, and then every other failure would shrink into it.
  constexpr Vertex tiny = 8;
  const Vertex n = failure.input.graph.vertex_count;
  if (failure.needs.empty() && n <= tiny && n < contract.max_vertices.value_or(no_vertex)) {
    contract.min_vertices = std::max(contract.min_vertices, n + 1);
  }
}

// Nothing if the case needs no change, or if no change will do.
std::optional<Case> refitted(const Contract& contract, Case input) {
  if (!breach(contract, input)) return std::nullopt;
  Random random(0);
  fit(contract, input, random);
  if (breach(contract, input)) return std::nullopt;
  return input;
}

// Of a ProgramFault or a GateFailure.
auto key_of(const auto& fault) { return std::pair(fault.kind, fault.claim); }

// By powers of 4, so that a bug which fails every small case cannot use up the turns of large ones.
unsigned size_class(const Case& input) { return std::bit_width(input.graph.vertex_count) / 2; }

}  // namespace

void DistinctFailures::consider(Suspect suspect) {
  const ProgramFault& fault = suspect.attempt.fault.value();
  if (is_limit(fault.kind)) ++limits_met_;
  const auto known = groups_.find(key_of(fault));
  if (known != groups_.end()) return consider_again(std::move(suspect), known->second);
  record(investigate(program_, std::move(suspect), settings_));
}

void DistinctFailures::consider_again(Suspect suspect, Group& group) {
  int& barren = group.barren[size_class(suspect.input)];
  if (barren >= by_effort(settings_.effort, 2, 3, 10)) return;
  if (std::optional<Case> changed = refitted(group.avoiding, suspect.input)) {
    JudgedRun attempt = program_.attempt(*changed, program_.limits_for(*changed));
    // What the known failures need was all that this one needed.
    if (!attempt.fault) return;
    const ProgramFault& before = suspect.attempt.fault.value();
    const bool same = attempt.failed_as(before.kind, before.claim);
    const bool unknown =
        !is_limit(attempt.fault->kind) && !groups_.contains(key_of(*attempt.fault));
    suspect = {std::move(*changed), std::move(attempt),
               suspect.origin + ", changed to avoid earlier failures", "", suspect.place};
    if (unknown) record(investigate(program_, suspect, settings_));
    if (!same) return;
  }
  // Most turn out to be known, and must leave no file behind.
  Investigation tentative{.effort = settings_.effort, .note = settings_.note};
  if (!breach(group.avoiding, suspect.input)) tentative.within = group.avoiding;
  if (record(investigate(program_, std::move(suspect), tentative))) {
    save_or_note(program_, settings_, found_.back());
  } else {
    ++barren;
  }
}

bool DistinctFailures::record(GateFailure failure) {
  const auto group = groups_.try_emplace(key_of(failure), Group{program_.contract()}).first;
  avoid(failure, group->second.avoiding);
  return add_if_distinct(found_, std::move(failure));
}

Case DistinctFailures::clear_of_limits(Case input) const {
  for (const auto& [key, group] : groups_) {
    if (!is_limit(key.first)) continue;
    if (auto changed = refitted(group.avoiding, input)) input = std::move(*changed);
  }
  return input;
}

bool DistinctFailures::exhausted() const {
  constexpr int most_limits_met = 8;
  return limits_met_ >= most_limits_met;
}

}  // namespace pathproof::detail
