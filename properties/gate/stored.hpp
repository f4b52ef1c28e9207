// The gate's JSON forms: its result, and the witness of a failure.
#pragma once

#include <pathproof/properties/gate/report.hpp>
#include <pathproof/properties/stored.hpp>

namespace pathproof::detail {

// The "command" of a result, and the "claim" of a witness.
inline constexpr std::string_view gate_name = "gate";

// The whole document, with its "format" and "command".
[[nodiscard]] std::string gate_report_json(const GateReport& report);
// For use inside read_stored.
[[nodiscard]] GateReport read_gate_report(const Json& document);

// It holds no command, so that nobody can be tricked into running one.
struct GateWitness {
  Contract contract;
  Case input;
  FailureKind kind = FailureKind::wrong_distance;
  Explanation explanation;
  // The limits that the user had set.
  std::optional<double> timeout;
  std::optional<std::uint64_t> memory_megabytes;
  // Tells the run that found it from others.
  std::uint64_t run = 0;
};

// For use inside read_stored. Empty if the document is not a witness of the gate.
[[nodiscard]] std::optional<GateWitness> read_gate_witness(const Json& document);

// Writes NAME.json and NAME.in, and returns the first.
[[nodiscard]] std::string save_gate_witness(const std::filesystem::path& folder,
                                            const GateWitness& witness);
[[nodiscard]] std::string input_file_beside(const std::string& witness_file);

struct SavedFailure {
  std::string file;
  GateWitness witness;
};

// The gate's witnesses in the folder, smallest first. Other files are passed over, and `note` is
// told of those that cannot be read.
[[nodiscard]] std::vector<SavedFailure> saved_failures(
    const std::filesystem::path& folder, const std::function<void(const std::string&)>& note);

}  // namespace pathproof::detail
