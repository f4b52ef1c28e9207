#include <pathproof/formats/limits.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/number_reader.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

constexpr std::size_t digits_in_a_word = 18;

std::string_view without_sign(std::string_view text) {
  return text.starts_with('-') || text.starts_with('+') ? text.substr(1) : text;
}

bool is_nan(std::string_view text) { return lowered(without_sign(text)) == "nan"; }

bool may_group_thousands(std::string_view text, std::size_t mark) {
  return mark >= 1 && mark <= 3 && !text.starts_with('0') && text.size() == mark + 4 &&
         all_digits(text.substr(mark + 1));
}

// Whether `mark` parts the digits before any decimals into threes, as the comma of `1,200.25` does.
bool is_grouped_by(std::string_view text, char mark) {
  const std::size_t decimals = std::min(text.find(mark == ',' ? '.' : ','), text.size());
  if (decimals < text.size() && !all_digits(text.substr(decimals + 1))) return false;
  std::string_view whole = without_sign(text.substr(0, decimals));
  const std::size_t first = whole.find(mark);
  if (first > 3 || whole.starts_with('0') || !all_digits(whole.substr(0, first))) return false;
  for (whole.remove_prefix(first); !whole.empty(); whole.remove_prefix(4)) {
    if (whole.size() < 4 || whole.front() != mark || !all_digits(whole.substr(1, 3))) return false;
  }
  return true;
}

std::size_t marks_in(std::string_view text) {
  return std::ranges::count_if(text, [](char letter) { return letter == '.' || letter == ','; });
}

}  // namespace

bool is_infinite(std::string_view text) {
  return is_one_of(lowered(without_sign(text)), {"inf", "infinity", "∞"});
}

bool is_word_for_none(std::string_view text) {
  return text.size() <= 4 &&
         is_one_of(lowered(text), {"na", "n/a", "#n/a", "<na>", "nan", "null", "none", "\\n"});
}

bool looks_numeric(std::string_view text) {
  text = without_sign(trimmed(text));
  return (text.find_first_not_of("0123456789.,/eE+-") == std::string_view::npos &&
          std::ranges::any_of(text.substr(0, text.find_first_of("eE")), is_digit)) ||
         is_infinite(text) || is_nan(text);
}

Sentinel::Sentinel(std::string_view text) : lower_(lowered(trimmed(text))) {
  try {
    number_ = Exact::parse(lower_);
  } catch (const std::invalid_argument&) {
    number_.reset();  // A word, which only its spelling can match.
  }
}

bool Sentinel::matches(std::string_view text) const {
  text = trimmed(text);
  return lowered(text) == lower_ || (is_infinite(lower_) && is_infinite(text) &&
                                     text.starts_with('-') == lower_.starts_with('-'));
}

void NumberReader::offer_decimal_mark(std::optional<char> mark) {
  has_flag_ = true;
  if (!mark) return;
  grouping_ = *mark == ',' ? '.' : ',';
  mark_is_settled_ = true;
}

void NumberReader::foresee(std::string_view text) {
  if (grouping_ || marks_in(text) < 2) return;
  for (const char mark : {',', '.'}) {
    if (is_grouped_by(text, mark)) grouping_ = mark;
  }
  if (!grouping_) return;
  // A number that has been read took the mark for a decimal one.
  if (grouping_ == ',' ? first_comma_.number != 0 : point_line_ != 0) {
    grouping_.reset();
  } else {
    mark_is_settled_ = true;
  }
}

Exact NumberReader::read(std::string_view text) {
  if (text.size() <= digits_in_a_word) {
    if (const auto whole = whole_number(text)) {
      has_whole_number_ = true;
      return Exact(static_cast<std::int64_t>(*whole));
    }
  }
  text = trimmed(text);
  if (text.empty()) lines_.fail(fmt::format("the {} is missing", noun_));
  foresee(text);
  if (!grouping_ || text.find(*grouping_) == std::string_view::npos) return read_marked(text, text);
  if (!is_grouped_by(text, *grouping_)) {
    lines_.fail(
        fmt::format("the {} {} has a '{}', which elsewhere separates thousands; use one "
                    "decimal mark",
                    noun_, cited(text), *grouping_));
  }
  std::string plain(text);
  std::erase(plain, *grouping_);
  return read_marked(plain, text);
}

