// The ways in which a file says that a graph, or one edge, is undirected.
#pragma once

#include <optional>
#include <string_view>

namespace pathproof::detail {

// `directed`, `undirected`, `type` or `direction`, as column_key gives them.
[[nodiscard]] bool may_state_direction(std::string_view key);

// Whether the value under such a key says undirected. Nothing if it does not say: a `type` may as
// well be the kind of road.
[[nodiscard]] std::optional<bool> says_undirected(std::string_view key, std::string_view value);

}  // namespace pathproof::detail
