// Any bytes, given as a witness, are refused or hold a sound case that can be stored again.
// Seeds: cli/tests/format_1/witnesses cli/tests/format_1/gate examples/witnesses
#include <pathproof/cli/tests/json_mutator.hpp>
#include <pathproof/formats/fuzzing.hpp>
#include <pathproof/gate/stored.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/properties/papers.hpp>

namespace pathproof::detail {
namespace {

void check_case(const Case& input) {
  const Vertex n = input.graph.vertex_count;
  for (const auto& [from, to, weight] : input.graph.edges) {
    require(from < n && to < n && !weight.is_negative(), "every edge is one of the graph");
  }
  require(n == 0 || (input.source < n && input.target.value_or(0) < n), "the ends are vertices");
  for (const Query& query : input.queries) {
    require(!query.sources.empty() && std::ranges::max(query.sources) < n &&
                query.target.value_or(0) < n,
            "a query names vertices");
  }
  for (const Vertex member : input.parameters.sample.value_or(std::vector<Vertex>())) {
    require(member < n, "the sample holds vertices");
  }
}

void check(const std::string& path) {
  Witness witness;
  std::optional<GateWitness> of_gate;
  try {
    read_stored(path, "witness", [&](const Json& document) {
      of_gate = read_gate_witness(document, traced_papers());
      if (!of_gate) witness = read_witness(document);
    });
  } catch (const InputError& error) {
    require(std::string_view(error.what()).starts_with(path), "an error names the file");
    return;
  }
  check_case(of_gate ? of_gate->input : witness.input);
  if (of_gate) return;
  const std::string once = witness_json(witness);
  read_stored(file_holding(once), "witness", [&](const Json& document) {
    require(witness_json(read_witness(document)) == once, "a stored witness reads back as it was");
  });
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
