// The words that every rendering of a result shares.
#pragma once

#include <pathproof/properties/result_text.hpp>

namespace pathproof::detail {

// "refuted  bmssp.lemma-3.10 on bmssp-published" is followed by this, in brackets. May be empty.
[[nodiscard]] std::string standing(const Result& result);

// The run was on a shard, or on one graph.
[[nodiscard]] bool is_partial(const Report& report);

// What replay says of a result that has lost its witness.
[[nodiscard]] std::string spent_witness_text(const Result& result);

// "insert at 4,096: 3.21 (2.9 to 3.5), limit 32"
[[nodiscard]] std::string point_text(const Point& point);

// "41 held, 8 refuted as expected."
[[nodiscard]] std::string summary(const Report& report);

}  // namespace pathproof::detail
