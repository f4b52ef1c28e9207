#include <pathproof/generators/edits.hpp>
#include <pathproof/generators/shrink.hpp>

#include <algorithm>
#include <array>

namespace pathproof::detail {
namespace {

constexpr std::int64_t heavy = 4096;

bool has_forbidden_zero(const Case& input) {
  return std::ranges::any_of(input.parameters.own, [](const OwnParameter& parameter) {
    return parameter.positive && parameter.value == OwnParameter::Value(Exact{});
  });
}

class Shrinker {
 public:
  Shrinker(Case failing, const std::function<bool(const Case&)>& still_fails,
           const std::function<bool()>& within_budget)
      : best_(std::move(failing)), still_fails_(still_fails), within_budget_(within_budget) {}

  Case run() && {
    for (std::size_t before = SIZE_MAX; accepted_ != before && within_budget_();) {
      before = accepted_;
      if (!best_.queries.empty()) simplify_queries(best_.queries.size() / 16 + 1);
      if (best_.graph.vertex_count > 0) shrink_graph();
      // A failure that needs many queries resists each single deletion, so those come last.
      if (!best_.queries.empty() && accepted_ == before) simplify_queries(1);
      delete_steps();
      simplify_parameters();
    }
    return std::move(best_);
  }

 private:
  bool attempt(Case candidate) {
    if (!within_budget_() || !simpler(candidate, best_) || has_forbidden_zero(candidate) ||
        !still_fails_(candidate))
      return false;
    if (candidate.graph.edges.size() < best_.graph.edges.size()) weight_rounds_ = 0;
    best_ = std::move(candidate);
    ++accepted_;
    return true;
  }

  template <class Edit>
  bool attempt_edit(Edit edit) {
    if (!within_budget_()) return false;
    Case candidate = best_;
    edit(candidate);
    return attempt(std::move(candidate));
  }

  template <class Count, class Remove>
  void delete_runs(Count count, std::size_t shortest, Remove remove) {
    remove_runs(count, shortest, remove, within_budget_);
  }

  // Finds how many of `count` items can go, if there is a threshold, in a logarithmic number of
  // runs. `without(start, k)` is the case `start` less k items.
  template <class Without>
  void trim(std::size_t count, Without without) {
    if (count == 0 || !within_budget_()) return;
    const Case start = best_;
    if (!attempt(without(start, 1))) return;
    for (std::size_t can = 1, cannot = count + 1; can + 1 < cannot && within_budget_();) {
      const std::size_t middle = (can + cannot) / 2;
      (attempt(without(start, middle)) ? can : cannot) = middle;
    }
  }

  [[nodiscard]] bool is_large() const {
    constexpr std::size_t most_small_items = 100;
    return best_.graph.vertex_count + best_.graph.edges.size() > most_small_items;
  }

  [[nodiscard]] bool is_padded() const {
    return best_.graph.vertex_count > best_.graph.edges.size() + 1;
  }

  // Where the vertex count matters, a move that loses a vertex works only if padding replaces it.
  bool attempt_or_pad(Case candidate) {
    if (attempt(candidate)) return true;
    candidate.graph.vertex_count = best_.graph.vertex_count;
    return is_padded() && attempt(std::move(candidate));
  }

  // A failure that needs a size resists every deletion once it is near that size, and trying them
  // all would use up the budget. These moves take few runs however large the case is.
  void shrink_large_graph() {
    for (std::size_t before = SIZE_MAX; accepted_ != before && is_large();) {
      before = accepted_;
      delete_vertices(best_.graph.vertex_count / 2);
      delete_edges(best_.graph.edges.size() / 2);
    }
    if (!is_large()) return;
    attempt_all_weights([](const Exact&) { return Exact(1); });
    const std::vector<Vertex> order = farthest_first(best_);
    trim(order.size() - 1, [&](const Case& start, std::size_t count) {
      return without_vertices(start, std::span(order).first(count));
    });
    if (last_query(best_).target) bring_target_nearer();
    // The way from the source to the trouble may be long.
    std::vector<Vertex> nearest = farthest_first(best_);
    std::ranges::reverse(nearest);
    trim(nearest.size() - 1, [&](Case start, std::size_t count) {
      move_source_to(start, nearest[count]);
      return without_vertices(start, std::span(nearest).first(count));
    });
    trim(best_.graph.edges.size(), [](Case start, std::size_t count) {
      start.graph.edges.resize(start.graph.edges.size() - count);
      return start;
    });
    trim(best_.graph.vertex_count - 1, [](const Case& start, std::size_t count) {
      return folded(start, start.graph.vertex_count - static_cast<Vertex>(count));
    });
    attempt(with_source_first(best_));
  }

