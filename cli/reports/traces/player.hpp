// A trace as part of a page, in which a reader can go from step to step.
#pragma once

#include <pathproof/audit/traces/film.hpp>
#include <pathproof/cli/reports/html/markup.hpp>

namespace pathproof::detail {

struct Playbill {
  // Lines of the trace, where 0 is its end.
  std::optional<std::size_t> failing;
  std::optional<std::size_t> cause;
  // Of the graph that was searched.
  std::span<const Vertex> marked;
};

// It opens on the failing step, and shows that one alone where scripts do not run.
[[nodiscard]] Markup player(const Film& film, const Playbill& bill);

}  // namespace pathproof::detail
