// The claims about the bundles themselves: Section 3.1, and Lemmas 5 and 6.
#pragma once

#include <pathproof/properties/bundle/claims.hpp>
#include <pathproof/properties/bundle/surroundings.hpp>
#include <pathproof/properties/bundle/truth.hpp>
#include <pathproof/solvers/bundle/observer.hpp>

#include <set>

namespace pathproof::detail::bundle_claims {

// What is wrong with b(v) and Ball(v); empty if nothing is.
template <Weight W>
std::string find_bundle_fault(const Bundles<W>& bundles, Vertex vertex,
                              const Surroundings<W>& truth) {
  const Vertex centre = bundles.centre[vertex];
  if (!truth.radius) return centre == no_vertex ? "" : "no member of R can be reached from it";
  if (std::ranges::find(truth.nearest, centre) == truth.nearest.end() ||
      !equal(bundles.radius[vertex], *truth.radius)) {
    return fmt::format("the nearest members of R are {}, at {}", set_text(truth.nearest),
                       weight_text(*truth.radius));
  }
  std::set<Vertex> listed;
  for (const auto& [member, distance] : bundles.ball(vertex)) {
    const auto known = truth.distance.find(member);
    if (known == truth.distance.end() || !equal(known->second, distance) ||
        !(distance < *truth.radius) || !listed.insert(member).second) {
      return fmt::format("its ball wrongly lists vertex {} at {}", member, weight_text(distance));
    }
  }
  for (const auto& [member, distance] : truth.distance) {
    if (!listed.contains(member) && distance < *truth.radius)
      return fmt::format("its ball lacks vertex {}", member);
  }
  return "";
}

template <Weight W>
void check_construction(const Bundles<W>& bundles, Vertex vertex, const Surroundings<W>& truth,
                        Findings& findings) {
  const std::string fault = find_bundle_fault(bundles, vertex, truth);
  const auto explain = [&] {
    const Vertex centre = bundles.centre[vertex];
    return at_step(centre == no_vertex ? fmt::format("vertex {} was put in no bundle", vertex)
                                       : fmt::format("vertex {} was bundled to {}, at {}", vertex,
                                                     centre, weight_text(bundles.radius[vertex])),
                   fault, {vertex});
  };
  findings.exercise(construction, bundles.ball(vertex).size() > 1);
  findings.require(construction, fault.empty(), explain);
  findings.require(truncated_searches, fault.empty(), explain);
}

// The shortest path from s through y to R has the length dist(s, y) + dist(y, R).
template <Weight W>
void check_lemma_5(const Bundles<W>& bundles, const Truth<W>& truth, Vertex y,
                   const Surroundings<W>& around, Findings& findings) {
  if (!findings.wants(centre_is_near) || !truth.distance(y) || bundles.centre[y] == no_vertex ||
      !around.radius)
    return;
  const Vertex centre = bundles.centre[y];
  const W through = add(*truth.distance(y), *around.radius);
  findings.exercise(centre_is_near, centre != truth.source());
  findings.require(
      centre_is_near, truth.distance(centre) && !(through < *truth.distance(centre)), [&] {
        return at_step(
            fmt::format("a path through vertex {} reaches R at {}", y, weight_text(through)),
            fmt::format("b({}) = {}, and {}", y, centre, truth.text(centre)), {y, centre});
      });
}

template <Weight W>
void check_lemma_6(const Bundles<W>& bundles, const Truth<W>& truth, Vertex v, Findings& findings) {
  if (!findings.wants(balls_touch) || !truth.distance(v) || bundles.centre[v] == no_vertex) return;
  const std::optional<W>& to_centre = truth.distance(bundles.centre[v]);
  if (!to_centre || !(*truth.distance(v) < add(*to_centre, bundles.radius[v]))) return;
  const auto near = [&](Vertex z, Vertex middle) {
    return z == middle ||
           std::ranges::find(bundles.ball(middle), z, &Arc<W>::to) != bundles.ball(middle).end();
  };
  for (Vertex y = truth.tree().parent[v]; y != no_vertex; y = truth.tree().parent[y]) {
    if (bundles.centre[y] == no_vertex ||
        truth.distance(bundles.centre[y]).value_or(W{}) < *to_centre)
      continue;
    bool touch = false;
    for (Vertex z2 = v; z2 != y && !touch; z2 = truth.tree().parent[z2])
      touch = near(truth.tree().parent[z2], y) && near(z2, v);
    findings.exercise(balls_touch, y != truth.tree().parent[v]);
    findings.require(balls_touch, touch, [&] {
      return at_step(fmt::format("the premises hold for v = {} and y = {} on the path {}", v, y,
                                 path_text(truth.tree().path_to(v))),
                     "no edge of it leads from Ball(y) or y to Ball(v) or v", {v, y});
    });
  }
}

}  // namespace pathproof::detail::bundle_claims
