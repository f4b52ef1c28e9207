// Measured figures against size, with their intervals and limits.
#pragma once

#include <pathproof/audit/findings.hpp>
#include <pathproof/cli/reports/html/svg.hpp>

namespace pathproof::detail {

// The names of the series, in order of first appearance.
[[nodiscard]] std::vector<std::string> series_names(std::span<const Point> points);

// The vertical axis includes zero, and limits are a dashed line. Several series share the axes,
// and get a legend. There must be a point, and at most marker_count series.
[[nodiscard]] Picture plot(std::span<const Point> points, std::string description,
                           std::string_view size_name, Spot size = {320, 190});

// A bar for each size, with its series one on another. There are at most 2 marker_count of them.
[[nodiscard]] Picture stacked_plot(std::span<const Point> points, std::string description,
                                   std::string_view size_name, Spot size);

}  // namespace pathproof::detail
