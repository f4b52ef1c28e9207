#pragma once

#include <pathproof/properties/count.hpp>

namespace pathproof::detail {

using CountCells = std::array<std::string, 8>;

inline constexpr std::string_view count_key =
    "The last three columns divide additions plus comparisons by the edges, by the paper's bound, "
    "and by the count of the better baseline. Phases are those of the largest size.";

// "Family sparse, up to 65,536 vertices, 262,144 edges."
[[nodiscard]] std::string count_scope(const CountReport& report);

[[nodiscard]] CountCells count_columns();

// A row for each size, and then for each phase of the largest.
[[nodiscard]] std::vector<CountCells> count_table(const CountSeries& series);

// A table for each solver, with its phases at the largest size, and then who beat Dijkstra's.
void print_counts(const CountReport& report);

}  // namespace pathproof::detail
