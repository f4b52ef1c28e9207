# Builds text files into a program.

# pathproof_embedded_entries(RESULT FOLDER PATTERN...)
# Sets RESULT to C++ that lists {path in the source folder, text} for those files, in order of name.
function(pathproof_embedded_entries result folder)
  list(TRANSFORM ARGN PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/)
  file(GLOB_RECURSE paths CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${ARGN})
  if(NOT paths)
    message(FATAL_ERROR "No file matches ${ARGN}")
  endif()
  list(SORT paths)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${paths})

  set(entries "")
  foreach(path IN LISTS paths)
    file(READ ${CMAKE_CURRENT_SOURCE_DIR}/${path} text)
    cmake_path(NORMAL_PATH path)
    string(APPEND entries "      {\"${path}\", R\"embedded(${text})embedded\"},\n")
  endforeach()
  set(${result} "${entries}" PARENT_SCOPE)
endfunction()

# pathproof_embed_specifications(PROGRAM FOLDER)
# Public. Defines pathproof::embedded_specifications() in PROGRAM, from the folder's *.spec files.
function(pathproof_embed_specifications program folder)
  pathproof_embedded_entries(entries ${folder} *.spec)
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${program}-specifications.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
// Generated from @folder@/ by pathproof_embed_specifications.
#include <pathproof/audit/paper.hpp>

namespace pathproof {

std::vector<Specification> embedded_specifications() {
  return {
@entries@  };
}

}  // namespace pathproof
]])
  target_sources(${program} PRIVATE ${source})
endfunction()

# pathproof_embed_files(TARGET FUNCTION name TYPE type HEADER path FOLDER path PATTERNS glob...)
# Adds to TARGET a source that defines what HEADER declares in pathproof::detail:
#   std::vector<TYPE> FUNCTION(std::string_view folder)
# It returns the entries of that subfolder of FOLDER.
function(pathproof_embed_files target)
  cmake_parse_arguments(PARSE_ARGV 1 embed "" "FUNCTION;TYPE;HEADER;FOLDER" PATTERNS)
  pathproof_embedded_entries(entries ${embed_FOLDER} ${embed_PATTERNS})
  set(source ${PROJECT_BINARY_DIR}/embedded_${embed_FUNCTION}.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
// Generated from @embed_FOLDER@/ by pathproof_embed_files.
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
