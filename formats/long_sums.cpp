#include <pathproof/formats/limits.hpp>
#include <pathproof/formats/long_sums.hpp>
#include <pathproof/model/errors.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

#include <queue>

namespace pathproof::detail {

void refuse_long_sums(const GraphFile& file, std::uint64_t bytes) {
  const Graph<Exact> graph(file.graph);
  std::vector<bool> settled(graph.vertex_count());
  using Offer = std::pair<Exact, Vertex>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  offers.emplace(Exact{}, file.source);
  std::uint64_t cost = 0;
  while (!offers.empty()) {
    const auto [distance, vertex] = offers.top();
    offers.pop();
    if (settled[vertex]) continue;
    settled[vertex] = true;
    for (const auto& [head, weight] : graph.out(vertex)) {
      Exact sum = distance + weight;
      const std::uint64_t digits = sum.to_string().size();
      cost += digits * digits / 1000;
      if (cost > max_free_sum_cost + max_digit_cost_per_byte * bytes) {
        throw InputError(fmt::format(
            "{}: the lengths of its paths have too many digits for a file of this size, such as {} "
            "for a path to {}; {}",
            file.file_name, with_commas(digits), file.names.shown(head), lifting_advice));
      }
      if (!settled[head]) offers.emplace(std::move(sum), head);
    }
  }
}

}  // namespace pathproof::detail
