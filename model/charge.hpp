// How a solver says which line of its ledger pays for an operation. See docs/papers.md.
#pragma once

#include <pathproof/model/work.hpp>

namespace pathproof {

using detail::Charge;
using detail::Growth;
using detail::LedgerLine;

}  // namespace pathproof