  void bring_target_nearer() {
    const std::vector<Vertex> order = farthest_first(best_);
    trim(order.size() - 1, [&](Case start, std::size_t count) {
      retarget(start, order[count]);
      return without_vertices(start, std::span(order).first(count));
    });
  }

  static void move_source_to(Case& input, Vertex vertex) {
    for (Query& query : input.queries) std::ranges::replace(query.sources, input.source, vertex);
    input.source = vertex;
  }

  // Coarse cuts of both kinds come first: on a large case, the budget may end before fine ones.
  void shrink_graph() {
    if (is_large()) shrink_large_graph();
    const std::size_t before = accepted_;
    delete_vertices(best_.graph.vertex_count / 8 + 1);
    delete_edges(best_.graph.edges.size() / 8 + 1);
    if (accepted_ != before) return;
    delete_edges(1);
    // Padding is all alike, and trimming has already found how much of it must stay.
    if (!is_large() || !is_padded()) delete_vertices(1);
    contract_edges();
    move_source();
    if (!best_.queries.empty() && !is_large()) merge_vertices();
    if (accepted_ != before) return;
    simplify_weights();
    if (accepted_ == before) escape_by_other_parameters();
  }

  void delete_edges(std::size_t shortest) {
    delete_runs([&] { return best_.graph.edges.size(); }, shortest,
                [&](std::size_t first, std::size_t count) {
                  return attempt_edit([&](Case& c) { erase_range(c.graph.edges, first, count); });
                });
  }

  void delete_vertices(std::size_t shortest) {
    std::vector<Vertex> order = farthest_first(best_);
    delete_runs([&] { return order.size() - 1; }, shortest,
                [&](std::size_t first, std::size_t count) {
                  if (!attempt(without_vertices(best_, std::span(order).subspan(first, count)))) {
                    return false;
                  }
                  order = farthest_first(best_);
                  return true;
                });
  }

  void contract_edges() {
    for (std::size_t i = 0; i < best_.graph.edges.size() && within_budget_(); ++i) {
      if (best_.graph.edges[i].from == best_.graph.edges[i].to) continue;
      if (!attempt_or_pad(contracted(best_, i, true))) attempt_or_pad(contracted(best_, i, false));
    }
  }

  // To delete a vertex would lose the queries that name it.
  void merge_vertices() {
    for (Vertex gone = best_.graph.vertex_count; gone-- > 1;) {
      for (Vertex kept = 0; kept < gone && within_budget_(); ++kept) {
        if (attempt(merged(best_, gone, kept))) break;
      }
    }
  }

  void move_source() {
    for (const Edge<Exact>& edge : best_.directed_edges().edges) {
      if (edge.from != best_.source) continue;
      Case moved = best_;
      move_source_to(moved, edge.to);
      if (attempt_or_pad(without_vertices(moved, std::array{edge.from}))) break;
    }
    attempt(with_source_first(best_));
  }

  template <class Map>
  bool attempt_all_weights(Map map) {
    return attempt_edit([&](Case& c) {
      for (Edge<Exact>& edge : c.graph.edges) edge.weight = map(edge.weight);
      for (Query& query : c.queries) {
        if (query.bound) query.bound = map(*query.bound);
      }
      for (OwnParameter& parameter : c.parameters.own) {
        auto* weight = parameter.as<Exact>();
        if (weight != nullptr && !parameter.is_fixed) *weight = map(*weight);
      }
    });
  }

