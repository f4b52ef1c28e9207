// What line 1 of Algorithm 1 constructed, beside the true distances, in the paper's words.
#pragma once

#include <pathproof/audit/check.hpp>
#include <pathproof/properties/bundle/surroundings.hpp>
#include <pathproof/properties/bundle/truth.hpp>
#include <pathproof/solvers/bundle/observer.hpp>

namespace pathproof::detail::bundle_claims {

template <Weight W>
class Constructed {
 public:
  Constructed(const Truth<W>& truth, const Bundles<W>& bundles, Findings& findings)
      : truth_(truth), bundles_(bundles), findings_(findings) {}

  [[nodiscard]] bool in_R(Vertex v) const { return bundles_.is_sampled(v); }
  // no_vertex if v is in no bundle.
  [[nodiscard]] Vertex b(Vertex v) const { return bundles_.centre[v]; }
  // dist(v, b(v))
  [[nodiscard]] const W& radius(Vertex v) const { return bundles_.radius[v]; }
  [[nodiscard]] std::span<const Arc<W>> distances_in_Ball(Vertex v) const {
    return bundles_.ball(v);
  }
  [[nodiscard]] auto Ball(Vertex v) const {
    return bundles_.ball(v) | std::views::transform(&Arc<W>::to);
  }
  [[nodiscard]] bool in_Ball(Vertex v, Vertex z) const {
    return std::ranges::find(bundles_.ball(v), z, &Arc<W>::to) != bundles_.ball(v).end();
  }

  [[nodiscard]] Vertex s() const { return truth_.source(); }
  // dist(s, v)
  [[nodiscard]] const std::optional<W>& dist(Vertex v) const { return truth_.distance(v); }
  // A shortest path from s, and the vertex before v on it.
  [[nodiscard]] std::vector<Vertex> path_to(Vertex v) const { return truth_.tree().path_to(v); }
  [[nodiscard]] Vertex before(Vertex v) const { return truth_.tree().parent[v]; }

  [[nodiscard]] Check check(const Claim& claim, Vertex v) const {
    return {claim, findings_, [this, v] {
              if (b(v) == no_vertex) return fmt::format("vertex {} was put in no bundle", v);
              if (in_R(v)) return fmt::format("vertex {} was put in R", v);
              return fmt::format("vertex {} was bundled to {}, at {}", v, b(v),
                                 weight_text(radius(v)));
            }};
  }

 private:
  const Truth<W>& truth_;
  const Bundles<W>& bundles_;
  Findings& findings_;
};

}  // namespace pathproof::detail::bundle_claims
