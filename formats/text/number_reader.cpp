#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/number_reader.hpp>
#include <pathproof/formats/text/words.hpp>

#include <fmt/core.h>

namespace pathproof::detail {
namespace {

constexpr std::size_t digits_in_a_word = 18;

std::string_view without_sign(std::string_view text) {
  return text.starts_with('-') || text.starts_with('+') ? text.substr(1) : text;
}

bool is_infinite(std::string_view text) {
  return is_one_of(lowered(without_sign(text)), {"inf", "infinity", "∞"});
}

bool is_nan(std::string_view text) { return lowered(without_sign(text)) == "nan"; }

bool may_group_thousands(std::string_view text) {
  const std::size_t comma = text.find(',');
  return comma >= 1 && comma <= 3 && !text.starts_with('0') && text.size() == comma + 4 &&
         all_digits(text.substr(comma + 1));
}

}  // namespace

bool looks_numeric(std::string_view text) {
  text = without_sign(trimmed(text));
  return (text.find_first_not_of("0123456789.,/eE+-") == std::string_view::npos &&
          std::ranges::any_of(text.substr(0, text.find_first_of("eE")), is_digit)) ||
         is_infinite(text) || is_nan(text);
}

Exact NumberReader::read(std::string_view text) {
  if (text.size() <= digits_in_a_word) {
    if (const auto whole = whole_number(text)) return Exact(static_cast<std::int64_t>(*whole));
  }
  text = trimmed(text);
  if (text.empty()) lines_.fail(fmt::format("the {} is missing", noun_));
  const std::size_t comma = text.find(',');
  Exact number;
  if (comma == std::string_view::npos) {
    number = parse(text, text);
    if (text.find('.') != std::string_view::npos) point_line_ = lines_.line_number();
  } else {
    std::string with_point(text);
    with_point[comma] = '.';
    number = parse(with_point, text);
    if (first_comma_.number == 0) first_comma_ = {lines_.line_number(), std::string(text)};
    comma_is_settled_ = comma_is_settled_ || !may_group_thousands(text);
  }
  if (point_line_ != 0 && first_comma_.number != 0) {
    lines_.fail(fmt::format(
        "the {} {} on line {} has a comma, and one on line {} has a point; use one decimal mark "
        "and no thousands separators",
        noun_, cited(first_comma_.text), first_comma_.number, point_line_));
  }
  return number;
}

Exact NumberReader::parse(std::string_view text, std::string_view as_written) const {
  try {
    return Exact::parse(text);
  } catch (const std::invalid_argument& error) {
    const bool grouped = std::ranges::count(text, '.') + std::ranges::count(text, ',') > 1;
    lines_.fail(fmt::format("the {} {} {}{}", noun_, cited(as_written),
                            is_infinite(text) ? "is infinite" : error.what(),
                            grouped ? "; write it without thousands separators" : ""));
  }
}

bool NumberReader::finish() const {
  if (first_comma_.number != 0 && !comma_is_settled_) {
    lines_.fail_at(first_comma_.number,
                   fmt::format("the comma in the {} {} may mark decimals or thousands; write a "
                               "decimal point, or no separator",
                               noun_, cited(first_comma_.text)));
  }
  return first_comma_.number != 0;
}

}  // namespace pathproof::detail
