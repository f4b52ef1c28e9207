// Trace lines for `pathproof gate --trace PAPER`. Other runs of the gate pass over them.
#pragma once

#include <iostream>
#include <string_view>
#include <type_traits>

template <class Field>
void trace_field(const Field& field) {
  if constexpr (std::is_arithmetic_v<Field> || std::is_convertible_v<Field, std::string_view>) {
    std::cout << ' ' << field;
  } else {
    for (const auto& member : field) trace_field(member);
  }
}

// Prints one line. A container gives a field for each member. An infinite double gives `inf`; where
// a large integer stands for infinity, pass "inf" in its place.
//   trace("call", level, bound, sources);
//   trace("pivots", pivots, "/", visited);
template <class... Fields>
void trace(std::string_view name, const Fields&... fields) {
  std::cout.precision(17);
  std::cout << '@' << name;
  (trace_field(fields), ...);
  std::cout << '\n';
}
