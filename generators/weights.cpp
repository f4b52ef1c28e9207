#include <pathproof/generators/weights.hpp>

#include <array>
#include <stdexcept>

namespace pathproof::detail {

Exact draw_weight(Random& random, WeightStyle style) {
  const auto between = [&](std::int64_t least, std::int64_t most) {
    return random.between(least, most);
  };
  constexpr std::int64_t billion = 1'000'000'000;
  switch (style) {
    case WeightStyle::ordinary:
      return Exact(between(1, 1'000'000));
    case WeightStyle::small:
      return Exact(between(0, 9));
    case WeightStyle::tied:
      return Exact(between(0, 2));
    case WeightStyle::unit:
      return Exact(1);
    case WeightStyle::zero:
      return {};
    case WeightStyle::wide:
      return Exact(between(1, std::int64_t{1} << between(0, 32)));
    case WeightStyle::nearly_equal:
      return Exact(billion + between(0, 3));
    case WeightStyle::huge:
      return Exact((between(2, 7) << 60) + between(0, 3));
    case WeightStyle::fractions: {
      const std::int64_t denominator = between(2, 12);
      return {between(1, denominator - 1), denominator};
    }
    case WeightStyle::tenths:
      return {between(1, 9), 10};
    case WeightStyle::large_decimals:
      return {between(1'000'000, 1'000'010), 10};
    case WeightStyle::minute:
      return random.one_in(2) ? Exact(between(1, 9), billion) : Exact(between(1, 3));
  }
  throw std::logic_error("unknown weight style");
}

WeightStyle draw_weight_style(Random& random) {
  using enum WeightStyle;
  static constexpr std::array common{ordinary, ordinary, small, small, tied, wide};
  static constexpr std::array rare{unit,      zero,   nearly_equal,   huge,
                                   fractions, tenths, large_decimals, minute};
  return random.one_in(4) ? random.pick(rare) : random.pick(common);
}

}  // namespace pathproof::detail
