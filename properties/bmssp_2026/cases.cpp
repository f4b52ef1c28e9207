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

// A path uses up the first call on level 1, so the next one starts from all the other ends of the
// source's edges. Two of those are far, and share a tree. Routes from the near ones lower their
// labels, too late for FindPivots to see.
Case draw_overtaking_case(const Draw& draw) {
  Random& random = draw.random;
  constexpr Vertex path = 36;
  const Vertex far = path + 2 * random.between<Vertex>(3, 4);
  Case input{.graph = {far + 2, {}}, .parameters = {.k = 2, .t = 2, .transform = false}};
  const auto add = [&](Vertex from, Vertex to, int least, int most) {
    input.graph.edges.push_back({from, to, Exact(random.between(least, most))});
  };
  for (Vertex v = 1; v < path; ++v) add(v - 1, v, 0, 0);
  add(0, far, 20, 24);
  add(0, far + 1, 24, 30);
  add(far, far + 1, 0, 3);
  for (Vertex near = path; near < far; near += 2) {
    add(0, near, 1, 4);
    add(near, near + 1, 0, 4);
    add(near + 1, far + random.below(2U), 0, 16);
  }
  for (int more = random.below(4); more > 0; --more) {
    const Vertex from = random.between(path, far + 1);
    add(from, random.between(path, far + 1), 0, 8);
  }
  return input;
}

// The search from 2 gives 4 its label by way of 3. Then 3 changes its predecessor to 1, and that
// label becomes a bound. The two paths of zero edges make calls partial at the right moments.
Case tied_with_a_bound() {
  Case input{.graph = {45, {}}, .parameters = {.k = 3, .t = 2, .transform = false}};
  for (const auto& [from, to, weight] : std::to_array<std::array<Vertex, 3>>({{0, 2, 1},
                                                                              {0, 4, 4},
                                                                              {0, 1, 2},
                                                                              {2, 3, 2},
                                                                              {1, 3, 1},
                                                                              {3, 4, 0},
                                                                              {0, 5, 0},
                                                                              {4, 43, 0}})) {
    input.graph.edges.push_back({from, to, Exact(weight)});
  }
  for (Vertex v = 6; v < 45; ++v) {
    if (v != 43) input.graph.edges.push_back({v - 1, v, Exact(0)});
  }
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
