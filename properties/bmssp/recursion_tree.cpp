// Section 3.2, items 1 to 6, as a call returns. Those on siblings are in loop_lemmas.cpp.
#include <pathproof/properties/bmssp/trace.hpp>

namespace pathproof::detail::bmssp_claims {
namespace {

bool is_union_of_parts(Trace& trace, const Returned& returned) {
  trace.scratch.assign(trace.depth().from_children.members());
  for (const Vertex vertex : returned.reached_below) trace.scratch.insert(vertex);
  return trace.scratch.size() == returned.vertices.size() &&
         std::ranges::all_of(returned.vertices,
                             [&](Vertex v) { return trace.scratch.contains(v); });
}

std::string_view find_broken_item(Trace& trace, const Returned& returned) {
  const Call& call = trace.call();
  const std::uint64_t size = returned.vertices.size();
  if (trace.calls.size() == 1 && size != trace.truth.reachable()) {
    return "the root's U is not every reachable vertex (item 1)";
  }
  if (call.sources.size() > trace.width(call.level) ||
      trace.calls.size() > trace.root_level() + 1) {
    return "|S| is above 2^(lt), or the tree is deeper than ceil(log n / t) (item 2)";
  }
  if (size > 4 * trace.quota()) return "|U| is above 4k 2^(lt) (item 3)";
  if (std::is_eq(returned.order)) {
    if (call.under_sources.below(call.bound.rank, size).size() != size) {
      return "it succeeded, and U is not all of T_<B(S) (item 4)";
    }
  } else if (size < trace.quota()) {
    return "it is partial, and |U| is below k 2^(lt) (item 5)";
  }
  if (trace.k * call.pivot_count > size) return "|P| is above |U|/k (items 4 and 5)";
  if (call.level > 0 && !is_union_of_parts(trace, returned)) {
    return "U is not the union of W' and the U_i (item 6)";
  }
  for (const Vertex vertex : returned.vertices) {
    if (!trace.depth().ever_returned.insert(vertex)) {
      return "U shares a vertex with another call at the same depth (item 6)";
    }
  }
  return "";
}

}  // namespace

void check_recursion_tree(Trace& trace, const Returned& returned) {
  if (!trace.findings.wants(recursion_tree)) return;
  const std::string_view broken = find_broken_item(trace, returned);
  trace.findings.exercise(recursion_tree, trace.call().iteration > 1);
  trace.findings.require(recursion_tree, broken.empty(), [&] {
    return at_step(return_text(trace, returned), std::string(broken));
  });
}

}  // namespace pathproof::detail::bmssp_claims
