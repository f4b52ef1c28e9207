#include <pathproof/gate/diagnosis/reweigh.hpp>

#include <algorithm>
#include <bit>

namespace pathproof::detail {
namespace {

std::int64_t power_of_ten(int exponent) {
  return exponent == 0 ? 1 : 10 * power_of_ten(exponent - 1);
}

class Reweigher {
 public:
  // Weights count in units of 1 / `unit`.
  Reweigher(const Contract& contract, Case& input, Random& random, std::int64_t unit)
      : input_(input), random_(random), limits_sum_(contract.limits_sum()) {
    if (contract.max_weight && *contract.max_weight <= INT64_MAX / unit) {
      heaviest_ = *contract.max_weight * unit;
    }
  }

  void apply_any() {
    static constexpr std::array ways{&Reweigher::spread,   &Reweigher::every_magnitude,
                                     &Reweigher::cluster,  &Reweigher::scale,
                                     &Reweigher::lengthen, &Reweigher::plant_landmarks,
                                     &Reweigher::lengthen, &Reweigher::flatten};
    (this->*random_.pick(ways))();
  }

 private:
  // The most that each of `edges` edges can weigh, when `taken` of the sum is spoken for.
  [[nodiscard]] std::int64_t room(std::size_t edges, std::int64_t taken = 0) const {
    if (!limits_sum_) return heaviest_;
    const auto shares = static_cast<std::int64_t>(edges * (input_.undirected ? 2 : 1));
    return std::clamp<std::int64_t>((exact_sum_limit - 1 - taken) / shares, 1, heaviest_);
  }
  [[nodiscard]] std::int64_t room() const { return room(input_.graph.edges.size()); }
  [[nodiscard]] std::int64_t taken() const {
    return std::min(total_weight(input_), Exact(exact_sum_limit)).to_int64().value_or(0);
  }

  // From 1 to `most`, every number of bits alike, and often `most` itself.
  std::int64_t magnitude(std::int64_t most) {
    if (most <= 1 || random_.one_in(5)) return std::max<std::int64_t>(most, 1);
    const int bits = static_cast<int>(std::bit_width(static_cast<std::uint64_t>(most)));
    const std::int64_t low = std::int64_t{1} << random_.below(bits);
    return std::min(most, low + random_.below(low));
  }

  template <class Map>
  void map_weights(Map map) {
    for (Edge<Exact>& edge : input_.graph.edges) edge.weight = map(edge);
  }

  void spread() {
    const std::int64_t top = magnitude(room());
    map_weights([&](const auto&) { return Exact(1 + random_.below(top)); });
  }

  void every_magnitude() {
    const std::int64_t top = magnitude(room());
    map_weights([&](const auto&) { return Exact(magnitude(top)); });
  }

  // Paths with as many hops differ only in the last digits.
  void cluster() {
    const std::int64_t top = magnitude(room());
    const std::int64_t width = std::min(top, 1 + magnitude(64));
    map_weights([&](const auto&) { return Exact(top - random_.below(width)); });
  }

  // Keeps every tie and every rival, at another size.
  void scale() {
    const std::int64_t top = heaviest_weight(input_).to_int64().value_or(INT64_MAX);
    const Exact factor(magnitude(room() / std::max<std::int64_t>(top, 1)));
    map_weights([&](const auto& edge) { return edge.weight * factor; });
  }

  // Every path grows by the same length, so the gaps stay and their share of it shrinks.
  void lengthen() {
    const auto leaves_source = [&](const auto& edge) { return edge.from == input_.source; };
    const auto count = std::ranges::count_if(input_.graph.edges, leaves_source);
    if (count == 0) return;
    const std::int64_t top = heaviest_weight(input_).to_int64().value_or(INT64_MAX);
    const Exact extra(magnitude(std::min(room(count, taken()), heaviest_ - top)));
    map_weights(
        [&](const auto& edge) { return leaves_source(edge) ? edge.weight + extra : edge.weight; });
  }

  // Numbers that programs use for infinity or as the end of a type, and their neighbours.
  void plant_landmarks() {
    constexpr std::size_t planted = 2;
    std::vector<std::int64_t> landmarks{0x3f3f3f3f, 0x7f7f7f7f, 1'000'000'007, 0x3f3f3f3f3f3f3f3f};
    for (const int bits : {7, 8, 15, 16, 20, 24, 29, 30, 31, 32, 40, 48, 50, 53, 60, 62}) {
      landmarks.push_back(std::int64_t{1} << bits);
    }
    for (int digits = 2; digits <= 18; ++digits) landmarks.push_back(power_of_ten(digits));
    const std::int64_t most = room(planted, taken());
    std::erase_if(landmarks, [&](std::int64_t landmark) { return landmark >= most; });
    if (landmarks.empty()) return;
    auto& edges = input_.graph.edges;
    // The first edge of most shapes leaves the source, so a distance lands on the landmark too.
    for (const std::size_t edge : {std::size_t{0}, random_.below(edges.size())}) {
      const std::int64_t landmark = random_.pick(landmarks);
      edges[edge].weight = Exact(landmark + random_.between(-1, 1));
    }
  }

  // Long runs of ties among ordinary weights.
  void flatten() {
    const Exact level(random_.one_in(2) ? 0 : magnitude(room()));
    const auto odds = static_cast<std::uint64_t>(1 + magnitude(1024));
    map_weights([&](const auto& edge) { return random_.one_in(odds) ? edge.weight : level; });
  }

  Case& input_;
  Random& random_;
  bool limits_sum_;
  std::int64_t heaviest_ = INT64_MAX;
};

}  // namespace

void reweigh(const Contract& contract, Case& input, Random& random) {
  if (input.graph.edges.empty() || has_fractions(input)) return;
  constexpr int most_places = 12;
  const std::int64_t unit = contract.decimal ? power_of_ten(random.between(0, most_places)) : 1;
  if (random.one_in(2)) Reweigher(contract, input, random, unit).apply_any();
  if (unit == 1) return;
  for (Edge<Exact>& edge : input.graph.edges) edge.weight = edge.weight * Exact(1, unit);
}

}  // namespace pathproof::detail
