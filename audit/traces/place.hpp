// Places in a paper's algorithm, and the step at which a trace leaves it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace pathproof::detail {

struct Place {
  // Such as "Algorithm 3" or "forward(u)".
  std::string_view part;
  // The paper's line numbers, or 0 for the whole part.
  std::uint32_t first = 0;
  std::uint32_t last = 0;
  // What happens there.
  std::string_view what = {};

  [[nodiscard]] bool holds(std::string_view other_part, std::uint32_t line) const {
    return part == other_part && (first == 0 || (first <= line && line <= last));
  }
  // "Algorithm 3, lines 17 and 18: the Insert"
  [[nodiscard]] std::string text() const;
  bool operator==(const Place&) const = default;
};

// A lemma often breaks long after the mistake. This is the mistake, as far as the trace shows it.
// It only explains a failure, and never makes one.
struct Departure {
  // The line of the trace by which it shows, or 0 for the end.
  std::size_t line = 0;
  // Empty if the broken lemma has said it all.
  std::string what;
  // All that the trace leaves possible, the likeliest first.
  std::vector<Place> places;
};

}  // namespace pathproof::detail
