// Sweeps the size of weights, and the gap between rival paths relative to their length.
#pragma once

#include <pathproof/gate/protocol/contract.hpp>
#include <pathproof/model/random.hpp>

namespace pathproof::detail {

// Gives a case with whole weights new ones, in one of several ways and at a random magnitude, or
// leaves it as it is. Under a decimal contract it also moves the decimal point.
void reweigh(const Contract& contract, Case& input, Random& random);

}  // namespace pathproof::detail
