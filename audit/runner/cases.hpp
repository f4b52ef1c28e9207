// The cases of a suite, under a run's seed.
#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail {

// Visits cases first to first + count - 1. A batch has a seed of its own, so that neither jobs nor
// shards change its cases.
void for_each_case(const Suite& suite, std::uint64_t seed, std::uint64_t first, std::uint64_t count,
                   const std::function<void(const Case&)>& visit);

// Has each suite's generator declare the own parameters of its subject, and draw their values.
void generate_own_parameters(std::span<Paper> papers);

}  // namespace pathproof::detail
