// Ways to draw edge weights. Each provokes a different kind of fault.
#pragma once

#include <pathproof/model/exact.hpp>
#include <pathproof/model/random.hpp>

namespace pathproof::detail {

enum class WeightStyle {
  ordinary,        // 1 to 10^6
  small,           // 0 to 9
  tied,            // 0, 1 or 2
  unit,            // 1
  zero,            // 0
  wide,            // every magnitude up to 2^32
  nearly_equal,    // 10^9 and a little
  huge,            // around 2^62, so that sums pass 64 bits
  fractions,       // proper fractions with unlike denominators
  tenths,          // 0.1 to 0.9, whose sums tie only in exact arithmetic
  large_decimals,  // 100000.0 to 100001.0
  minute,          // multiples of 10^-9 among whole numbers
};

[[nodiscard]] Exact draw_weight(Random& random, WeightStyle style);

// Any style; those with small integers come most often, since they make ties.
[[nodiscard]] WeightStyle draw_weight_style(Random& random);

}  // namespace pathproof::detail
