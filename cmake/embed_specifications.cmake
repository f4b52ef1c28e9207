# Builds the SMT-LIB files in proofs/ into the program, and tests each under plain z3.

# pathproof_embed_specifications(TARGET)
# Adds to TARGET a source that defines specifications(), from the files that name a claim.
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
    if(NOT text MATCHES "\n; claim: ([^\n]+)")
      continue()
    endif()
    set(claim ${CMAKE_MATCH_1})
    if(NOT text MATCHES "\n; subject: ([^\n]+)")
      message(FATAL_ERROR "${path} names a claim, but has no '; subject:' line")
    endif()
    string(APPEND entries
           "{\"proofs/${file}\", \"${claim}\", \"${CMAKE_MATCH_1}\", R\"smt(${text})smt\"},\n")
  endforeach()

  set(source ${PROJECT_BINARY_DIR}/embedded_specifications.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
// Generated from the SMT-LIB files by cmake/embed_specifications.cmake.
#include <pathproof/proofs/prover/specifications.hpp>

std::span<const pathproof::detail::Specification> pathproof::detail::specifications() {
  static constexpr Specification all[] = {
@entries@};
  return all;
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
