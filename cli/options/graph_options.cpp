#include <pathproof/cli/options/graph_options.hpp>
#include <pathproof/formats/text/name_text.hpp>
#include <pathproof/formats/text/words.hpp>
#include <pathproof/model/errors.hpp>

#include <fmt/format.h>

namespace pathproof::detail {

std::vector<Option> graph_options(ReadOptions& options) {
  return {
      text_option("--source", "V", "The source (default: the file's own, else its first vertex)",
                  options.source),
      flag("--undirected", "Take every edge in both directions", options.undirected),
      text_option("--format", "NAME", join(format_names(), ", ") + " (default: detected)",
                  options.format),
      text_option("--weight", "COLUMN", "The weights, by name or number; none for unit weights",
                  options.weight),
      text_option("--from", "COLUMN", "The column where edges start", options.from),
      text_option("--to", "COLUMN", "The column where edges end", options.to),
      text_option("--no-edge", "VALUE", "A weight that stands for no edge, such as inf",
                  options.no_edge),
      text_option("--missing-weight", "VALUE", "The weight of each edge that has none",
                  options.missing_weight),
      {"--decimal-mark", "MARK", "point or comma; the other then separates thousands",
       [&options](const std::string& mark) {
         if (!is_one_of(mark, {"point", "comma"}))
           throw InputError("--decimal-mark must be point or comma, not " + cited(mark));
         options.decimal_mark = mark == "point" ? '.' : ',';
       }},
      text_option("--node-id", "KEY", "In JSON, the key of a node that links give, or position",
                  options.node_id),
      flag("--allow-large", "Let a small file grow to a graph that takes much memory or time",
           options.allow_large),
  };
}

void refuse_reading_options(const ReadOptions& options) {
  if (options != ReadOptions{}) {
    throw InputError("the options for reading a graph need --graph FILE");
  }
}

GraphFile load_graph(const std::string& path, const ReadOptions& options) {
  try {
    GraphFile file = read_graph(path, options);
    fmt::print(stderr, "{}\n", file.summary);
    return file;
  } catch (const OutOfMemory& error) {
    fmt::print(stderr, "{}\n", error.what());
    throw;
  }
}

}  // namespace pathproof::detail
