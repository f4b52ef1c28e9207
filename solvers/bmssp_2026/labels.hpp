// The labels d[] of Section 2.3, which are BMSSP's, and Algorithm 1.
#pragma once

#include <pathproof/solvers/bmssp/estimates.hpp>
#include <pathproof/solvers/bmssp_2026/observer.hpp>

namespace pathproof::detail::successor {

template <Weight W, class Watcher>
class Labels : public Estimates<W, Watcher> {
 public:
  using Label = BmsspLabel<W>;

  Labels(Vertex vertex_count, Vertex source, Watcher& observer)
      : Estimates<W, Watcher>(vertex_count, source, observer), observer_(observer) {}

  // Relax(u, v, B). Returns the new label if it is valid. An equal one is valid, and that is how an
  // edge which FindPivots has followed still brings its head into D.
  [[gnu::always_inline]] std::optional<Label> relax(Scan scan, Vertex tail, const Arc<W>& arc,
                                                    const BmsspBound<W>& bound) {
    Label offer = offer_of(tail, arc);
    // The bound comes first, because it needs no read from memory.
    const bool valid = below(offer, bound) && (!this->has(arc.to) || offer <= (*this)[arc.to]);
    observer_.on_relax(scan, arc, offer, valid);
    if (!valid) return std::nullopt;
    this->assign(offer);
    return offer;
  }

 private:
  // Rounding can swallow a fall in d[u] and leave only its extra hops. The edge must then still
  // offer the label that it gave, or its head would be lost.
  [[nodiscard, gnu::always_inline]] Label offer_of(Vertex tail, const Arc<W>& arc) const {
    Label offer = this->extend(tail, arc);
    if constexpr (std::floating_point<W>) {
      const Label old = (*this)[arc.to];
      if (old.predecessor == tail && old.length == offer.length) return std::min(old, offer);
    }
    return offer;
  }

  Watcher& observer_;
};

}  // namespace pathproof::detail::successor
