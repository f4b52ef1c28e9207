#include <pathproof/audit/runner/cases.hpp>
#include <pathproof/audit/runner/catalog.hpp>
#include <pathproof/generators/own_values.hpp>

#include <rapidcheck/Random.h>

namespace pathproof::detail {
namespace {

// Whole climbs from 0 to 100, and then a steeper one, so that a short batch too has large cases.
int size_of(std::uint64_t position, std::uint64_t count) {
  constexpr std::uint64_t sizes = 101;
  const std::uint64_t left_over = count % sizes;
  if (position < count - left_over) return static_cast<int>(position % sizes);
  return left_over == 1 ? 0 : static_cast<int>(position % sizes * (sizes - 1) / (left_over - 1));
}

}  // namespace

void for_each_case(const Suite& suite, std::uint64_t seed, std::uint64_t first, std::uint64_t count,
                   const std::function<void(const Case&)>& visit) {
  rc::Random source(derive_seed(derive_seed(derive_seed(seed, suite.subject), suite.name), first));
  for (std::uint64_t position = 0; position < count; ++position) {
    Random random(source.split().next());
    visit(suite.generate({random, size_of(position, count), first + position}));
  }
}

void generate_own_parameters(std::span<Paper> papers) {
  for (Paper& paper : papers) {
    for (Suite& suite : paper.suites) {
      suite.generate = [plain = std::move(suite.generate),
                        own = own_parameters_of(papers, suite.subject)](const Draw& draw) {
        Case input = plain(draw);
        input.parameters.declare(own);
        // What a solver chooses for itself is what its users run, so that is audited too.
        if (!own.empty() && !draw.random.one_in(8)) draw_own_values(input, draw.random);
        input.parameters.keep_vertices_below(input.graph.vertex_count);
        return input;
      };
    }
  }
}

}  // namespace pathproof::detail
