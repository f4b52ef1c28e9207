// Makes a program of a paper. Link pathproof::paper, and see docs/papers.md.
//
//   int main(int argc, char** argv) { return pathproof::run_paper(argc, argv, my_paper()); }
#pragma once

#include <pathproof/audit/check.hpp>
#include <pathproof/audit/paper.hpp>
#include <pathproof/audit/statistics.hpp>
#include <pathproof/oracles/true_distances.hpp>

namespace pathproof {

// Runs audit, prove, count, replay, merge or list on the paper, and returns the exit code.
[[nodiscard]] int run_paper(int argc, const char* const* argv, Paper paper);

}  // namespace pathproof
