// Counts in words and tables, for the terminal and the page.
#pragma once

#include <pathproof/audit/runner/count.hpp>

namespace pathproof::detail {

// The first row is the head.
using CountTable = std::vector<std::vector<std::string>>;

inline constexpr std::string_view count_key =
    "The last three columns divide additions plus comparisons by the edges, by the declared bound, "
    "and by the count of the better baseline. Phases are those of the largest size.";

// "Family sparse, up to 65,536 vertices, 262,144 edges.", and what each size rests on.
[[nodiscard]] std::string count_scope(const CountReport& report);

// Where it made fewer operations than the baselines. It speaks only of the sizes measured.
[[nodiscard]] std::string count_comparison(const CountSeries& series);

// "declared bound m log n, which no claim checks"
[[nodiscard]] std::string bound_heading(const CountSeries& series);
// Empty unless the counts plainly outgrow that bound.
[[nodiscard]] std::string bound_warning(const CountSeries& series);

// A row for each solver: its additions and comparisons for an edge, at up to seven of the sizes.
inline constexpr std::string_view side_by_side_title =
    "Side by side: additions and comparisons for an edge";
[[nodiscard]] CountTable side_by_side_table(const CountReport& report);
void print_side_by_side(const CountReport& report);

// A row for each size, and then for each phase of the largest.
[[nodiscard]] CountTable count_table(const CountSeries& series);

// Every measure at every size and in every phase: raw, per edge, and over the bound.
[[nodiscard]] std::vector<CountTable> full_count_tables(const CountSeries& series);

inline constexpr std::string_view crossover_assumptions =
    "An extrapolation lets each line grow as its solver declares, at the paper's own "
    "parameters with their floors smoothed, from one factor fitted to the sizes measured. It lets "
    "Dijkstra's count for an edge grow as a + b log n, and takes the family to stay as it is. Its "
    "range shows only the fits' errors at those sizes, not that of the assumptions.";

// A row for each line: operations for an edge, at up to seven of the sizes. Empty with no ledger.
[[nodiscard]] CountTable ledger_table(const CountSeries& series);

// The crossover, or why there is none. Empty if the solver has no ledger.
[[nodiscard]] std::string crossover_text(const CountSeries& series);

// A table for each solver, with the full ones if `verbose`, and then who beat Dijkstra's.
void print_counts(const CountReport& report, bool verbose);

}  // namespace pathproof::detail