  void simplify_weights() {
    // Changing all weights together keeps the order of rival paths where one at a time cannot.
    attempt_all_weights([](const Exact&) { return Exact(1); });
    Exact heaviest;
    for (const Edge<Exact>& edge : best_.graph.edges) heaviest = std::max(heaviest, edge.weight);
    for (std::int64_t top = 2; top <= heavy && heaviest != Exact{}; top *= 2) {
      const Exact scale = Exact(top) / heaviest;
      if (attempt_all_weights([&](const Exact& w) { return (w * scale).floor(); })) break;
    }
    lower_pairs_of_weights();
    for (std::size_t i = 0; i < best_.queries.size(); ++i) {
      if (best_.queries[i].bound) lower([i](Case& c) -> Exact& { return *c.queries[i].bound; });
    }
    for (std::size_t i = 0; i < best_.graph.edges.size() && within_budget_(); ++i)
      lower([i](Case& c) -> Exact& { return c.graph.edges[i].weight; });
    ++weight_rounds_;
  }

  // Two heavy rivals that must stay close can come down only together.
  void lower_pairs_of_weights() {
    constexpr std::size_t most_edges = 12;
    const std::size_t m = best_.graph.edges.size();
    for (std::size_t pair = 0; pair < m * m && m <= most_edges && !is_creeping(); ++pair) {
      const std::array both{pair / m, pair % m};
      const auto& edges = best_.graph.edges;
      const auto lighter =
          std::min(edges[both[0]].weight, edges[both[1]].weight).floor().to_int64();
      if (both[0] >= both[1] || lighter <= heavy) continue;
      trim(*lighter, [&](Case start, std::size_t amount) {
        for (const std::size_t edge : both) {
          Exact& weight = start.graph.edges[edge].weight;
          weight = weight - Exact(static_cast<std::int64_t>(amount));
        }
        return start;
      });
    }
  }

  // Heavy weights that hold each other up could give way by a little in each of endless rounds.
  [[nodiscard]] bool is_creeping() const { return weight_rounds_ >= 3; }

  // `place` finds a weight or a bound in a case.
  void lower(const std::function<Exact&(Case&)>& place) {
    const auto weight = [&] { return place(best_); };
    const auto set = [&](const Exact& value) {
      return attempt_edit([&](Case& c) { place(c) = value; });
    };
    if (set(Exact{}) || set(Exact(1))) return;
    // A fault may need only the decimal places.
    if (weight() != weight().floor()) set(weight() - weight().floor());
    for (std::int64_t unit = 1; unit <= 1000 && weight() != weight().floor(); unit *= 10) {
      const Exact below = (weight() * Exact(unit)).floor() / Exact(unit);
      if (set(below) || set(below + Exact(1, unit))) break;
    }
    if (is_creeping() && weight() > Exact(heavy)) return;
    // Bisection finds a threshold, if the failure has one, in a logarithmic number of runs.
    for (Exact passes(1); weight() == weight().floor() && within_budget_();) {
      const Exact middle = ((passes + weight()) * Exact(1, 2)).floor();
      if (middle <= passes) break;
      if (!set(middle)) passes = middle;
    }
  }

  // The depth of a recursion follows from n, k and t together, so a smaller graph may fail only
  // under other parameters.
  void escape_by_other_parameters() {
    if (!best_.parameters.k || !best_.parameters.t) return;
    for (std::size_t i = 0; i < best_.graph.edges.size() && within_budget_(); ++i) {
      const Edge<Exact> edge = best_.graph.edges[i];
      if (edge.from == edge.to) continue;
      for (Case smaller :
           {contracted(best_, i, true), without_vertices(best_, std::array{edge.to})}) {
        for (std::uint32_t setting = 0; setting < 9; ++setting) {
          smaller.parameters.k = 1 + setting / 3;
          smaller.parameters.t = 1 + setting % 3;
          if (smaller.graph.vertex_count < best_.graph.vertex_count && attempt(smaller)) return;
        }
      }
    }
  }

  bool attempt_queries(const std::function<void(std::vector<Query>&)>& edit) {
    std::vector<Query> queries = best_.queries;
    edit(queries);
    return !queries.empty() && std::ranges::none_of(queries, [](const Query& query) {
      return query.sources.empty();
    }) && attempt(with_queries(best_, std::move(queries)));
  }

