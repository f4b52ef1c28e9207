// The words that every rendering of a result shares.
#pragma once

#include <pathproof/properties/result.hpp>

namespace pathproof::detail {

// "refuted  bmssp.lemma-3.10 on bmssp-published" is followed by this, in brackets. May be empty.
[[nodiscard]] std::string standing(const Result& result);

// A witness in full: the input, the explanation, the repair if one is known, and how to replay it.
// A `partial` run, on a shard or on one graph, cannot say that nothing smaller fails.
[[nodiscard]] std::vector<Explanation::Line> witness_lines(const Result& result, bool partial);

// "1,200 of 4,000 cases"; the first figure counts those that exercised the claim.
[[nodiscard]] std::string counts_text(const Result& result);

// "insert at 4,096: 3.21 (2.9 to 3.5), limit 32"
[[nodiscard]] std::string point_text(const Point& point);

// Why an inconclusive result is so.
[[nodiscard]] std::string doubt(const Result& result);

// "41 held, 8 refuted as expected."
[[nodiscard]] std::string summary(const Report& report);

}  // namespace pathproof::detail
