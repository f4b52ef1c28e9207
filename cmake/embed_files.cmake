# Builds text files of the tree into the program.

# pathproof_embed_files(TARGET FUNCTION name TYPE type HEADER path FOLDER path PATTERNS glob...)
# Adds to TARGET a source that defines what HEADER declares in pathproof::detail:
#   std::vector<TYPE> FUNCTION(std::string_view folder)
# It returns {path in the tree, text} for each file in that subfolder of FOLDER, in order of name.
function(pathproof_embed_files target)
  cmake_parse_arguments(PARSE_ARGV 1 embed "" "FUNCTION;TYPE;HEADER;FOLDER" PATTERNS)
  list(TRANSFORM embed_PATTERNS PREPEND ${PROJECT_SOURCE_DIR}/${embed_FOLDER}/)
  file(GLOB_RECURSE paths CONFIGURE_DEPENDS ${embed_PATTERNS})
  list(SORT paths)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${paths})

  set(entries "")
  foreach(path IN LISTS paths)
    file(READ ${path} text)
    cmake_path(RELATIVE_PATH path BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    string(APPEND entries "      {\"${path}\", R\"embedded(${text})embedded\"},\n")
  endforeach()

  set(source ${PROJECT_BINARY_DIR}/embedded_${embed_FUNCTION}.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
// Generated from @embed_FOLDER@/ by cmake/embed_files.cmake.
#include <pathproof/@embed_HEADER@>

namespace pathproof::detail {

std::vector<@embed_TYPE@> @embed_FUNCTION@(std::string_view folder) {
  static constexpr std::pair<std::string_view, std::string_view> all[] = {
@entries@  };
  const std::string prefix = std::string("@embed_FOLDER@/").append(folder).append("/");
  std::vector<@embed_TYPE@> found;
  for (const auto& [file, text] : all) {
    if (file.starts_with(prefix)) found.push_back({std::string(file), std::string(text)});
  }
  return found;
}

}  // namespace pathproof::detail
]])
  target_sources(${target} PRIVATE ${source})
endfunction()