  void simplify_queries(std::size_t shortest) {
    // The query that fails must come last, where the moves on the graph spare it.
    trim(best_.queries.size() - 1, [](const Case& start, std::size_t count) {
      const auto kept = std::span(start.queries).first(start.queries.size() - count);
      return with_queries(start, {kept.begin(), kept.end()});
    });
    delete_runs([&] { return best_.queries.size() - 1; }, shortest,
                [&](std::size_t first, std::size_t count) {
                  return attempt_queries([&](auto& all) { erase_range(all, first, count); });
                });
    for (std::size_t i = 0; i < best_.queries.size() && within_budget_(); ++i) {
      if (best_.queries[i].bound) attempt_queries([&](auto& all) { all[i].bound.reset(); });
      delete_runs(
          [&] { return best_.queries[i].sources.size(); }, 1,
          [&](std::size_t first, std::size_t count) {
            return attempt_queries([&](auto& all) { erase_range(all[i].sources, first, count); });
          });
    }
  }

  void delete_steps() {
    delete_runs([&] { return best_.steps.size(); }, 1,
                [&](std::size_t first, std::size_t count) {
                  return attempt_edit([&](Case& c) { erase_range(c.steps, first, count); });
                });
    // A step with many arguments lists key and value pairs.
    for (std::size_t i = 0; i < best_.steps.size(); ++i) {
      delete_runs([&] { return best_.steps[i].arguments.size() / 2; }, 1,
                  [&](std::size_t first, std::size_t count) {
                    return attempt_edit(
                        [&](Case& c) { erase_range(c.steps[i].arguments, 2 * first, 2 * count); });
                  });
    }
  }

  void simplify_parameters() {
    if (best_.parameters.transform) attempt_edit([](Case& c) { c.parameters.transform = false; });
    if (best_.parameters.seed) attempt_edit([](Case& c) { c.parameters.seed = 0; });
    for (const auto member : {&Parameters::k, &Parameters::t}) {
      for (std::uint32_t value = 1; value < (best_.parameters.*member).value_or(0);
           value += (value + 3) / 4) {
        attempt_edit([&](Case& c) { c.parameters.*member = value; });
      }
    }
    if (best_.parameters.sample) {
      delete_runs(
          [&] { return best_.parameters.sample->size(); }, 1,
          [&](std::size_t first, std::size_t count) {
            return attempt_edit([&](Case& c) { erase_range(*c.parameters.sample, first, count); });
          });
    }
    for (std::size_t i = 0; i < best_.parameters.own.size(); ++i) simplify_own_parameter(i);
    for (std::size_t i = 0; i < best_.choices.size(); ++i) {
      for (std::uint32_t value = 0; value < std::min(best_.choices[i], 8U); ++value) {
        attempt_edit([&](Case& c) { c.choices[i] = value; });
      }
    }
  }

  void simplify_own_parameter(std::size_t index) {
    using Members = std::vector<Vertex>;
    const auto of = [index](Case& c) -> OwnParameter& { return c.parameters.own[index]; };
    OwnParameter start = of(best_);
    if (start.is_fixed) return;
    if (start.as<bool>() != nullptr) attempt_edit([&](Case& c) { of(c).value = false; });
    if (start.as<Exact>() != nullptr) lower([&](Case& c) -> Exact& { return *of(c).as<Exact>(); });
    if (const auto* whole = start.as<std::uint32_t>()) {
      for (std::uint64_t value = start.least; value < *whole;
           value += (value - start.least) / 4 + 1) {
        if (attempt_edit([&](Case& c) { of(c).value = static_cast<std::uint32_t>(value); })) break;
      }
    }
    if (start.as<Members>() == nullptr) return;
    delete_runs(
        [&] { return of(best_).as<Members>()->size(); }, 1,
        [&](std::size_t first, std::size_t count) {
          return attempt_edit([&](Case& c) { erase_range(*of(c).as<Members>(), first, count); });
        });
  }

  Case best_;
  const std::function<bool(const Case&)>& still_fails_;
  const std::function<bool()>& within_budget_;
  std::size_t accepted_ = 0;
  // Passes over the weights since the graph last got smaller.
  int weight_rounds_ = 0;
};

}  // namespace

Case shrink(Case failing, const std::function<bool(const Case&)>& still_fails,
            const std::function<bool()>& within_budget) {
  return Shrinker(std::move(failing), still_fails, within_budget).run();
}

}  // namespace pathproof::detail
