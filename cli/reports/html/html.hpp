// Reports as one self-contained page. Each has all that the terminal gives under --verbose, with
// drawings and plots.
#pragma once

#include <pathproof/audit/results/result.hpp>
#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/audit/runner/count.hpp>
#include <pathproof/cli/reports/html/markup.hpp>
#include <pathproof/gate/report.hpp>

namespace pathproof::detail {

[[nodiscard]] std::string html_page(const Catalog& catalog, const Report& report);
[[nodiscard]] std::string html_page(const GateReport& report);
[[nodiscard]] std::string html_page(const CountReport& report);

// The start of that page: who beat Dijkstra's algorithm, with all solvers in one plot and table.
[[nodiscard]] Markup count_findings(const CountReport& report);

}  // namespace pathproof::detail
