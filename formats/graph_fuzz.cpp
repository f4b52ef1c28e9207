// Any bytes, given as a graph, are refused or hold a sound one, and a format that an error offers
// reads them.
// Seeds: formats/seeds/graphs
#include <pathproof/formats/fuzzing.hpp>
#include <pathproof/formats/read_graph.hpp>
#include <pathproof/model/errors.hpp>

namespace pathproof::detail {
namespace {

void check_sound(const GraphFile& file) {
  const Vertex n = file.graph.vertex_count;
  require(n == file.names.size() && file.source < n, "the source is a vertex");
  for (const auto& [from, to, weight] : file.graph.edges) {
    require(from < n && to < n && !weight.is_negative(), "every edge is one of the graph");
    require(file.names.find(file.names[to]) == to, "a vertex is found by its name");
  }
  require(is_one_printable_line(file.summary), "the summary is one printable line");
}

// Returns the error, if there is one.
std::string check_reading(const std::string& path, const ReadOptions& options) {
  try {
    check_sound(read_graph(path, options));
    return "";
  } catch (const InputError& error) {
    require(std::string_view(error.what()).starts_with(path), "an error names the file");
    require(is_one_printable_line(error.what()), "an error is one printable line");
    return error.what();
  }
}

void check(const std::string& path, std::size_t size) {
  static const std::vector<std::string> formats = format_names();
  const std::string error = check_reading(path, {});
  const bool ambiguous =
      error.starts_with(path) && error.find(": the file is ambiguous") == error.find(':');
  for (const std::string& format : ambiguous ? formats : std::vector<std::string>()) {
    if (error.find("--format " + format) == std::string::npos) continue;
    require(check_reading(path, {.format = format}).empty(), "each reading on offer works");
  }
  // The size picks the options, so that a seed is an ordinary file.
  const ReadOptions others[] = {{.undirected = true, .no_edge = "1"},
                                {.weight = "none"},
                                {.missing_weight = "2", .decimal_mark = ','},
                                {.node_id = "position"},
                                {.source = "2", .weight = "4", .from = "2", .to = "3"}};
  const std::size_t choice = size % (formats.size() + std::size(others));
  check_reading(path, choice < formats.size() ? ReadOptions{.format = formats[choice]}
                                              : others[choice - formats.size()]);
}

}  // namespace
}  // namespace pathproof::detail

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  pathproof::detail::check(pathproof::detail::file_holding(data, size), size);
  return 0;
}
