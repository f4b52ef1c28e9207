// What a call is promised and what it returns: Lemmas 3.1, 3.7, 3.9 and 3.11, and Algorithm 2.
#include <pathproof/model/text.hpp>
#include <pathproof/properties/bmssp/trace.hpp>

#include <fmt/core.h>

namespace pathproof::detail::bmssp_claims {
namespace {

// Why U is not the complete set T_<B'(S); empty if it is.
std::optional<std::pair<Vertex, std::string_view>> find_misfit(Trace& trace,
                                                               const Returned& returned) {
  const Call& call = trace.call();
  trace.scratch.clear();
  for (const Vertex vertex : returned.vertices) {
    if (!trace.scratch.insert(vertex)) return {{vertex, "is in U twice"}};
    if (!trace.truth.is_complete(vertex)) return {{vertex, "is in U, and is not complete"}};
    if (!call.under_sources.contains(vertex) || trace.truth.rank(vertex) >= returned.bound.rank) {
      return {{vertex, "is in U, and is not in T_<B'(S)"}};
    }
  }
  for (const Vertex vertex :
       call.under_sources.below(returned.bound.rank, returned.vertices.size())) {
    if (!trace.scratch.contains(vertex)) return {{vertex, "is in T_<B'(S), and is not in U"}};
  }
  return std::nullopt;
}

void check_returned_set(Trace& trace, const Returned& returned) {
  const auto misfit = find_misfit(trace, returned);
  const auto explain = [&] {
    return at_step(return_text(trace, returned),
                   fmt::format("vertex {} {}", misfit->first, misfit->second), {misfit->first});
  };
  const Call& call = trace.call();
  trace.findings.exercise(returned_set, call.level > 0 && returned.vertices.size() > 1);
  trace.findings.require(returned_set, !misfit, explain);
  if (call.level > 0) return;

  const bool has_more = call.under_sources.below(call.bound.rank, trace.k).size() > trace.k;
  const bool stops_at_next = returned.vertices.size() == trace.k && returned.bound_vertex &&
                             call.under_sources.contains(*returned.bound_vertex) &&
                             std::is_lt(returned.order);
  trace.findings.exercise(base_case, has_more);
  trace.findings.require(base_case, !misfit, explain);
  trace.findings.require(base_case, has_more ? stops_at_next : std::is_eq(returned.order), [&] {
    return at_step(
        return_text(trace, returned),
        has_more ? "T_<B(x) has more than k vertices, so B' should be the label of its (k + 1)th"
                 : "T_<B(x) has at most k vertices, so B' should be B");
  });
}

void check_sizes(Trace& trace, const Returned& returned) {
  Findings& findings = trace.findings;
  const Call& call = trace.call();
  const std::uint64_t size = returned.vertices.size();
  const bool partial = std::is_lt(returned.order);
  const auto because = [&](std::string_view relation, std::uint64_t limit) {
    return [&, relation, limit] {
      return at_step(return_text(trace, returned), fmt::format(fmt::runtime(relation), size, limit),
                     {returned.vertices.begin(), returned.vertices.end()});
    };
  };
  const auto too_many = because("|U| = {} is above 4k 2^(lt) = {}", 4 * trace.quota());
  const auto too_few = because("B' < B, and |U| = {} is below k 2^(lt) = {}", trace.quota());
  findings.exercise(size_upper, call.level > 0 && size >= trace.quota());
  findings.require(size_upper, size <= 4 * trace.quota(), too_many);
  findings.exercise(size_lower, call.level > 0 && partial);
  findings.require(size_lower, !partial || size >= trace.quota(), too_few);

  findings.exercise(contract, call.level > 0 && call.iteration > 0);
  findings.require(contract, std::is_lteq(returned.order),
                   [&] { return at_step(return_text(trace, returned), "B' is above B"); });
  findings.require(contract, size <= 4 * trace.quota(), too_many);
  findings.require(contract, !partial || size >= trace.quota(), too_few);

  if (!findings.wants(enough_work)) return;
  const std::uint64_t owed = trace.k * call.sources.size();
  const bool left_some =
      size < owed && call.under_sources.below(call.bound.rank, size).size() > size;
  findings.exercise(enough_work, call.sources.size() > 1);
  findings.require(enough_work, !left_some,
                   because("|U| = {} is below both |T_<B(S)| and k|S| = {}", owed));
  findings.require(enough_work, call.sources.size() <= size,
                   because("|U| = {} is below |S| = {}", call.sources.size()));
}

// The proof needs W to add at most k|S| vertices to U. After an early exit W is larger than that,
// but then P = S, and the recursive calls have already returned all that W could add.
void check_repaired_proof_step(Trace& trace, const Returned& returned) {
  const Call& call = trace.call();
  if (!call.exited_early) return;
  trace.findings.exercise(proof_step);
  for (const Vertex vertex : returned.reached_below) {
    trace.findings.require(proof_step, trace.depth().from_children.contains(vertex), [&] {
      return at_step(trace.call_text() + ": FindPivots exited early",
                     fmt::format("W added vertex {} to U", vertex), {vertex});
    });
  }
}

}  // namespace

std::string Trace::call_text() const {
  return fmt::format("level {}, S = {}, B = {}", calls.back().level, set_text(calls.back().sources),
                     calls.back().bound.text);
}

std::string return_text(const Trace& trace, const Returned& returned) {
  return fmt::format("{}: the call returned B' = {} and U = {}", trace.call_text(),
                     returned.bound.text, set_text(returned.vertices));
}

void check_call(Trace& trace, bool labels_below_bound) {
  Call& call = trace.call();
  const auto require = [&](bool holds, std::string_view broken) {
    return trace.findings.require(contract, holds, [&] {
      return at_step(trace.call_text(), std::string(broken), call.sources);
    });
  };
  const auto stray = Subtrees(trace.truth, call.sources, Subtrees::Roots::complete)
                         .incomplete_outside(call.bound.rank);
  call.premises_met =
      require(call.level <= trace.root_level(), "l is above ceil(log n / t)") &&
      require(call.sources.size() <= trace.width(call.level), "|S| is above 2^(lt)") &&
      require(labels_below_bound, "a label in S is not below B") &&
      trace.findings.require(contract, !stray, [&] {
        return Explanation{
            {{"step", trace.call_text()},
             {"but", fmt::format("vertex {} is incomplete, and lies under no complete member of S",
                                 *stray)},
             {"and", trace.weigher.truth_below(*stray, call.bound)}},
            {*stray}};
      });
}

void check_return(Trace& trace, const Returned& returned) {
  if (!trace.call().premises_met) return;
  check_returned_set(trace, returned);
  check_sizes(trace, returned);
  if (trace.repaired) check_repaired_proof_step(trace, returned);
}

}  // namespace pathproof::detail::bmssp_claims
