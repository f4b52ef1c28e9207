# Builds the SMT-LIB files in proofs/specs/ into the program.

# pathproof_embed_specifications(TARGET)
# Adds to TARGET a source that defines specifications_in().
function(pathproof_embed_specifications target)
  file(GLOB_RECURSE paths CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/proofs/specs/*.smt2)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${paths})

  set(entries "")
  foreach(path IN LISTS paths)
    file(READ ${path} text)
    cmake_path(RELATIVE_PATH path BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    string(APPEND entries "      {\"${path}\", R\"smt(${text})smt\"},\n")
  endforeach()

  set(source ${PROJECT_BINARY_DIR}/embedded_specifications.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
// Generated from the SMT-LIB files by cmake/embed_specifications.cmake.
#include <pathproof/properties/specification_files.hpp>

std::vector<pathproof::Specification> pathproof::detail::specifications_in(std::string_view folder) {
  static constexpr std::pair<std::string_view, std::string_view> all[] = {
@entries@  };
  const std::string prefix = std::string("proofs/specs/").append(folder).append("/");
  std::vector<Specification> found;
  for (const auto& [file, text] : all) {
    if (file.starts_with(prefix)) found.push_back({std::string(file), std::string(text)});
  }
  return found;
}
]])
  target_sources(${target} PRIVATE ${source})
endfunction()
