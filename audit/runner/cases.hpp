// Runs one suite's property under RapidCheck, for one batch of cases.
#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail {

// Calls `property` on cases first to first + count - 1 of the suite, under a run's seed. Where it
// returns false, RapidCheck's search ends and a fresh one takes the remaining cases, so that one
// refuted claim does not cut short the others. Exceptions pass through: RapidCheck would call them
// failures.
void check_property(const Suite& suite, std::uint64_t seed, std::uint64_t first,
                    std::uint64_t count, const std::function<bool(const Case&)>& property);

}  // namespace pathproof::detail
