# Builds the SMT-LIB files in proofs/specs/ into the program, and tests each under plain z3.

# pathproof_embed_specifications(TARGET)
# Adds to TARGET a source that defines specifications_in().
function(pathproof_embed_specifications target)
  file(GLOB_RECURSE paths CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/proofs/specs/*.smt2)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${paths})

  set(entries "")
  foreach(path IN LISTS paths)
    cmake_path(GET path FILENAME file)
    if(PATHPROOF_TESTS)
      pathproof_test_specification(${file} ${path})
    endif()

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

# z3 exits with 0 whatever it answers, so each answer is compared with the line echoed before it.
function(pathproof_test_specification name path)
  add_test(NAME ${name} COMMAND z3 -T:120 ${path})
  set_tests_properties(${name} PROPERTIES FAIL_REGULAR_EXPRESSION
    "expect unsat:[^\n]*\nsat;expect sat:[^\n]*\nunsat;(^|\n)(unknown|timeout|unsupported|\\(error)")
endfunction()
