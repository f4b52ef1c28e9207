#include <pathproof/proofs/prover/least_paths.hpp>
#include <pathproof/proofs/prover/theory/theory_testing.hpp>

#include <bit>

namespace pathproof::detail {
namespace {

bool mask_has(std::size_t X, Vertex v) { return (X >> v & 1U) != 0; }

// Every set is an element, as the mask of its members.
void define_masks_in(TheoryModel& model, Vertex n) {
  model.sort("Vertices", std::size_t{1} << n);
  model.define("n", [n] { return n; });
  model.define("in", [](Vertex v, std::size_t X) { return mask_has(X, v); });
  model.define("size", [](std::size_t X) { return std::popcount(X); });
  model.define("no-vertices", [] { return 0; });
  model.define("adding", [](std::size_t X, Vertex v) { return X | std::size_t{1} << v; });
  model.define("united", [](std::size_t X, std::size_t Y) { return X | Y; });
}

Case case_of_at_most(Random& random, Vertex vertices) {
  Case input = random_case(random, vertices);
  while (input.graph.vertex_count > vertices) input = random_case(random, vertices);
  return input;
}

std::string fault_on_masks(const TestedTheory& theory) {
  Random random(1);
  for (int graph = 0; graph < 20; ++graph) {
    const Case input = case_of_at_most(random, 5);
    const NumberedEdges edges(input);
    TheoryModel model(theory);
    edges.define_graph_in(model);
    define_masks_in(model, input.graph.vertex_count);
    if (std::string fault = model.fault(random); !fault.empty()) return fault;
  }
  return "";
}

TEST(Theory, sets) { EXPECT_EQ(fault_on_masks(TestedTheory("sets")), ""); }

TEST(Theory, set_laws) { EXPECT_EQ(fault_on_masks(TestedTheory("set-laws")), ""); }

// The numbers are 1, 2 and 3, and 0 is infinity. A labelling has two bits for each vertex.
TEST(Theory, labels) {
  const TestedTheory theory("labels");
  const auto digit = [](std::size_t L, Vertex v) { return L >> 2 * v & 3U; };
  Random random(1);
  for (int graph = 0; graph < 20; ++graph) {
    const Case input = case_of_at_most(random, 4);
    const NumberedEdges edges(input);
    TheoryModel model(theory);
    edges.define_graph_in(model);
    model.reals = {Exact(1), Exact(2), Exact(3)};
    model.sort("Bound", 4);
    model.define("finite", [](std::size_t b) { return b != 0; });
    model.define("limit", [](std::size_t b) { return b; });
    model.sort("Labels", std::size_t{1} << 2 * input.graph.vertex_count);
    model.define("labelled", [&](std::size_t L, Vertex v) { return digit(L, v) != 0; });
    model.define("label", digit);
    model.define("relabelled", [&](std::size_t L, Vertex v, const Exact& x) {
      return L ^ (digit(L, v) ^ static_cast<std::size_t>(x.to_int64().value())) << 2 * v;
    });
    ASSERT_EQ(model.fault(random), "");
  }
}

// The least paths, and those that follow one of them by any edge.
std::vector<LeastPaths::Path> paths_to_draw(const LeastPaths& paths, Vertex n) {
  std::vector<LeastPaths::Path> drawn;
  for (Vertex v = 0; v < n; ++v) drawn.push_back(paths.distance(v));
  for (std::size_t e = 0; e < paths.edges().no_edge(); ++e)
    drawn.push_back(paths.extended(paths.distance(paths.edges()[e].from), e));
  std::erase(drawn, std::nullopt);
  return drawn;
}

TEST(Theory, path_order) {
  const TestedTheory theory("path-order");
  Random random(1);
  for (int graph = 0; graph < 150; ++graph) {
    const Case input = case_of_at_most(random, 6);
    LeastPaths paths(input);
    const std::vector<LeastPaths::Path> drawn = paths_to_draw(paths, input.graph.vertex_count);
    for (const LeastPaths::Path& path : drawn) {
      paths.admit(path);
      for (std::size_t e = 0; e < paths.edges().no_edge(); ++e)
        paths.admit(paths.extended(path, e));
    }
    TheoryModel model(theory);
    paths.define_in(model, mask_has);
    define_masks_in(model, input.graph.vertex_count);
    model.reals.clear();
    for (const LeastPaths::Path& path : drawn) model.reals.emplace_back(paths.place(path));
    ASSERT_EQ(model.fault(random), "");
  }
}

// It has only definitions and lemmas.
TEST(Theory, frontiers) {
  EXPECT_EQ(TestedTheory("frontiers").tests, TestedTheory("path-order labels").tests);
}

}  // namespace
}  // namespace pathproof::detail
