#include <pathproof/model/exact.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

namespace pathproof {
namespace {

using Rational = boost::multiprecision::number<boost::multiprecision::cpp_rational_backend,
                                               boost::multiprecision::et_off>;

// Small numbers, powers of ten and two, and the neighbours of the 32- and 64-bit limits.
std::int64_t magnitude_near_an_edge() {
  const auto base = *rc::gen::element<std::int64_t>(
      3, 10, 1'000'000, INT32_MAX, 3'037'000'500, std::int64_t{1} << 53, 1'000'000'000'000'000'000,
      std::int64_t{1} << 62, INT64_MAX);
  return base - *rc::gen::element(0, 0, 1, 2);
}

struct Pair {
  Exact ours;
  Rational plain;
};

Pair any_number() {
  const std::int64_t top =
      *rc::gen::arbitrary<bool>() ? magnitude_near_an_edge() : -magnitude_near_an_edge() - 1;
  const std::int64_t bottom = *rc::gen::arbitrary<bool>() ? 1 : magnitude_near_an_edge();
  return {Exact(top, bottom), Rational(top) / bottom};
}

Exact from_plain(const Rational& value) { return Exact::parse(value.str()); }

TEST(Exact, AgreesWithPlainRationalsAcrossTheOverflowEdge) {
  const auto property = [] {
    Pair a = any_number();
    for (int step = 0; step < 4; ++step) {
      const Pair b = any_number();
      RC_ASSERT((a.ours < b.ours) == (a.plain < b.plain));
      RC_ASSERT((a.ours == b.ours) == (a.plain == b.plain));
      switch (*rc::gen::element(0, 0, 0, 1, 2, 3)) {
        case 0:
          a = {a.ours + b.ours, a.plain + b.plain};
          break;
        case 1:
          a = {a.ours - b.ours, a.plain - b.plain};
          break;
        case 2:
          a = {a.ours * b.ours, a.plain * b.plain};
          break;
        default:
          a = {a.ours / b.ours, a.plain / b.plain};
      }
      RC_ASSERT(a.ours.to_string() == from_plain(a.plain).to_string());
      RC_ASSERT(Exact::parse(a.ours.to_string()) == a.ours);
      RC_ASSERT(a.ours.is_negative() == (a.plain < 0));
      RC_ASSERT(a.ours.to_double() == a.plain.convert_to<double>());
      RC_ASSERT(a.ours.floor() <= a.ours && a.ours < a.ours.floor() + Exact(1));
    }
  };
  rc::detail::TestParams parameters;
  parameters.seed = 1;
  parameters.maxSuccess = 1500;
  rc::detail::TestListenerAdapter quiet;
  const auto result =
      rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters, quiet);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
}

TEST(Exact, ReadsAndWritesExactly) {
  const std::string forty(40, '7');
  for (const auto& [text, written] :
       std::vector<std::pair<std::string, std::string>>{{"010", "10"},
                                                        {".5", "0.5"},
                                                        {"5.", "5"},
                                                        {"1e-9", "0.000000001"},
                                                        {"2/6", "1/3"},
                                                        {"3/8", "0.375"},
                                                        {"-0", "0"},
                                                        {"-1.50", "-1.5"},
                                                        {"+1.25E2", "125"},
                                                        {forty, forty},
                                                        {"5e18", "5000000000000000000"}}) {
    EXPECT_EQ(Exact::parse(text).to_string(), written);
  }
  EXPECT_EQ(Exact::parse("0.1") + Exact::parse("0.7"), Exact::parse("0.8"));
  EXPECT_EQ((Exact(INT64_MAX) + Exact(1)).to_string(), "9223372036854775808");
  EXPECT_EQ((Exact(INT64_MAX) + Exact(1) - Exact(1)).to_int64(), INT64_MAX);
  EXPECT_LT(Exact::parse("1e-9000").to_double(), Exact::parse("1e9000").to_double());
}

TEST(Exact, RefusesWhatIsNoNumberOrTooLarge) {
  for (const char* text :
       {"", ".", "-", "1e", "1/0", "1/", "1.5/2", "nan", "inf", "0x10", "1 ", "1e99999"}) {
    EXPECT_THROW(std::ignore = Exact::parse(text), std::invalid_argument) << text;
  }
  EXPECT_THROW(std::ignore = Exact::parse(std::string(detail::max_number_digits + 1, '1')),
               std::invalid_argument);
  EXPECT_THROW(Exact(1, 0), std::domain_error);
}

}  // namespace
}  // namespace pathproof
