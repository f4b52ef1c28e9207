// Adjacency lists in order of weight, which Spira's and Wilson and Zwick's algorithms read one
// edge at a time.
#pragma once

#include <pathproof/model/graph.hpp>
#include <pathproof/model/large_vector.hpp>
#include <pathproof/model/work.hpp>

#include <algorithm>

namespace pathproof {

// The lists need not be stored: they may be drawn as they are read.
template <Weight W>
struct SortedLists {
  using WeightType = W;

  virtual ~SortedLists() = default;
  [[nodiscard]] virtual Vertex vertex_count() const = 0;
  // The vertex's lightest out-edge has index 0. Empty past the end.
  [[nodiscard]] virtual std::optional<Arc<W>> out(Vertex tail, std::size_t index) const = 0;
  // The same for in-edges, whose `to` is their tail.
  [[nodiscard]] virtual std::optional<Arc<W>> in(Vertex head, std::size_t index) const = 0;
};

template <Weight W>
class SortedGraph;

namespace detail {

inline constexpr LedgerLine sorting_line{"sorting"};

struct SortByWeight {
  template <Weight W>
  void operator()(std::span<Arc<W>> arcs) const {
    std::stable_sort(arcs.begin(), arcs.end(),
                     [](const Arc<W>& a, const Arc<W>& b) { return a.weight < b.weight; });
  }
};

// `sort` orders one list, given as a span of arcs.
template <Weight W, class Sort>
SortedGraph<W> sorted_by(const Graph<W>& graph, Sort sort) {
  return {{graph, false, sort}, {graph, true, sort}};
}

// For an algorithm that never reads an in-list.
template <Weight W>
SortedGraph<W> sorted_out_lists(const Graph<W>& graph) {
  return {{graph, false, SortByWeight{}}, {}};
}

}  // namespace detail

template <Weight W>
class SortedGraph final : public SortedLists<W> {
 public:
  // O(m log n). Equal weights keep their order.
  explicit SortedGraph(const Graph<W>& graph)
      : SortedGraph(detail::sorted_by(graph, detail::SortByWeight{})) {}

  [[nodiscard]] Vertex vertex_count() const override {
    return static_cast<Vertex>(out_.first.size() - 1);
  }
  [[nodiscard]] std::optional<Arc<W>> out(Vertex tail, std::size_t index) const override {
    return out_.at(tail, index);
  }
  [[nodiscard]] std::optional<Arc<W>> in(Vertex head, std::size_t index) const override {
    return in_.at(head, index);
  }

 private:
  struct Lists {
    Lists() = default;

    template <class Sort>
    Lists(const Graph<W>& graph, bool backward, Sort sort)
        : first(std::size_t{graph.vertex_count()} + 2),
          arcs(detail::large_vector<Arc<W>>(graph.edge_count())) {
      detail::enter_phase<W>(detail::Phase::sorting);
      const detail::Charge<W, detail::sorting_line> charge;
      for (Vertex tail = 0; tail < graph.vertex_count(); ++tail) {
        for (const Arc<W>& arc : detail::scan(graph, tail)) ++first[(backward ? arc.to : tail) + 2];
      }
      std::partial_sum(first.begin(), first.end(), first.begin());
      for (Vertex tail = 0; tail < graph.vertex_count(); ++tail) {
        for (const Arc<W>& arc : graph.out(tail)) {
          arcs[first[(backward ? arc.to : tail) + 1]++] = {backward ? tail : arc.to, arc.weight};
        }
      }
      first.pop_back();
      for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        sort(std::span(arcs).subspan(first[vertex], first[vertex + 1] - first[vertex]));
      }
      detail::enter_phase<W>(detail::Phase::search);
    }

    [[nodiscard]] std::optional<Arc<W>> at(Vertex vertex, std::size_t index) const {
      if (first[vertex] + index >= first[vertex + 1]) return std::nullopt;
      return arcs[first[vertex] + index];
    }

    std::vector<std::uint32_t> first;
    std::vector<Arc<W>> arcs;
  };

  template <Weight Any, class Sort>
  friend SortedGraph<Any> detail::sorted_by(const Graph<Any>& graph, Sort sort);
  friend SortedGraph detail::sorted_out_lists<W>(const Graph<W>& graph);

  SortedGraph(Lists out, Lists in) : out_(std::move(out)), in_(std::move(in)) {}

  Lists out_;
  Lists in_;
};

}  // namespace pathproof
