// Exact numbers as files spell them, with a decimal point or a decimal comma.
#pragma once

#include <pathproof/formats/text/line_reader.hpp>
#include <pathproof/model/exact.hpp>

namespace pathproof::detail {

// Whether the text is meant as a number, even a bad one such as NaN. It tells headers from rows.
[[nodiscard]] bool looks_numeric(std::string_view text);

class NumberReader {
 public:
  // `noun` is what messages call the number: "weight".
  NumberReader(const LineReader& lines, std::string_view noun) : lines_(lines), noun_(noun) {}

  // Semicolons between fields settle that `1,234` has a decimal comma.
  void expect_decimal_commas() { comma_is_settled_ = true; }

  // Throws an InputError that names the current line.
  Exact read(std::string_view text);

  // Call after the last number. Throws if commas might have separated thousands, and otherwise
  // returns whether there were decimal commas.
  [[nodiscard]] bool finish() const;

 private:
  [[nodiscard]] Exact parse(std::string_view text, std::string_view as_written) const;

  const LineReader& lines_;
  std::string_view noun_;
  std::uint64_t point_line_ = 0;
  Line first_comma_;
  bool comma_is_settled_ = false;
};

}  // namespace pathproof::detail
