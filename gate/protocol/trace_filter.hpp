// Takes the lines that start with `@` out of a program's output as it arrives, so that a long trace
// costs no memory and is not held against the limit on output.
#pragma once

#include <string>
#include <string_view>

namespace pathproof::detail {

class TraceFilter {
 public:
  // Appends to `answer` what in `piece` is no trace, and the rest to `trace` unless that is null.
  // A line may span any number of pieces.
  void pass(std::string_view piece, std::string& answer, std::string* trace = nullptr) {
    while (!piece.empty()) {
      if (at_line_start_) in_trace_ = piece.front() == '@';
      const std::size_t newline = piece.find('\n');
      at_line_start_ = newline != std::string_view::npos;
      const std::string_view part = at_line_start_ ? piece.substr(0, newline + 1) : piece;
      if (std::string* text = in_trace_ ? trace : &answer) *text += part;
      piece.remove_prefix(part.size());
    }
  }

 private:
  bool at_line_start_ = true;
  bool in_trace_ = false;
};

}  // namespace pathproof::detail
