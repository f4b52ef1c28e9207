// What ties a paper's specification to its code: `follows-spec` and ledgers. See docs/papers.md.
#pragma once

#include <pathproof/proofs/prover/any_size/files.hpp>
#include <pathproof/proofs/prover/ledger.hpp>
#include <pathproof/proofs/prover/numbered_edges.hpp>

namespace pathproof {

using detail::BoundedLine;
using detail::Definitions;
using detail::definitions_of;
using detail::Follower;
using detail::Ledger;
using detail::NumberedEdges;

// CMake's pathproof_embed_specifications defines this in the program that calls it.
[[nodiscard]] std::vector<Specification> embedded_specifications();

}  // namespace pathproof
