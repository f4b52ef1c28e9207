#include <pathproof/gate/diagnosis/grouping.hpp>
#include <pathproof/gate/diagnosis/known_failures.hpp>
#include <pathproof/gate/protocol/fit.hpp>
#include <pathproof/model/errors.hpp>

namespace pathproof::detail {
namespace {

// Rules out one thing that the failure needs: the one that takes least from other cases. Returns
// whether there was one.
bool avoid(const GateFailure& failure, Contract& contract) {
  const std::set<std::string> needs = telling_needs(failure);
  const Vertex n = failure.input.graph.vertex_count;
  if (needs.contains("few-vertices") && contract.min_vertices <= n &&
      n < contract.max_vertices.value_or(no_vertex)) {
    contract.min_vertices = n + 1;
    return true;
  }
  using enum Trait;
  for (const Trait trait :
       {repeated_sources, same_ends, self_loops, parallel_edges, several_queries, bounds,
        several_sources, other_sources, zero_weights, unreachable, ties}) {
    if (needs.contains(std::string(named(trait).need)) && contract.without.insert(trait).second)
      return true;
  }
  if (!needs.contains("large-weight") || contract.max_weight.value_or(INT64_MAX) <= ordinary_weight)
    return false;
  contract.max_weight = ordinary_weight;
  return true;
}

// Of a ProgramFault or a GateFailure.
auto sort_of(const auto& fault) { return std::pair(fault.kind, fault.claim); }

}  // namespace

std::optional<Case> refitted(const Contract& contract, Case input) {
  if (!breach(contract, input)) return input;
  Random random(0);
  fit(contract, input, random);
  if (breach(contract, input)) return std::nullopt;
  return input;
}

KnownFailures::KnownFailures(TestedProgram& program, Investigation settings,
                             std::optional<Deadline> deadline)
    : program_(program), settings_(std::move(settings)), deadline_(deadline) {
  std::error_code no_folder;
  for (const auto& entry : std::filesystem::directory_iterator(settings_.out, no_folder))
    settings_.kept.insert(entry.path());
}

bool KnownFailures::account_for(Suspect& suspect, const Recipe& recipe) const {
  const auto sort = sort_of(suspect.attempt.fault.value());
  const auto known = sorts_.find(sort);
  if (known == sorts_.end() || is_limit(sort.first)) return false;
  // About 150 runs, which would not shrink it enough to tell.
  if (known->second.settled || share_left_ < 0.02) return true;
  const Contract& avoiding = known->second.avoiding;
  if (!suspect.file.empty() || !breach(avoiding, suspect.input)) return false;
  std::optional<Case> changed = refitted(avoiding, suspect.input);
  if (!changed) return true;
  const ProcessLimits limits = program_.limits_for(*changed);
  const Recipe remake = [recipe, avoiding] { return refitted(avoiding, recipe()).value(); };
  JudgedRun attempt = recipe ? program_.attempt(*changed, limits, remake)
                             : program_.attempt_alone(*changed, limits);
  if (!attempt.fault) return true;
  const auto other = sort_of(*attempt.fault);
  if (other != sort && (sorts_.contains(other) || is_limit(other.first))) return true;
  suspect = {std::move(*changed), std::move(attempt),
             suspect.origin + ", changed to avoid earlier failures", "", suspect.place};
  return false;
}

void KnownFailures::investigate(Suspect suspect) {
  Investigation settings = settings_;
  const auto first_sort = sort_of(suspect.attempt.fault.value());
  const auto known = sorts_.find(first_sort);
  if (known != sorts_.end() && !breach(known->second.avoiding, suspect.input))
    settings.within = known->second.avoiding;
  for (const GateFailure& failure : found_) settings.kept.insert(failure.file);
  // Half, so that no failure leaves the next with nothing.
  ShrinkBudget budget =
      deadline_ ? ShrinkBudget(settings.effort, std::max(share_left_ / 2, 0.04), *deadline_)
                : ShrinkBudget(settings.effort);
  const GateFailure& failure =
      found_.emplace_back(detail::investigate(program_, std::move(suspect), settings, budget));
  share_left_ -= budget.spent_share();

  Sort& sort = sorts_.try_emplace(sort_of(failure), Sort{program_.contract()}).first->second;
  sort.settled = !avoid(failure, sort.avoiding) || sort.settled;
  // In a batch, a short answer first shows as a timeout, and costs as much.
  if (!is_limit(failure.kind) && !is_limit(first_sort.first)) return;
  Contract clear = clear_of_limits_ ? *clear_of_limits_ : program_.contract();
  blocked_ = failure.is_proven() && !avoid(failure, clear);
  clear_of_limits_ = std::make_shared<const Contract>(std::move(clear));
}

void KnownFailures::add_measured(GateFailure failure) {
  try {
    save_gate_failure(settings_.out, program_.invocation(), program_.contract(), failure);
  } catch (const InputError& error) {
    settings_.note(error.what());
  }
  found_.push_back(std::move(failure));
}

std::vector<GateFailure> KnownFailures::take() {
  std::vector<GateFailure> groups = group_failures(found_);
  for (const GateFailure& head : groups) settings_.kept.insert(head.file);
  for (const GateFailure& failure : found_) {
    if (!settings_.kept.contains(failure.file)) remove_gate_witness(failure.file);
  }
  return groups;
}

}  // namespace pathproof::detail
