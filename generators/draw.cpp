#include <pathproof/generators/draw.hpp>
#include <pathproof/generators/families.hpp>

namespace pathproof {

Case any_case(const Draw& draw) {
  const auto size = static_cast<Vertex>(draw.size);
  const Vertex most = draw.random.one_in(100) ? 2 + 8 * size : 4 + size / 8 + size * size / 400;
  return detail::random_case(draw.random, most);
}

EdgeList<Exact> family_graph(std::string_view family, Random& random, Vertex vertices) {
  if (vertices == 0) throw std::invalid_argument("a graph needs at least 1 vertex");
  return detail::find_family(family).make(random, vertices);
}

Case detail::with_choices(Case input, Random& random, std::size_t count) {
  while (count-- > 0) input.choices.push_back(random.below(1'000'000U));
  return input;
}

}  // namespace pathproof
