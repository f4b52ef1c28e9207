// The claims about the bundles themselves: Section 3.1, Algorithm 2, and Lemmas 5 and 6.
#pragma once

#include <pathproof/properties/bundle/constructed.hpp>

#include <cmath>

namespace pathproof::detail::bundle_claims {

inline constexpr Claim construction{
    "bundle.construction", "Section 3.1",
    "b(v) is a nearest member of R, the bundles partition the components that meet R, and each "
    "ball and its distances are exact."};

// For v outside R.
template <Weight W>
void check_centre_of(const Constructed<W>& built, Vertex v, const Surroundings<W>& around,
                     Check& check) {
  if (!around.radius) {
    check.that(built.b(v) == no_vertex, says("no member of R can be reached from it"), v);
    return;
  }
  const auto nearest_are = [&] {
    return fmt::format("the nearest members of R are {}, at {}", set_text(around.nearest),
                       weight_text(*around.radius));
  };
  check.that(around.is_nearest(built.b(v)) && equal(built.radius(v), *around.radius), nearest_are,
             v);
}

// For v outside R. Algorithm 2 makes the same claim of its own R.
template <Weight W>
void check_bundle_of(const Constructed<W>& built, Vertex v, const Surroundings<W>& around,
                     Check& check) {
  check_centre_of(built, v, around, check);
  if (!around.radius) return;
  const std::vector<Vertex> nearer = around.nearer_than_R();
  check.same_set("Ball(v)", built.Ball(v), "the vertices nearer than b(v)", nearer);
  check.at_most("the length of its list", built.Ball(v).size(), "|Ball(v)|", nearer.size());
  for (const Arc<W>& member : built.distances_in_Ball(v)) {
    const auto is_wrong = [&] {
      return fmt::format("its ball wrongly lists vertex {} at {}", member.to,
                         weight_text(member.weight));
    };
    check.that(around.is_at(member.to, member.weight), is_wrong, member.to);
  }
}

template <Weight W>
void check_construction(const Constructed<W>& built, Vertex v, const Surroundings<W>& around) {
  Check check = built.check(construction, v);
  check.exercised_if(built.Ball(v).size() > 1);
  check_bundle_of(built, v, around, check);
}

template <Weight W>
void check_construction_within_R(const Constructed<W>& built, Vertex v, bool was_sampled) {
  Check check = built.check(construction, v);
  check.that(!was_sampled || built.b(v) == v, says("it was sampled, so it is its own b(v)"), v);
  check.that(!built.in_R(v) || built.Ball(v).empty(), says("it is in R, and has a ball"), v);
}

inline constexpr Claim algorithm_2{
    "bundle.algorithm-2", "Algorithm 2",
    "No search passes its limit, R2 is the set of vertices whose search reached it, and the "
    "bundles are right for R1 with R2."};

// Of one search. Returns whether its start belongs in R2.
template <Weight W>
bool check_truncation(std::span<const Arc<W>> extracted, const std::vector<bool>& R1, double k,
                      Findings& findings) {
  const Vertex v = extracted.front().to;
  const auto count = static_cast<double>(extracted.size());
  const double limit = k * std::log(k);
  const bool in_R2 = count > limit && !R1[extracted.back().to];
  Check check(algorithm_2, findings, [&] {
    return fmt::format("the search from vertex {} extracted {} vertices", v, count);
  });
  check.exercised_if(in_R2 && count > 1);
  check.that(
      count <= limit + 1,
      [&] { return fmt::format("it must stop once past k ln k = {:.2f}", limit); }, v);
  return in_R2;
}

template <Weight W>
void check_R_is_R1_with_R2(const Constructed<W>& built, Vertex v, bool in_R1_or_R2) {
  built.check(algorithm_2, v)
      .that(built.in_R(v) == in_R1_or_R2,
            says(in_R1_or_R2 ? "it is in R1 or R2" : "it is in neither R1 nor R2"), v);
}

template <Weight W>
void check_bundles_of_algorithm_2(const Constructed<W>& built, Vertex v,
                                  const Surroundings<W>& around) {
  Check check = built.check(algorithm_2, v);
  check_bundle_of(built, v, around, check);
}

inline constexpr Claim lemma_5{
    "bundle.lemma-5", "Lemma 5",
    "dist(s, b(y)) is at most the length of any path from s through y to a member of R."};

// It is enough to try the shortest such path.
template <Weight W>
void check_lemma_5(const Constructed<W>& built, Vertex y, const Surroundings<W>& around) {
  if (!built.dist(y) || built.b(y) == no_vertex || !around.radius) return;
  const W length = add(*built.dist(y), *around.radius);
  const std::optional<W>& to_centre = built.dist(built.b(y));
  Check check = built.check(lemma_5, y);
  check.exercised_if(built.b(y) != built.s());
  const auto is_shorter = [&] {
    return fmt::format("a path through it reaches R at {}, and dist(s, b(y)) is {}",
                       weight_text(length), weight_text(to_centre));
  };
  check.that(to_centre && !(length < *to_centre), is_shorter, y);
}

inline constexpr Claim lemma_6{
    "bundle.lemma-6", "Lemma 6",
    "If a shortest path to v beats the way through b(v), and passes a y whose b(y) is no nearer "
    "to s than b(v), then it has an edge from Ball(y) or y to Ball(v) or v."};

template <Weight W>
void check_lemma_6(const Constructed<W>& built, Vertex v) {
  if (!built.dist(v) || built.b(v) == no_vertex || !built.dist(built.b(v))) return;
  const W& to_centre = *built.dist(built.b(v));
  if (!(*built.dist(v) < add(to_centre, built.radius(v)))) return;
  Check check = built.check(lemma_6, v);
  for (Vertex y = built.before(v); y != no_vertex; y = built.before(y)) {
    if (built.b(y) == no_vertex || built.dist(built.b(y)).value_or(W{}) < to_centre) continue;
    bool crosses = false;
    for (Vertex z2 = v; z2 != y && !crosses; z2 = built.before(z2)) {
      const Vertex z1 = built.before(z2);
      crosses = (z1 == y || built.in_Ball(y, z1)) && (z2 == v || built.in_Ball(v, z2));
    }
    const auto no_edge = [&] {
      return fmt::format(
          "for y = {}, no edge of the path {} leads from Ball(y) or y to Ball(v) or v", y,
          path_text(built.path_to(v)));
    };
    check.exercised_if(y != built.before(v));
    check.that(crosses, no_edge, y);
  }
}

}  // namespace pathproof::detail::bundle_claims
