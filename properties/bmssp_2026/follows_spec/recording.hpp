// A run of BMSSP's successor as states of proofs/specs/bmssp_2026/system.spec.
#pragma once

#include <pathproof/properties/bmssp/follows_spec/recorded_run.hpp>

namespace pathproof::detail::successor_claims {

using bmssp_claims::Element;
using bmssp_claims::RecordedRun;

// In the order of the constants at.* of the specification.
enum class Line { entry, base, sources, search, loop, call, merge, edges, finish, returned };

struct CallState {
  std::uint32_t level = 0;
  Element B = 0, S = 0, given = 0;

  Line line = Line::entry;
  Element labels = 0;
  std::vector<bool> pending = {};
  Element root = 0, K = 0, P = 0, sets = 0, found = 0;
  // Each of these is a set's element, though the specification has it as a function.
  Element heap = 0, forest = 0, dry = 0, reached = 0, pivot = 0;
  Element D = 0, U = 0, progress = 0, left = 0;
  Element Bi = 0, Si = 0, Ui = 0, Di = 0;
};

[[nodiscard]] RecordedRun<CallState> record_run(const Case& input);

}  // namespace pathproof::detail::successor_claims
