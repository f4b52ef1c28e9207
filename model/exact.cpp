#include <pathproof/model/exact.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <atomic>
#include <bit>
#include <limits>
#include <numeric>
#include <ostream>
#include <stdexcept>

namespace pathproof {

namespace mp = boost::multiprecision;
using Integer = mp::number<mp::cpp_int_backend<>, mp::et_off>;
using Rational = mp::number<mp::cpp_rational_backend, mp::et_off>;

struct Exact::Big {
  Rational value;
  std::atomic<std::size_t> owners{1};

  static Big* at(std::int64_t handle) { return std::bit_cast<Big*>(handle); }

  static Rational of(const Exact& x) {
    if (x.is_big()) return at(x.numerator_)->value;
    return {Integer(x.numerator_), Integer(x.denominator_)};
  }

  // These two spare the gcd that building a Rational from the small form would cost.
  static Integer top(const Exact& x) {
    return x.is_big() ? Integer(numerator(at(x.numerator_)->value)) : Integer(x.numerator_);
  }
  static Integer bottom(const Exact& x) {
    return x.is_big() ? Integer(denominator(at(x.numerator_)->value)) : Integer(x.denominator_);
  }
  static bool are_whole(const Exact& a, const Exact& b) { return bottom(a) == 1 && bottom(b) == 1; }

  // Returns to the small form whenever the value fits.
  static Exact from(Rational value) {
    const Integer above = numerator(value);
    const Integer below = denominator(value);
    constexpr auto most = std::numeric_limits<std::int64_t>::max();
    if (above <= most && above >= -most - 1 && below <= most) {
      return {Unchecked{}, above.convert_to<std::int64_t>(), below.convert_to<std::int64_t>()};
    }
    return {Unchecked{}, std::bit_cast<std::int64_t>(new Big{std::move(value)}), 0};
  }
};

void Exact::retain() const noexcept {
  Big::at(numerator_)->owners.fetch_add(1, std::memory_order_relaxed);
}

void Exact::release(std::int64_t handle) noexcept {
  if (Big::at(handle)->owners.fetch_sub(1, std::memory_order_acq_rel) == 1) delete Big::at(handle);
}

Exact Exact::add_unlike(const Exact& a, const Exact& b) {
  // The transforms add many edges of weight zero. No big number has the handle 0.
  if (b.numerator_ == 0) return a;
  if (a.numerator_ == 0) return b;
  if (!a.is_big() && !b.is_big()) {
    const auto [low, high] = std::minmax(a.denominator_, b.denominator_);
    // Among decimals, and among dyadic numbers, one denominator divides the other.
    const std::int64_t shared = high % low == 0 ? low : std::gcd(low, high);
    const std::int64_t scale_a = b.denominator_ / shared;
    const std::int64_t scale_b = a.denominator_ / shared;
    const Wide top = Wide{a.numerator_} * scale_a + Wide{b.numerator_} * scale_b;
    std::int64_t bottom = 0;
    if (top == static_cast<std::int64_t>(top) &&
        !__builtin_mul_overflow(a.denominator_, scale_a, &bottom)) {
      return {Unchecked{}, static_cast<std::int64_t>(top), bottom};
    }
  }
  if (Big::are_whole(a, b)) return Big::from(Rational(Big::top(a) + Big::top(b)));
  return Big::from(Big::of(a) + Big::of(b));
}

Exact operator-(const Exact& a, const Exact& b) { return a + b * Exact(-1); }

Exact operator*(const Exact& a, const Exact& b) {
  std::int64_t top = 0;
  std::int64_t bottom = 0;
  if (!a.is_big() && !b.is_big() && !__builtin_mul_overflow(a.numerator_, b.numerator_, &top) &&
      !__builtin_mul_overflow(a.denominator_, b.denominator_, &bottom)) {
    return {Exact::Unchecked{}, top, bottom};
  }
  return Exact::Big::from(Exact::Big::of(a) * Exact::Big::of(b));
}

Exact operator/(const Exact& a, const Exact& b) {
  if (b == Exact{}) throw std::domain_error("division by zero");
  if (!b.is_big() && b.numerator_ > 0) return a * Exact(b.denominator_, b.numerator_);
  return Exact::Big::from(Exact::Big::of(a) / Exact::Big::of(b));
}

std::strong_ordering Exact::compare_big(const Exact& a, const Exact& b) {
  if (Big::are_whole(a, b)) return Big::top(a).compare(Big::top(b)) <=> 0;
  return (Big::top(a) * Big::bottom(b)).compare(Big::top(b) * Big::bottom(a)) <=> 0;
}

Exact Exact::floor() const {
  if (!is_big()) return Exact(numerator_ / denominator_ - (numerator_ % denominator_ < 0 ? 1 : 0));
  const Rational& value = Big::at(numerator_)->value;
  Integer quotient = numerator(value) / denominator(value);
  if (value < Rational(quotient)) --quotient;
  return Big::from(Rational(quotient));
}

std::optional<std::int64_t> Exact::to_int64() const {
  if (denominator_ == 1) return numerator_;
  if (is_big() || numerator_ % denominator_ != 0) return std::nullopt;
  return numerator_ / denominator_;
}

double Exact::to_double() const {
  // One rounding only, or two spellings of a value could convert differently.
  constexpr std::int64_t exact_in_double = std::int64_t{1} << 53;
  const bool divisor_is_exact =
      !is_big() && std::has_single_bit(static_cast<std::uint64_t>(denominator_));
  if (divisor_is_exact || (!is_big() && numerator_ > -exact_in_double &&
                           std::max(numerator_, denominator_) < exact_in_double)) {
    return static_cast<double>(numerator_) / static_cast<double>(denominator_);
  }
  return Big::of(*this).convert_to<double>();
}

std::string Exact::to_string() const {
  if (const auto integer = to_int64()) return std::to_string(*integer);
  const Rational value = Big::of(*this);
  const Integer bottom = denominator(value);
  const auto twos = static_cast<unsigned>(lsb(bottom));
  Integer rest = bottom >> twos;
  unsigned fives = 0;
  for (; rest % 5 == 0; rest /= 5) ++fives;
  if (rest != 1) return numerator(value).str() + "/" + bottom.str();

  const unsigned places = std::max(twos, fives);
  std::string digits = Integer(abs(numerator(value)) * pow(Integer(10), places) / bottom).str();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  if (places > 0) digits.insert(digits.size() - places, ".");
  return value < 0 ? "-" + digits : digits;
}

std::ostream& operator<<(std::ostream& out, const Exact& value) { return out << value.to_string(); }

}  // namespace pathproof
