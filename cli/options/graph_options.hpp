// The options of every command that reads a graph file.
#pragma once

#include <pathproof/cli/command.hpp>
#include <pathproof/formats/read_graph.hpp>

namespace pathproof::detail {

// `options` must outlive the result.
[[nodiscard]] std::vector<Option> graph_options(ReadOptions& options);

// For a command that was given no graph: throws an InputError if any of the options is set.
void refuse_reading_options(const ReadOptions& options);

// Reads the graph, and says on standard error how it was read.
[[nodiscard]] GraphFile load_graph(const std::string& path, const ReadOptions& options);

}  // namespace pathproof::detail
