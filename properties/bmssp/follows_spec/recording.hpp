// A run of BMSSP as states of proofs/specs/bmssp/state.spec.
#pragma once

#include <pathproof/properties/bmssp/follows_spec/recorded_run.hpp>

namespace pathproof::detail::bmssp_claims {

// In the order of the constants at.* of the specification.
enum class Line {
  entry,
  base_loop,
  rounds,
  round,
  pivots_found,
  loop,
  call,
  repair,
  edges,
  returned
};

struct CallState {
  std::uint32_t level = 0;
  Element B = 0, S = 0, given = 0;

  Line line = Line::entry;
  Element labels = 0;
  std::vector<bool> pending = {};
  std::uint32_t rounds = 0;
  Element layer = 0, next_layer = 0, W = 0, P = 0;
  Element D = 0, U = 0, progress = 0;
  Element Bi = 0, Si = 0, Ui = 0, K = 0;
};

[[nodiscard]] RecordedRun<CallState> record_run(const Case& input, bool repaired);

}  // namespace pathproof::detail::bmssp_claims
