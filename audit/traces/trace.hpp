// What a paper needs to check other programs by their traces. See docs/papers.md.
#pragma once

#include <pathproof/audit/traces/traced_run.hpp>

namespace pathproof {

using detail::TracedPaper;
using detail::TracedRun;
using detail::TraceLine;

}  // namespace pathproof