Exact NumberReader::read_marked(std::string_view text, std::string_view as_written) {
  const std::size_t comma = text.find(',');
  Exact number;
  if (comma == std::string_view::npos) {
    number = parse(text, as_written);
    if (const std::size_t point = text.find('.'); point != std::string_view::npos) {
      point_line_ = lines_.line_number();
      mark_is_settled_ = mark_is_settled_ || !may_group_thousands(text, point);
    } else {
      has_fraction_ = has_fraction_ || text.find('/') != std::string_view::npos;
    }
  } else {
    std::string with_point(text);
    with_point[comma] = '.';
    number = parse(with_point, as_written);
    if (first_comma_.number == 0) first_comma_ = {lines_.line_number(), std::string(as_written)};
    mark_is_settled_ = mark_is_settled_ || !may_group_thousands(text, comma);
  }
  if (point_line_ != 0 && first_comma_.number != 0) {
    lines_.fail(fmt::format(
        "the {} {} on line {} has a comma, and one on line {} has a point; use one decimal mark "
        "and no thousands separators",
        noun_, cited(first_comma_.text), first_comma_.number, point_line_));
  }
  return number;
}

Exact NumberReader::parse(std::string_view text, std::string_view as_written) {
  try {
    Exact number = Exact::parse(text);
    charge_for_length(text);
    return number;
  } catch (const std::invalid_argument& error) {
    lines_.fail(fmt::format("the {} {} {}{}", noun_, cited(as_written),
                            is_infinite(text) ? "is infinite" : error.what(),
                            marks_in(text) > 1 ? "; write it without thousands separators" : ""));
  }
}

// The six bytes of `1e9999` take four thousand as an exact number, and time that grows as the
// square of its digits.
void NumberReader::charge_for_length(std::string_view text) {
  constexpr std::uint64_t short_enough = 40;
  const auto mark = std::ranges::find_if(text, [](char letter) { return (letter | ' ') == 'e'; });
  const std::uint64_t exponent =
      mark == text.end() ? 0 : whole_number(without_sign({mark + 1, text.end()})).value_or(0);
  const std::uint64_t digits = (mark - text.begin()) + exponent;
  if (allow_large_ || (digits <= short_enough && exponent <= digits_in_a_word)) return;
  digit_cost_ += digits + digits * digits / 1000;
  if (digit_cost_ > max_free_digit_cost + max_digit_cost_per_byte * lines_.bytes_read()) {
    lines_.fail(fmt::format(
        "the numbers so far have far more digits, written out, than the file has bytes; {}",
        lifting_advice));
  }
}

std::optional<std::string> NumberReader::finish() const {
  const bool has_comma = first_comma_.number != 0;
  if (has_comma && !mark_is_settled_ && !has_semicolons_) {
    lines_.fail_at(first_comma_.number,
                   fmt::format("the comma in the {} {} may mark decimals or thousands; {}", noun_,
                               cited(first_comma_.text),
                               has_flag_ ? "give --decimal-mark comma or --decimal-mark point"
                                         : "write a decimal point, or no separator"));
  }
  const bool is_in_doubt = has_flag_ && !mark_is_settled_;
  if (has_comma && is_in_doubt)
    return "decimal commas, though they may mark thousands, and --decimal-mark point reads them so";
  if (has_comma) return "decimal commas";
  // A program that prints three decimals prints them on every number.
  if (point_line_ != 0 && is_in_doubt && (has_semicolons_ || has_whole_number_))
    return "decimal points, though they may mark thousands, and --decimal-mark comma reads them so";
  return std::nullopt;
}

}  // namespace pathproof::detail
