// The loop of Algorithm 3: Lemmas 3.6 and 3.10, the two propositions of Lemma 3.7, and Remarks
// 3.5 and 3.8. Each looks only at what has changed since the iteration before.
#include <pathproof/model/text.hpp>
#include <pathproof/properties/bmssp/trace.hpp>

#include <fmt/core.h>

namespace pathproof::detail::bmssp_claims {
namespace {

std::string iteration_text(Trace& trace) {
  const Call& call = trace.call();
  return fmt::format("level {}, before iteration {}: {} B' = {}", call.level, call.iteration,
                     call.iteration > 1 ? "the last call returned the bound" : "the pivots give",
                     call.progress.text);
}

// The fault, and then the distance that puts the vertex on the wrong side of the limit.
Explanation blame(Trace& trace, Vertex vertex, std::string_view fault, const Limit& limit) {
  return {{{"step", iteration_text(trace)},
           {"but", fmt::format("vertex {} {}", vertex, fault)},
           {"and", trace.weigher.truth_below(vertex, limit)}},
          {vertex}};
}

bool check_proposition_a(Trace& trace) {
  Call& call = trace.call();
  const Rank least = trace.truth.least_incomplete();
  // Vertices only ever become complete, so once T(P) holds the incomplete ones it always will.
  const auto stray =
      call.pivots_cover ? std::nullopt : call.under_pivots.incomplete_outside(call.bound.rank);
  call.pivots_cover = !stray;
  trace.findings.exercise(proposition_a, call.iteration > 1 && least < call.bound.rank);
  return trace.findings.require(proposition_a, !stray, [&] {
    return blame(trace, *stray, "is incomplete, and lies under no pivot", call.bound);
  }) && trace.findings.require(proposition_a, least >= call.progress.rank, [&] {
    return blame(trace, trace.truth.at_rank(least), "is incomplete", call.progress);
  });
}

// The three sets are equal exactly when every key lies in the slice, and every root of the slice
// is a complete key. Returns whether the second half holds.
bool check_proposition_b(Trace& trace) {
  Call& call = trace.call();
  trace.findings.exercise(proposition_b, call.iteration > 1);
  for (const Vertex key : call.new_keys) {
    const bool inside =
        call.under_pivots.contains(key) || !call.keys.contains(trace.truth.rank(key));
    trace.findings.require(proposition_b, inside, [&] {
      return blame(trace, key, "is a key of D, and lies under no pivot", call.bound);
    });
  }
  call.new_keys.clear();
  const auto missing = call.slice.find_root_failing([&](Vertex root) {
    return call.keys.contains(trace.truth.rank(root)) && trace.truth.is_complete(root);
  });
  return trace.findings.require(proposition_b, !missing, [&] {
    return blame(trace, *missing, "is in T_[B',B)(P), and lies under no complete key of D",
                 call.bound);
  });
}

// Lemma 3.10, which is also the part of proposition (b) that keeps keys above the slice's start.
void check_least_key(Trace& trace) {
  const Call& call = trace.call();
  const bool holds = call.keys.empty() || *call.keys.begin() >= call.progress.rank;
  const auto explain = [&] {
    const Vertex key = trace.truth.at_rank(*call.keys.begin());
    return blame(trace, key, "is still in D, with the value " + trace.weigher.value_in_queue(key),
                 call.progress);
  };
  trace.findings.exercise(least_key, call.iteration > 1);
  trace.findings.require(least_key, holds, explain);
  trace.findings.require(proposition_b, holds, explain);
}

void check_slice(Trace& trace, const Returned& returned, std::span<const Vertex> slice) {
  const auto require = [&](bool holds, Vertex vertex, std::string_view fault) {
    trace.findings.require(slices, holds, [&] {
      return at_step(fmt::format("level {}, iteration {}: the call returned B' = {} and U_i = {}",
                                 trace.call().level, trace.call().iteration, returned.bound.text,
                                 set_text(returned.vertices)),
                     fmt::format("vertex {} {}", vertex, fault), {vertex});
    });
  };
  trace.findings.exercise(slices, trace.call().iteration > 1);
  trace.scratch.assign(slice);
  for (const Vertex vertex : returned.vertices) {
    require(!trace.depth().from_children.contains(vertex), vertex,
            "was returned by an earlier iteration too");
    require(trace.truth.is_complete(vertex), vertex, "is not complete");
    require(trace.scratch.contains(vertex), vertex, "is not in T_[B'_(i-1),B'_i)(P)");
  }
  trace.scratch.assign(returned.vertices);
  for (const Vertex vertex : slice) {
    require(trace.scratch.contains(vertex), vertex,
            "is in T_[B'_(i-1),B'_i)(P), and is not in U_i");
  }
}

// Section 3.2, items 3 and 6.
void check_siblings(Trace& trace, const Returned& returned) {
  Call& call = trace.call();
  const auto step = [&] {
    return fmt::format("level {}, iteration {}", call.level, call.iteration);
  };
  trace.findings.require(recursion_tree, trace.depth().from_children.size() < trace.quota(), [&] {
    return at_step(step(), "|U| had already reached k 2^(lt) (item 3)");
  });
  const std::optional<Rank> earlier = call.farthest_returned;
  for (const Vertex vertex : returned.vertices) {
    const Rank rank = trace.truth.rank(vertex);
    trace.findings.require(recursion_tree, earlier < rank, [&] {
      return at_step(
          step(),
          fmt::format(
              "U_i holds vertex {}, which is no farther than one in an earlier U_j (item 6)",
              vertex),
          {vertex});
    });
    call.farthest_returned = std::max(call.farthest_returned.value_or(0), rank);
  }
}

}  // namespace

void check_iteration(Trace& trace) {
  Call& call = trace.call();
  if (!call.premises_met) return;
  call.slice.move_to(call.progress.rank);
  const bool incomplete_in_slice = check_proposition_a(trace);
  check_least_key(trace);
  call.keys_cover = check_proposition_b(trace) && incomplete_in_slice;
}

void check_pull(Trace& trace, const Limit& separator, std::span<const Vertex> pulled) {
  const Call& call = trace.call();
  if (!call.keys_cover || !trace.findings.wants(pull_minimum)) return;
  const auto require = [&](bool holds, Vertex vertex, std::string_view fault) {
    trace.findings.require(pull_minimum, holds, [&] {
      return Explanation{
          {{"step", fmt::format("level {}, iteration {}: Pull returned S_i = {} and B_i = {}",
                                call.level, call.iteration, set_text(pulled), separator.text)},
           {"but", fmt::format("vertex {} {}", vertex, fault)},
           {"and", trace.weigher.truth_below(vertex, separator)}},
          {vertex}};
    });
  };
  trace.findings.exercise(pull_minimum, !call.keys.empty());
  const auto stray =
      Subtrees(trace.truth, pulled, Subtrees::Roots::complete).incomplete_outside(separator.rank);
  require(!stray, stray.value_or(0), "is incomplete, and lies under no complete member of S_i");

  // The lemma splits D by the current labels, which may have fallen below the stored values.
  std::vector<Vertex> lower(pulled.begin(), pulled.end());
  std::vector<Vertex> upper;
  for (auto rank = call.keys.begin(); rank != call.keys.end() && *rank < separator.rank; ++rank) {
    const Vertex key = trace.truth.at_rank(*rank);
    (trace.weigher.label_is_below_separator(key) ? lower : upper).push_back(key);
  }
  const Subtrees under_lower(trace.truth, lower);
  for (const Vertex key : upper) {
    require(under_lower.contains(key), key,
            "is a key, and lies under none whose label is below B_i");
  }
}

void check_child(Trace& trace, const Returned& returned) {
  Call& call = trace.call();
  if (call.premises_met) {
    const auto slice = call.slice.move_to(returned.bound.rank);
    if (trace.findings.wants(slices)) check_slice(trace, returned, slice);
    check_siblings(trace, returned);
  }
  for (const Vertex vertex : returned.vertices) trace.depth().from_children.insert(vertex);
  call.last_child_size = returned.vertices.size();
}

// An iteration adds at most D pairs for each vertex of U_i, and puts back at most |S_i| <= |U_i|.
// The U_i total less than 3k 2^(lt) by Lemma 3.9, and P adds at most 2^(lt).
void check_batch(Trace& trace, std::size_t from_edges) {
  const Call& call = trace.call();
  if (!call.premises_met) return;
  const auto step = [&] {
    return fmt::format("level {}, iteration {}", call.level, call.iteration);
  };
  const double most =
      static_cast<double>(3 * trace.out_degree + 4) * static_cast<double>(trace.quota());
  trace.findings.exercise(queue_load, from_edges > 0);
  trace.findings.require(queue_load, from_edges <= trace.out_degree * call.last_child_size, [&] {
    return at_step(step(), fmt::format("|K| = {}, with |U_i| = {} and out-degree {}", from_edges,
                                       call.last_child_size, trace.out_degree));
  });
  trace.findings.require(queue_load, static_cast<double>(call.insertions) <= most, [&] {
    return at_step(step(), fmt::format("{} pairs have gone into D, above (3D + 4) k 2^(lt) = {}",
                                       call.insertions, most));
  });
}

}  // namespace pathproof::detail::bmssp_claims
