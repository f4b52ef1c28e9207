// Turns labels and bounds, which hold weights, into what a TrueTree knows.
#pragma once

#include <pathproof/model/text/text.hpp>
#include <pathproof/oracles/answer_text.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>
#include <pathproof/properties/bmssp/watch/true_tree.hpp>
#include <pathproof/solvers/bmssp/label.hpp>

namespace pathproof::detail::bmssp_claims {

template <Weight W>
struct TrueLabels : LeastTupleTree<W> {
  using Label = BmsspLabel<W>;

  // The vertex must be reachable.
  [[nodiscard]] Label of(Vertex vertex) const {
    return {*this->distance[vertex], this->hops[vertex] + 1, vertex, this->parent[vertex]};
  }

  [[nodiscard]] bool has(const Label& label) const {
    const Vertex vertex = label.vertex;
    return this->distance[vertex] && label.predecessor == this->parent[vertex] &&
           label.vertices == this->hops[vertex] + 1 && equal(label.length, *this->distance[vertex]);
  }

  [[nodiscard]] Limit limit_of(const BmsspBound<W>& bound, const TrueTree& tree,
                               bool with_text) const {
    Limit limit{tree.reachable()};
    if (with_text) limit.text = bound ? weight_text(bound->length) : "inf";
    if (bound && has(*bound)) {
      limit.rank = tree.rank(bound->vertex);
    } else if (bound) {
      const auto end =
          std::ranges::partition_point(this->order, [&](Vertex v) { return of(v) < *bound; });
      limit.rank = static_cast<Rank>(end - this->order.begin());
    }
    return limit;
  }

  // For a TruthTeller.
  [[nodiscard]] std::string text(Vertex vertex, const Limit* above) const {
    std::string truth = truth_text<W>(*this, vertex);
    if (above == nullptr) return truth;
    const bool tied = weight_text(this->distance[vertex]) == above->text;
    return fmt::format("{}, which is below {}{}", truth, above->text,
                       tied ? " once the tie is broken" : "");
  }
};

}  // namespace pathproof::detail::bmssp_claims
