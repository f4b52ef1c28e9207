// The parameters, and the parts that each source adds to the paper.
#pragma once

#include <pathproof/cli/run_paper.hpp>
#include <pathproof/model/parameter.hpp>

namespace stepping {

using namespace pathproof;

inline constexpr Parameter<Exact> width{.name = "delta", .meaning = "the width of a bucket"};
inline constexpr Parameter<std::uint32_t> batch{
    .name = "rho", .meaning = "the vertices in a round", .least = 1};
inline constexpr Parameter<bool> splits{.name = "split", .meaning = "first lower the degrees"};

void add_lemmas(Paper& paper);
void add_follows_spec(Paper& paper);
void add_ledger(Paper& paper);
void add_trace(Paper& paper);

}  // namespace stepping
