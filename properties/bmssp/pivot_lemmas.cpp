// FindPivots: Lemma 3.2, and the step of Lemma 3.9's proof that speaks of it.
#include <pathproof/model/text.hpp>
#include <pathproof/properties/bmssp/trace.hpp>

#include <fmt/core.h>

namespace pathproof::detail::bmssp_claims {
namespace {

// Walks T_<B(S) down to the complete pivots. All that it passes must be in W, so it costs |W|.
std::optional<Vertex> find_uncovered(Trace& trace, std::span<const Vertex> pivots) {
  const Call& call = trace.call();
  const Subtrees covered(trace.truth, pivots, Subtrees::Roots::complete);
  trace.scratch.assign(call.reached);
  std::vector<Vertex> open = call.under_sources.tops();
  while (!open.empty()) {
    const Vertex vertex = open.back();
    open.pop_back();
    if (trace.truth.rank(vertex) >= call.bound.rank || covered.contains(vertex)) continue;
    if (!trace.scratch.contains(vertex) || !trace.truth.is_complete(vertex)) return vertex;
    trace.truth.for_each_child(vertex, call.bound.rank,
                               [&](Vertex child) { open.push_back(child); });
  }
  return std::nullopt;
}

// No vertex has two parents, and a walk down from the roots meets every edge.
bool is_forest(Trace& trace) {
  auto& edges = trace.call().forest;
  std::ranges::sort(edges);
  trace.scratch.clear();
  for (const auto& [parent, child] : edges) {
    if (!trace.scratch.insert(child)) return false;
  }
  std::vector<Vertex> met;
  for (const auto& [parent, child] : edges) {
    if (!trace.scratch.contains(parent)) met.push_back(child);
  }
  for (std::size_t next = 0; next < met.size(); ++next) {
    for (const auto& edge : std::ranges::equal_range(edges, Vertex{met[next]}, {},
                                                     &std::pair<Vertex, Vertex>::first)) {
      met.push_back(edge.second);
    }
  }
  return met.size() == edges.size();
}

std::string_view find_size_fault(Trace& trace, std::span<const Vertex> pivots) {
  const Call& call = trace.call();
  for (const Vertex vertex : call.reached) {
    if (!call.under_sources.contains(vertex) || trace.truth.rank(vertex) >= call.bound.rank) {
      return "W does not lie in T_<B(S)";
    }
  }
  // W is within k|S| before the last step, and a step follows each edge from it once.
  if (call.reached.size() > (trace.out_degree + 1) * trace.k * call.sources.size()) {
    return "|W| is above (D + 1) k|S|";
  }
  trace.scratch.assign(call.sources);
  for (const Vertex pivot : pivots) {
    if (!trace.scratch.contains(pivot)) return "P does not lie in S";
  }
  if (trace.k * pivots.size() > call.reached.size()) return "k|P| is above |W|";
  return is_forest(trace) ? "" : "F is not a forest";
}

}  // namespace

void check_pivots(Trace& trace, std::span<const Vertex> pivots) {
  Findings& findings = trace.findings;
  const Call& call = trace.call();
  if (!call.premises_met) return;
  const auto step = [&] {
    return fmt::format("{}: FindPivots returned P = {} and W = {}", trace.call_text(),
                       set_text(pivots), set_text(call.reached));
  };
  const bool grew = call.reached.size() > call.sources.size();
  if (call.exited_early) findings.reach("early exits");

  if (findings.wants(pivot_cover)) {
    const std::optional<Vertex> uncovered = find_uncovered(trace, pivots);
    findings.exercise(pivot_cover, grew && !call.exited_early);
    findings.require(pivot_cover, !uncovered, [&] {
      return Explanation{
          {{"step", step()},
           {"but", fmt::format("vertex {} is neither complete in W nor under a complete pivot",
                               *uncovered)},
           {"and", trace.weigher.truth_below(*uncovered, call.bound)}},
          {*uncovered}};
    });
  }
  if (findings.wants(pivot_sizes)) {
    const std::string_view fault = find_size_fault(trace, pivots);
    findings.exercise(pivot_sizes, grew && !call.exited_early);
    findings.require(pivot_sizes, fault.empty(),
                     [&] { return at_step(step(), std::string(fault)); });
  }

  const std::uint64_t assumed = trace.k * call.sources.size();
  findings.exercise(proof_step, grew && !trace.repaired);
  findings.require(
      proof_step, call.reached.size() <= assumed || (trace.repaired && call.exited_early), [&] {
        return at_step(step(),
                       fmt::format("|W| = {} is above k|S| = {}", call.reached.size(), assumed),
                       call.reached);
      });
}

}  // namespace pathproof::detail::bmssp_claims
