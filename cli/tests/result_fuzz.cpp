// Any bytes, given as a stored result, are refused or hold one that can be stored again.
// Seeds: cli/tests/format_1
#include <pathproof/audit/results/report_json.hpp>
#include <pathproof/cli/reports/count/count_json.hpp>
#include <pathproof/cli/tests/json_mutator.hpp>
#include <pathproof/formats/fuzzing.hpp>
#include <pathproof/gate/stored.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/properties/papers.hpp>

namespace pathproof::detail {
namespace {

std::string stored_again(const std::string& path) {
  std::string text;
  read_stored(path, "result", [&](const Json& document) {
    // Counts are read without their ledger, and so are not written again.
    if (read_counts(document)) throw InputError("it holds counts");
    text = is_gate_result(document) ? gate_report_json(read_gate_report(document, traced_papers()))
                                    : report_json(read_report(document));
  });
  return text;
}

void check(const std::string& path) {
  std::string once;
  try {
    once = stored_again(path);
  } catch (const InputError& error) {
    require(std::string_view(error.what()).starts_with(path), "an error names the file");
    return;
  }
  require(stored_again(file_holding(once)) == once, "a stored result reads back as it was");
}

}  // namespace
}  // namespace pathproof::detail

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  pathproof::detail::check(pathproof::detail::file_holding(data, size));
  return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
  return pathproof::detail::mutate_json(data, size, most, pathproof::detail::Random(seed));
}
