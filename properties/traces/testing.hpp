#pragma once

#include <algorithm>
#include <sstream>
#include <string>

namespace pathproof::detail {

// The trace less these kinds of line.
inline std::string without(const std::string& trace,
                           std::initializer_list<std::string_view> names) {
  std::istringstream lines(trace);
  std::string kept;
  for (std::string line; std::getline(lines, line);) {
    if (std::ranges::none_of(names, [&](auto name) { return line.starts_with(name); }))
      kept += line + "\n";
  }
  return kept;
}

}  // namespace pathproof::detail
