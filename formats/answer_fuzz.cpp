// Any bytes, given as an answer, are refused or hold one for just the graph's vertices.
// Seeds: formats/seeds/answers
#include <pathproof/formats/fuzzing.hpp>
#include <pathproof/formats/read_answer.hpp>
#include <pathproof/model/errors.hpp>

namespace pathproof::detail {
namespace {

constexpr Vertex vertex_count = 3;

void check(const std::string& path, const VertexNames& names, const AnswerOptions& options) {
  Answer answer;
  try {
    answer = read_answer(path, names, options);
  } catch (const InputError& error) {
    require(std::string_view(error.what()).starts_with(path), "an error names the file");
    require(is_one_printable_line(error.what()), "an error is one printable line");
    return;
  }
  const auto& [distance, parent] = answer.paths;
  require(distance.size() == vertex_count && (parent.empty() || parent.size() == vertex_count),
          "there is an entry for each vertex");
  for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
    require(parent.empty() || parent[vertex] < vertex_count || parent[vertex] == no_vertex,
            "a parent is a vertex");
    if (!distance[vertex]) continue;
    require(answer.listed[vertex], "only a listed vertex has a distance");
    require(!answer.as_written(vertex).empty() && is_one_printable_line(answer.as_written(vertex)),
            "a distance can be quoted");
  }
}

}  // namespace
}  // namespace pathproof::detail

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace pathproof::detail;
  const std::string path = file_holding(data, size);
  check(path, VertexNames(1, vertex_count), {});
  VertexNames names;
  for (const char* name : {"a", "#b", "c\td"}) names.add(name);
  check(path, names, {.infinity = "99"});
  return 0;
}
