// Finds the line of Bundle Dijkstra's Algorithm 1 that a trace first fails to carry out.
#pragma once

#include <pathproof/audit/traces/traced_run.hpp>
#include <pathproof/solvers/bundle/observer.hpp>

namespace pathproof::detail::bundle_claims {

inline constexpr std::string_view main_algorithm = "Algorithm 1";
inline constexpr Place at_construction{
    "Section 3.1", 0, 0,
    "the search from v stops at the first member of R, and a ball has only vertices that are "
    "strictly nearer"};
inline constexpr Place at_heap{main_algorithm, 5, 5, "the heap, and its DecreaseKey"};
inline constexpr Place at_step_1{main_algorithm, 6, 12, "Step 1"};
inline constexpr Place at_step_2{main_algorithm, 13, 17, "Step 2"};
inline constexpr Place at_step_3{"Step 3", 0, 0,
                                 "a new label of v offers d(v) + dist(v, b(v)) to b(v)"};

[[nodiscard]] std::optional<Departure> blame_search(const TracedRun& run,
                                                    const Bundles<Exact>& bundles,
                                                    std::size_t failing);

}  // namespace pathproof::detail::bundle_claims
