// The gate's JSON forms: its result, and the witness of a failure.
#pragma once

#include <pathproof/audit/results/stored.hpp>
#include <pathproof/gate/report.hpp>

namespace pathproof::detail {

// The whole document, with its header.
[[nodiscard]] std::string gate_report_json(GateReport report);
// For use inside read_stored. A result of the gate includes the replay of one of its witnesses.
[[nodiscard]] bool is_gate_result(const Json& document);
[[nodiscard]] GateReport read_gate_report(const Json& document, TracedPapers among);

// It holds no command, so that nobody can be tricked into running one.
struct GateWitness {
  Contract contract;
  Case input;
  FailureKind kind = FailureKind::wrong_distance;
  // The limits that the user had set.
  std::optional<double> timeout;
  std::optional<std::uint64_t> memory_megabytes;
  Explanation explanation;
  // The cases that the same process is sent first.
  std::vector<Case> earlier;
  // The failure is of a cost, and its case is the first of those that are measured.
  bool measures_cost = false;

  // It broke a lemma, and a trace with this tally lacks the lines to check that one.
  [[nodiscard]] bool is_unchecked_by(const TraceTally& tally) const;
};

// For use inside read_stored. Empty if the document is not a witness of the gate.
[[nodiscard]] std::optional<GateWitness> read_gate_witness(const Json& document,
                                                           TracedPapers among);

// Writes the failure's witness as NAME.json, its input as NAME.in and any trace as NAME.trace,
// and names them in it. The input holds any earlier cases too.
void save_gate_failure(const std::filesystem::path& folder, const Invocation& invocation,
                       const Contract& contract, GateFailure& failure);
// For a witness that stays as it is, though the program and so its trace may have changed. If the
// file cannot be written, the failure names none.
void save_trace_again(GateFailure& failure);
[[nodiscard]] std::string input_file_beside(const std::string& witness_file);
// And the files beside it.
void remove_gate_witness(const std::string& file);

struct SavedFailure {
  std::string file;
  GateWitness witness;
};

// The gate's witnesses in the folder, smallest first. Other files are passed over, and `note` is
// told of those that cannot be read.
[[nodiscard]] std::vector<SavedFailure> saved_failures(
    const std::filesystem::path& folder, TracedPapers among,
    const std::function<void(const std::string&)>& note);

}  // namespace pathproof::detail
