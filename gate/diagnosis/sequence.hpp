// A failure that needs earlier cases of a batch: finding those cases, and shrinking them all.
#pragma once

#include <pathproof/gate/process/tested_program.hpp>

namespace pathproof::detail {

// Whether the last case fails when one new process is sent them all.
using SequenceFails = std::function<bool(const std::vector<Case>&)>;

// The last few of the history, and then `failing`. Empty if no such sequence fails, short of one
// too large to hold.
[[nodiscard]] std::vector<Case> find_sequence(const BatchHistory& history, const Case& failing,
                                              const SequenceFails& fails);

[[nodiscard]] std::vector<Case> shrink_sequence(std::vector<Case> cases, const SequenceFails& fails,
                                                const std::function<bool()>& within_budget);

}  // namespace pathproof::detail
