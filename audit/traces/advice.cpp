#include <pathproof/audit/traces/advice.hpp>
#include <pathproof/model/text/text.hpp>

#include <fmt/format.h>

namespace pathproof::detail {
namespace {

std::string quotation(const TracedRun& run, const std::vector<std::size_t>& cited) {
  const std::size_t last = std::ranges::max(cited);
  std::vector<std::string> rows;
  const auto quote = [&](TraceLine& line) {
    if (std::ranges::count(cited, line.number()) > 0) {
      rows.push_back(
          fmt::format("{:>{}}: {}", line.number(), std::to_string(last).size(), line.shown()));
    }
    line.skip();
  };
  if (last > 0) run.for_each_line(quote, last);
  return join(rows, "\n");
}

bool has_whole_weights(const Graph<Exact>& graph) {
  for (Vertex tail = 0; tail < graph.vertex_count(); ++tail) {
    for (const Arc<Exact>& arc : graph.out(tail)) {
      if (arc.weight != arc.weight.floor()) return false;
    }
  }
  return true;
}

bool is_nearly_whole(std::string_view word) try {
  if (word.find_first_of(".eE") == std::string_view::npos) return false;
  const Exact number = Exact::parse(word);
  const Exact excess = number - number.floor();
  return excess != Exact{} && excess < Exact(1, 100);
} catch (const std::invalid_argument&) {
  return false;
}

}  // namespace

std::string line_text(std::size_t number) {
  return number > 0 ? fmt::format("line {} of its trace", number) : "the end of its trace";
}

void add_departure(const TracedRun& run, const Departure& departure, std::vector<std::size_t> cited,
                   std::vector<Explanation::Line>& lines) {
  if (!departure.what.empty())
    lines.push_back({"cause", fmt::format("at {}, {}", line_text(departure.line), departure.what)});
  cited.push_back(departure.line);
  if (std::string quoted = quotation(run, cited); !quoted.empty())
    lines.push_back({"trace", std::move(quoted)});
  for (const Place& place : departure.places)
    lines.push_back({&place == departure.places.data() ? "look at" : "or at", place.text()});
}

void add_rounding_hint(const TracedRun& run, std::size_t last,
                       std::vector<Explanation::Line>& lines) {
  std::string_view found;
  run.for_each_line(
      [&](TraceLine& line) {
        while (found.empty() && line.has_more()) {
          if (const std::string_view word = line.field(""); is_nearly_whole(word)) found = word;
        }
        line.skip();
      },
      last);
  if (found.empty() || !has_whole_weights(run.graph())) return;
  lines.push_back(
      {"hint", fmt::format("every weight is whole, and its trace has the number {:.30}. If it adds "
                           "tiny amounts to break ties, round them off in the trace",
                           found)});
}

void add_symbols(const TracedPaper& paper, std::vector<Explanation::Line>& lines) {
  std::vector<std::string> used;
  for (const Symbol& symbol : paper.symbols) {
    const auto has_it = [&](const Explanation::Line& line) {
      return line.text.find(symbol.cue) != std::string::npos;
    };
    if (!symbol.cue.empty() && std::ranges::any_of(lines, has_it))
      used.push_back(fmt::format("{}: {}", symbol.name, symbol.meaning));
  }
  if (!used.empty()) lines.push_back({"symbols", join(used, " ")});
}

}  // namespace pathproof::detail
