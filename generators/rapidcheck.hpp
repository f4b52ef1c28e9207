// pathproof's graph families and shrinker, as RapidCheck generators. Link pathproof::testing.
//
//   RC_GTEST_PROP(MySolver, IsRight, (const pathproof::Case& input)) { ... }
//
// Values shrink by the same moves as an audit's witnesses, within a budget of work.
#pragma once

#include <pathproof/generators/draw.hpp>

#include <rapidcheck.h>

#include <iosfwd>

namespace pathproof {

struct GraphOptions {
  // A name from `pathproof list families`. Empty for any. Shrinking may leave the family.
  std::string family = {};
  // Reached at RapidCheck's size 100. Zero for the sizes of any_case.
  Vertex most_vertices = 0;
  // Every edge comes in both directions, also after shrinking.
  bool undirected = false;
};

// True of every case that is generated, and of every case that shrinking tries.
using Precondition = std::function<bool(const Case&)>;

struct CaseOptions {
  GraphOptions graph = {};
  // Shrinking lowers k and t towards 1, and turns a transform off.
  rc::Gen<Parameters> parameters = rc::gen::just(Parameters{});
  Precondition precondition = nullptr;
};

// At least 0: whole numbers of every magnitude, ties, fractions and decimals.
[[nodiscard]] rc::Gen<Exact> arbitrary_weight();

// For the source 0. These two throw on an unknown family.
[[nodiscard]] rc::Gen<EdgeList<Exact>> arbitrary_graph(const GraphOptions& options = {});
[[nodiscard]] rc::Gen<Case> arbitrary_case(const CaseOptions& options = {});

// Between a suite's generator and RapidCheck's, in each direction.
[[nodiscard]] rc::Gen<Case> as_rapidcheck(Generator generate, Precondition precondition = nullptr);
[[nodiscard]] Generator from_rapidcheck(rc::Gen<Case> cases);

// NOLINTBEGIN(readability-identifier-naming): RapidCheck looks these up by name.
void showValue(const Exact& weight, std::ostream& out);
void showValue(const EdgeList<Exact>& graph, std::ostream& out);
void showValue(const Case& input, std::ostream& out);
// NOLINTEND(readability-identifier-naming)

}  // namespace pathproof

template <>
struct rc::Arbitrary<pathproof::Exact> {
  static Gen<pathproof::Exact> arbitrary() { return pathproof::arbitrary_weight(); }
};

template <>
struct rc::Arbitrary<pathproof::EdgeList<pathproof::Exact>> {
  static Gen<pathproof::EdgeList<pathproof::Exact>> arbitrary() {
    return pathproof::arbitrary_graph();
  }
};

template <>
struct rc::Arbitrary<pathproof::Case> {
  static Gen<pathproof::Case> arbitrary() { return pathproof::arbitrary_case(); }
};
