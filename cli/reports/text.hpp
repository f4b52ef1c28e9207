// A report on the terminal.
#pragma once

#include <pathproof/properties/result.hpp>

namespace pathproof::detail {

// A table for each paper, then each witness. `verbose` adds every statement, method and figure.
void print_report(const Report& report, bool verbose);

// The verdict of one result, and its witness if it has one.
void print_finding(const Result& result, bool partial);

}  // namespace pathproof::detail
