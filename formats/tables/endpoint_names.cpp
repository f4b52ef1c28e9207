#include <pathproof/formats/limits.hpp>
#include <pathproof/formats/tables/endpoint_names.hpp>
#include <pathproof/formats/text/words.hpp>

#include <bit>

namespace pathproof::detail {
namespace {

constexpr Vertex word_bits = 64;

// `no_vertex` unless the name is just what its number prints as.
Vertex plain_number(std::string_view name) {
  constexpr std::size_t most_digits = 9;
  if (name.empty() || name.size() > most_digits || (name.front() == '0' && name.size() > 1))
    return no_vertex;
  Vertex number = 0;
  for (const char digit : name) {
    if (!is_digit(digit)) return no_vertex;
    number = 10 * number + (digit - '0');
  }
  return number;
}

}  // namespace

std::pair<Vertex, Vertex> EndpointNames::vertices(std::string_view from, std::string_view to) {
  if (numbers_) {
    const Vertex tail = plain_number(from);
    const Vertex head = plain_number(to);
    highest_ = std::max({highest_, tail, head});
    if (highest_ < max_file_vertices) return {tail, head};
    numbers_ = false;
    draft_.name_edge_ends();
  }
  return {draft_.named_vertex(from), draft_.named_vertex(to)};
}

void EndpointNames::finish() {
  // A bit for each number must not take more memory than the edges do.
  if (numbers_ && highest_ / word_bits < draft_.edges.size()) return rank_numbers();
  if (numbers_) draft_.name_edge_ends();
  draft_.finish_names();
}

void EndpointNames::rank_numbers() {
  struct Block {
    std::uint64_t occurs = 0;
    Vertex before = 0;
  };
  std::vector<Block> blocks(highest_ / word_bits + 1);
  const auto bit = [](Vertex number) { return std::uint64_t{1} << (number % word_bits); };
  Vertex lowest = highest_;
  for (const Edge<Exact>& edge : draft_.edges) {
    blocks[edge.from / word_bits].occurs |= bit(edge.from);
    blocks[edge.to / word_bits].occurs |= bit(edge.to);
    lowest = std::min({lowest, edge.from, edge.to});
  }
  Vertex count = 0;
  for (Block& block : blocks)
    block.before = std::exchange(count, count + std::popcount(block.occurs));

  if (count == highest_ - lowest + 1) {
    draft_.number_vertices(lowest, count);
  } else {
    draft_.names.reserve(count);
    for (Vertex number = lowest; number <= highest_; ++number) {
      if ((blocks[number / word_bits].occurs & bit(number)) != 0)
        draft_.names.add(std::to_string(number));
    }
    for (Edge<Exact>& edge : draft_.edges) {
      for (Vertex* end : {&edge.from, &edge.to}) {
        const Block& block = blocks[*end / word_bits];
        *end = block.before + std::popcount(block.occurs & (bit(*end) - 1));
      }
    }
  }
  draft_.source = draft_.edges.front().from;
}

}  // namespace pathproof::detail
