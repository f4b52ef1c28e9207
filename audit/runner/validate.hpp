// Refuses a paper whose parts do not fit, before any verdict can rest on it.
#pragma once

#include <pathproof/audit/paper.hpp>

#include <span>

namespace pathproof::detail {

// Throws an InputError that names the paper, the part and the cause.
void validate(std::span<const Paper> papers);

}  // namespace pathproof::detail
