// Whatever a program prints, judging its trace gives a verdict. The first byte picks the paper.
// Seeds: properties/traces/seeds
#include <pathproof/audit/traces/film.hpp>
#include <pathproof/properties/papers.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace pathproof;
  using namespace pathproof::detail;
  if (size == 0) return 0;
  const TracedPaper& paper = *traced_papers()[data[0] % traced_papers().size()];
  // It has a tie, a zero weight, and a vertex that cannot be reached.
  const Case input{
      .graph = {5, {{0, 1, Exact(1)}, {0, 2, Exact(3)}, {1, 2, Exact(2)}, {2, 3, Exact(0)}}},
      .undirected = paper.undirected};
  const std::string output(data + 1, data + size);
  const std::array<std::string, 1> everything{"*"};
  const TraceSettings settings{.paper = paper,
                               .strict = (data[0] & 4U) != 0,
                               .allowed = std::span(everything).first(data[0] >> 7U)};
  std::ignore = judge_trace(settings, input, output);
  std::ignore = film_of(settings, input, output, 0);
  return 0;
}
