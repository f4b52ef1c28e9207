// The values of options and of stored fields. A bad one is an InputError that names `what`.
#pragma once

#include <pathproof/model/exact.hpp>

#include <cstdint>
#include <string_view>
#include <vector>

namespace pathproof::detail {

// A whole number within [least, most].
[[nodiscard]] std::uint64_t parse_count(std::string_view what, std::string_view text,
                                        std::uint64_t least, std::uint64_t most);

[[nodiscard]] Exact parse_number(std::string_view what, std::string_view text);

[[nodiscard]] double parse_seconds(std::string_view what, std::string_view text);

// The value of --tolerance: a relative error from 0 to the number `most`.
[[nodiscard]] Exact parse_tolerance(std::string_view text, std::string_view most);

// Empty items are kept, so there is always at least one.
[[nodiscard]] std::vector<std::string_view> split_at_commas(std::string_view list);

}  // namespace pathproof::detail
