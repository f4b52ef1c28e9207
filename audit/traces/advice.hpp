// The lines of a report that follow a broken lemma, and help to find its cause.
#pragma once

#include <pathproof/audit/traces/traced_run.hpp>

namespace pathproof::detail {

// "line 6 of its trace", or for 0 "the end of its trace".
[[nodiscard]] std::string line_text(std::size_t number);

// The cause, a quotation of its line and of those `cited`, and where to look.
void add_departure(const TracedRun& run, const Departure& departure, std::vector<std::size_t> cited,
                   std::vector<Explanation::Line>& lines);

// If every weight is whole, and some number up to that line is not.
void add_rounding_hint(const TracedRun& run, std::size_t last,
                       std::vector<Explanation::Line>& lines);

// Explains those of the paper's symbols that the lines use.
void add_symbols(const TracedPaper& paper, std::vector<Explanation::Line>& lines);

}  // namespace pathproof::detail
