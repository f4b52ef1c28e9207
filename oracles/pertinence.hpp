// Wilson and Zwick's Definition III.2, without subtraction. A missing label or M is infinite.
#pragma once

#include <pathproof/model/graph.hpp>
#include <pathproof/model/selection.hpp>

namespace pathproof::detail {

template <Weight W>
class Threshold {
 public:
  explicit Threshold(const std::optional<W>& median) {
    if (median) twice_ = add(*median, *median);
  }

  // c < 2(M - d[u]), for Remark III.6.
  [[nodiscard]] bool is_strictly_out_pertinent(const std::optional<W>& tail,
                                               const W& weight) const {
    return tail && (!twice_ || add(weight, add(*tail, *tail)) < *twice_);
  }

  // c <= 2(M - d[u])
  [[nodiscard]] bool is_out_pertinent(const std::optional<W>& tail, const W& weight) const {
    return tail && (!twice_ || !(*twice_ < add(weight, add(*tail, *tail))));
  }

  // c < 2(d[v] - M)
  [[nodiscard]] bool is_in_pertinent(const std::optional<W>& head, const W& weight) const {
    return twice_ && (!head || add(weight, *twice_) < add(*head, *head));
  }

 private:
  std::optional<W> twice_;
};

// The label of rank ceil(n/2), in linear time; empty if fewer vertices than that have one.
template <Weight W>
[[nodiscard]] std::optional<W> median_label(const Distances<W>& labels) {
  std::vector<W> finite;
  for (const std::optional<W>& label : labels) {
    if (label) finite.push_back(*label);
  }
  const std::size_t rank = (labels.size() - 1) / 2;
  if (rank >= finite.size()) return std::nullopt;
  select_nth(std::span(finite), rank, [](const W& a, const W& b) { return compare(a, b); });
  return finite[rank];
}

// The edge offers its head a shorter way than its label.
template <Weight W>
[[nodiscard]] bool is_violated(const Distances<W>& labels, const Edge<W>& edge) {
  return labels[edge.from] &&
         (!labels[edge.to] || add(*labels[edge.from], edge.weight) < *labels[edge.to]);
}

}  // namespace pathproof::detail
