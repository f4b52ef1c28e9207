#include <pathproof/gate/protocol/protocol.hpp>
#include <pathproof/model/text/text.hpp>
#include <pathproof/oracles/least_tuple_tree.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <charconv>

namespace pathproof::detail {
namespace {

void append_number(std::string& text, std::int64_t number, char after) {
  std::array<char, 24> digits{};
  char* end = std::to_chars(digits.begin(), digits.end() - 1, number).ptr;
  *end++ = after;
  text.append(digits.data(), end - digits.data());
}

// Exact::to_string works in big integers, which would take most of the time of a large case.
std::string decimal_text(const Exact& weight) {
  std::array<char, 64> digits{};
  const auto [end, error] =
      std::to_chars(digits.begin(), digits.end(), weight.to_double(), std::chars_format::fixed);
  if (error != std::errc{}) return weight.to_string();
  const std::string text(digits.data(), end);
  return std::isdigit(text[0]) != 0 && Exact::parse(text) == weight ? text : weight.to_string();
}

std::string header_text(Protocol protocol, const Case& input) {
  const Vertex n = input.graph.vertex_count;
  const std::size_t m = sent_edge_count(input);
  if (protocol == Protocol::dimacs) return fmt::format("p sp {} {}\n", n, m);
  if (protocol == Protocol::standard) return fmt::format("{} {} {}\n", n, m, input.source);
  if (!input.queries.empty()) return fmt::format("{} {} {}\n", n, m, input.queries.size());
  return fmt::format("{} {} {} {}\n", n, m, input.source, input.target.value());
}

void append_query(std::string& text, const Query& query) {
  if (!query.target) text += fmt::format("{} {} ", weight_text(query.bound), query.sources.size());
  for (const Vertex source : query.sources) append_number(text, source, ' ');
  if (query.target) append_number(text, *query.target, ' ');
  text.back() = '\n';
}

std::string distances_text(const Distances<Exact>& distances, const Query& query) {
  if (query.target) return weight_text(distances[*query.target]) + "\n";
  std::string text;
  for (const auto& distance : distances)
    text += (query.bound && distance > query.bound ? "inf" : weight_text(distance)) + " ";
  text.back() = '\n';
  return text;
}

std::string parents_text(const Contract& contract, const std::vector<Vertex>& parents) {
  std::string text;
  for (const Vertex parent : parents) {
    append_number(text, parent == no_vertex ? -1 : std::int64_t{parent} + contract.first_vertex(),
                  ' ');
  }
  text.back() = '\n';
  return text;
}

}  // namespace

void write_input(Protocol protocol, const Case& input,
                 const std::function<void(std::string_view)>& write) {
  constexpr std::size_t piece_bytes = 65'536;
  std::string text = header_text(protocol, input);
  const bool dimacs = protocol == Protocol::dimacs;
  const auto append_edge = [&](std::int64_t from, std::int64_t to, const Exact& weight) {
    if (dimacs) text += "a ";
    append_number(text, from + (dimacs ? 1 : 0), ' ');
    append_number(text, to + (dimacs ? 1 : 0), ' ');
    if (const auto whole = weight.to_int64()) {
      append_number(text, *whole, '\n');
    } else {
      text.append(decimal_text(weight)) += '\n';
    }
  };
  for (const auto& [from, to, weight] : input.graph.edges) {
    append_edge(from, to, weight);
    if (input.undirected && from != to) append_edge(to, from, weight);
    if (text.size() < piece_bytes) continue;
    write(text);
    text.clear();
  }
  for (const Query& query : input.queries) append_query(text, query);
  write(text);
}

std::string input_text(Protocol protocol, const Case& input) {
  // Enough for most lines. Growing by steps would fault in twice the memory.
  constexpr std::size_t bytes_a_line = 32;
  std::string text;
  text.reserve(bytes_a_line * (sent_edge_count(input) + 1));
  write_input(protocol, input, [&](std::string_view piece) { text += piece; });
  return text;
}

std::string input_text(Protocol protocol, std::span<const Case> batch) {
  std::string text;
  for (const Case& input : batch) text += input_text(protocol, input);
  return text;
}

std::string answer_text(const Contract& contract, const Case& input) {
  const Graph<Exact> graph = sent_graph(input);
  if (contract.has_queries()) {
    std::string text;
    for (const Query& query : input.queries)
      text += distances_text(least_tuple_tree(graph, query.sources).distance, query);
    return text;
  }
  const auto tree = least_tuple_tree(graph, input.source);
  if (!contract.asks_for_path()) {
    return distances_text(tree.distance, {}) +
           (contract.parents ? parents_text(contract, tree.parent) : "");
  }
  const Vertex target = input.target.value();
  if (!tree.distance[target]) return "-1\n";
  const std::vector<Vertex> path = tree.path_to(target);
  std::string text = fmt::format("{} {}\n", weight_text(tree.distance[target]), path.size() - 1);
  for (std::size_t i = 1; i < path.size(); ++i)
    text += fmt::format("{} {}\n", path[i - 1], path[i]);
  return text;
}

bool means_unreachable(std::string_view word) {
  const auto spells = [&](std::string_view name) {
    return std::ranges::equal(word, name, {}, [](unsigned char c) { return std::tolower(c); });
  };
  // As a program that keeps its distances in doubles prints them.
  if (word.starts_with("-1.")) return word.find_first_not_of('0', 3) == std::string_view::npos;
  if (word == "-1") return true;
  if (word.starts_with('+')) word.remove_prefix(1);
  return spells("inf") || spells("infinity");
}

std::size_t answer_length(const Contract& contract, const Case& input) {
  const std::size_t n = input.graph.vertex_count;
  if (contract.protocol == Protocol::pairs) return input.queries.size();
  if (contract.protocol == Protocol::bounded) return n * input.queries.size();
  return contract.parents ? 2 * n : n;
}

AnswerEnd::AnswerEnd(const Contract& contract, const Case& input)
    : path_(contract.asks_for_path()), wanted_(path_ ? 2 : answer_length(contract, input)) {}

bool AnswerEnd::operator()(std::string_view output) {
  for (std::string_view rest = output.substr(scanned_); words_ < wanted_;) {
    const std::string_view word = take_token(rest);
    // With nothing after it, the word may not be whole yet.
    if (rest.empty()) return false;
    scanned_ = output.size() - rest.size();
    ++words_;
    if (path_ && words_ == 1 && means_unreachable(word)) wanted_ = 1;
    if (path_ && words_ == 2) {
      Vertex hops = 0;
      std::from_chars(word.begin(), word.end(), hops);
      wanted_ += 2 * std::size_t{hops};
    }
  }
  return true;
}

}  // namespace pathproof::detail
