#pragma once

#include <pathproof/properties/count.hpp>

namespace pathproof::detail {

// A table for each solver, with its phases at the largest size, and then who beat Dijkstra's.
void print_counts(const CountReport& report);

}  // namespace pathproof::detail
