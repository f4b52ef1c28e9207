// What `init --trace` adds to an adapter: a function for each line of the paper's trace.
#pragma once

#include <pathproof/audit/traces/traced_paper.hpp>
#include <pathproof/cli/adapter_files.hpp>

namespace pathproof::detail {

// The files are a language's adapter and its trace helper.
void add_trace_functions(std::string_view language, const TracedPaper& paper,
                         std::vector<AdapterFile>& files);

}  // namespace pathproof::detail
