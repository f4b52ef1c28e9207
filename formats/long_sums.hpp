// Short numbers can have long sums: 1e-9999 + 1e9999, or 1/2 + 1/3 + 1/5 and so on. Exact
// arithmetic on those takes time that grows as the square of their digits.
#pragma once

#include <pathproof/formats/read_graph.hpp>

namespace pathproof::detail {

// Searches from the source, and throws an InputError once the sums have cost more than a file of
// this size may. A bound from the weights alone would refuse many graphs whose paths are short.
void refuse_long_sums(const GraphFile& file, std::uint64_t bytes);

}  // namespace pathproof::detail
