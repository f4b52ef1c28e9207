// Finds the routine of the forward-backward algorithm that a trace first fails to carry out.
#pragma once

#include <pathproof/audit/traces/traced_run.hpp>

namespace pathproof::detail::fb_claims {

inline constexpr Place at_queues{"the queues", 0, 0, "P and Q give out their least keys"};
inline constexpr Place at_median{
    "the median", 0, 0,
    "M is set at the ceil(n/2)th vertex, and each vertex outside S then starts its backward scan"};
inline constexpr Place at_forward{
    "forward(u)", 0, 0,
    "it scans while c <= 2(M - d[u]), and then takes requests. The key in P is d[u] + c"};
inline constexpr Place at_inner_loop{
    "the inner loop", 0, 0,
    "while min(Q) < 2(min(P) - M), where an empty P counts as infinite, it takes an edge from Q. "
    "If its head v is outside S, it calls backward(v) and requests the edge"};
inline constexpr Place at_request{"request(u, v)", 0, 0,
                                  "it calls forward(u) just when u is in S and has no edge in P"};

[[nodiscard]] std::optional<Departure> blame_scans(const TracedRun& run, std::size_t failing);

}  // namespace pathproof::detail::fb_claims
