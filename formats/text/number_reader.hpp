// Exact numbers as files spell them, with a decimal point or a decimal comma.
#pragma once

#include <pathproof/formats/text/line_reader.hpp>
#include <pathproof/model/exact.hpp>

namespace pathproof::detail {

// Whether the text is meant as a number, even a bad one such as NaN. It tells headers from rows.
[[nodiscard]] bool looks_numeric(std::string_view text);

// `inf`, `Infinity` or the sign for it.
[[nodiscard]] bool is_infinite(std::string_view text);

// NA, null and the like, as R, pandas, databases and spreadsheets write a missing value.
[[nodiscard]] bool is_word_for_none(std::string_view text);

// A value that the user says stands for none, such as -1, 2147483647, inf or NA.
class Sentinel {
 public:
  explicit Sentinel(std::string_view text);
  [[nodiscard]] bool matches(std::string_view text) const;
  [[nodiscard]] bool matches(const Exact& number) const { return number_ == number; }

 private:
  std::string lower_;
  std::optional<Exact> number_;
};

class NumberReader {
 public:
  // `noun` is what messages call the number: "weight".
  NumberReader(const LineReader& lines, std::string_view noun, bool allow_large)
      : lines_(lines), noun_(noun), allow_large_(allow_large) {}

  // Semicolons between fields settle that `1,234` has a decimal comma.
  void expect_decimal_commas() { has_semicolons_ = true; }
  // For a command that has --decimal-mark, with its value.
  void offer_decimal_mark(std::optional<char> mark);

  // A number that is to come. One such as `1,200.25` settles what the mark in `1,300` is.
  void foresee(std::string_view text);

  // Throws an InputError that names the current line.
  Exact read(std::string_view text);

  // Call after the last number. Throws if commas might have separated thousands, and otherwise
  // returns what a summary should say of the marks, if anything.
  [[nodiscard]] std::optional<std::string> finish() const;

  // There was a fraction or a long number.
  [[nodiscard]] bool may_have_long_sums() const { return has_fraction_ || digit_cost_ > 0; }

 private:
  [[nodiscard]] Exact read_marked(std::string_view text, std::string_view as_written);
  [[nodiscard]] Exact parse(std::string_view text, std::string_view as_written);
  void charge_for_length(std::string_view text);

  const LineReader& lines_;
  std::string_view noun_;
  bool allow_large_;
  std::uint64_t digit_cost_ = 0;
  // The mark between thousands, once a number has shown it.
  std::optional<char> grouping_;
  std::uint64_t point_line_ = 0;
  Line first_comma_;
  // Some number shows that its mark is a decimal one.
  bool mark_is_settled_ = false;
  bool has_semicolons_ = false;
  bool has_whole_number_ = false;
  bool has_fraction_ = false;
  bool has_flag_ = false;
};

}  // namespace pathproof::detail
