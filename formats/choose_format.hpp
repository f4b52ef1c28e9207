// Which format a file is in. Each one that its start fits reads the whole of it: one success is
// the graph, several are refused with the flag that picks each, and none with the nearest miss.
#pragma once

#include <pathproof/formats/graph_draft.hpp>

namespace pathproof::detail {

// Throws an InputError that names the file, line and cause.
[[nodiscard]] GraphDraft read_in_its_format(LineReader& lines, const ReadOptions& options);

// Throws an InputError that lists the formats, if the options name one that there is not.
void check_format_name(const ReadOptions& options);

}  // namespace pathproof::detail
