// The SMT-LIB files under proofs/specs/, which cmake/paper/embed_files.cmake builds in.
#pragma once

#include <pathproof/audit/paper.hpp>

namespace pathproof::detail {

// Those of one folder, in order of name.
[[nodiscard]] std::vector<Specification> specifications_in(std::string_view folder);

}  // namespace pathproof::detail
