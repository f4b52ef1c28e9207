#include <pathproof/generators/families.hpp>
#include <pathproof/properties/bmssp_2026/suites.hpp>
#include <pathproof/solvers/bmssp_2026/sizes.hpp>

namespace pathproof::detail::successor_claims {

Case draw_case(const Draw& draw) {
  Random& random = draw.random;
  Case input = any_case(draw);
  input.parameters.transform = random.one_in(8);
  if (!random.one_in(16)) {
    input.parameters.k = random.pick(std::array{1U, 2U, 2U, 2U, 3U, 3U, 4U, 6U});
    input.parameters.t = random.pick(std::array{1U, 1U, 1U, 1U, 2U, 2U, 3U});
  }
  return input;
}

// With t = 2, a base case stops after 9 vertices, and a call on level 1 after 33.
Case draw_allowed_case(const Draw& draw) {
  Random& random = draw.random;
  const bool splits = random.one_in(8);
  const std::uint32_t t = random.one_in(16) ? random.between(3U, 5U) : 2;
  Case input = random_case(random, (splits ? 1 : 3) * random.between<Vertex>(6, 50));
  input.parameters = {.k = successor::papers_k(t), .t = t, .transform = splits};
  return input;
}

Case draw_tied_case(const Draw& draw) {
  Random& random = draw.random;
  Case input{
      .graph =
          find_family("degree-2").make(random, random.between<Vertex>(12, 40), WeightStyle::small),
      .parameters = {.k = 2, .t = 2, .transform = false}};
  return input;
}

std::vector<Case> with_several_parameters(const Case& input) {
  std::vector<Case> variants(4, input);
  const auto set = [&](std::size_t i, std::uint32_t k, std::uint32_t t, bool splits) {
    Parameters& parameters = variants[i].parameters;
    parameters.k = k;
    parameters.t = t;
    parameters.transform = splits;
  };
  set(1, 2, 2, true);
  set(2, 2, 2, false);
  set(3, 3, 1, false);
  return variants;
}

}  // namespace pathproof::detail::successor_claims
