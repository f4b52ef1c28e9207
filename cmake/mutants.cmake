# The mutants of our own papers. To save time, each recompiles only the sources that it changes.

add_library(pathproof_mutant_main OBJECT EXCLUDE_FROM_ALL cli/main.cpp)
target_link_libraries(pathproof_mutant_main PUBLIC pathproof::mutants)
set_property(TARGET pathproof_mutant_main PROPERTY EXPORT_COMPILE_COMMANDS OFF)
# Makes every edited copy and compiles none, to see at once that each edit still applies.
add_custom_target(mutant_edits)
add_dependencies(pathproof_tests mutant_edits)

# mutant(NAME FILE OLD NEW [SUBJECT name] [ALSO source...] [SAMPLE] [HARMLESS] [AT place...]
#        [CAUGHT_BY claim...])
#
# OLD must occur exactly once in FILE. `mutant_subject` and `mutant_sources` give the default
# subject, and the sources that instantiate the edited code; ALSO adds to those. Each such source must
# be a unit by itself (units.cmake). Each claim after CAUGHT_BY must catch the mutant. A HARMLESS one
# must give right distances, and pass `prove`. CI runs each SAMPLE. AT says where the edit lies in
# the paper, as "PART" or "PART:LINE" of a Place (audit/traces/place.hpp), to score the gate's blame.
function(mutant name file old new)
  cmake_parse_arguments(PARSE_ARGV 4 mutant "SAMPLE;HARMLESS" SUBJECT "ALSO;AT;CAUGHT_BY")
  if(NOT mutant_SUBJECT)
    set(mutant_SUBJECT ${mutant_subject})
  endif()
  set(folder ${PROJECT_BINARY_DIR}/mutants/edits/${name})
  pathproof_edited_copy(${folder}/pathproof/${file} ${file} "${old}" "${new}")
  add_custom_target(edit-${name} DEPENDS ${folder}/pathproof/${file})
  add_dependencies(mutant_edits edit-${name})

  if(NOT mutant_CAUGHT_BY AND NOT mutant_HARMLESS)
    message(FATAL_ERROR "${name} needs CAUGHT_BY or HARMLESS")
  endif()
  list(JOIN mutant_AT "|" places)
  string(TOLOWER ${mutant_HARMLESS} harmless)
  set(in_proofs false)
  if(mutant_ALSO MATCHES /proofs.cpp)
    set(in_proofs true)
  elseif(mutant_HARMLESS)
    message(FATAL_ERROR "${name} is HARMLESS, so ALSO must name its paper's proofs.cpp")
  endif()
  foreach(source IN LISTS mutant_sources mutant_ALSO)
    pathproof_unit_of(${source} unit)
    get_property(together GLOBAL PROPERTY pathproof_sources_of_${unit})
    if(NOT together STREQUAL source)
      message(FATAL_ERROR "${name} replaces ${source}, so give that a unit of its own in units.cmake")
    endif()
  endforeach()
  # These objects come before the libraries, so the linker takes them in place of the real ones.
  set(target mutant-${name})
  pathproof_mutant_program(${target} ${name} ${PROJECT_BINARY_DIR}/mutants ${mutant_SUBJECT} "${mutant_CAUGHT_BY}"
    ".harmless = ${harmless}" ".in_proofs = ${in_proofs}" ".places = \"${places}\"")
  target_sources(${target} PRIVATE ${mutant_sources} ${mutant_ALSO})
  add_dependencies(${target} edit-${name})
  target_include_directories(${target} BEFORE PRIVATE ${folder})
  target_link_libraries(${target} PRIVATE pathproof_mutant_main pathproof::mutants)
  target_compile_options(${target} PRIVATE -O1)
  set_property(GLOBAL APPEND PROPERTY pathproof_mutants ${name})
  set_property(GLOBAL APPEND PROPERTY pathproof_mutant_claims ${mutant_CAUGHT_BY})

  # A mutant's memory errors are the point of it, so sanitizer builds run none.
  if(mutant_SAMPLE AND NOT PATHPROOF_SANITIZE)
    add_dependencies(pathproof_tests ${target})
    add_test(NAME ${target} COMMAND ${target})
  endif()
endfunction()

foreach(paper IN LISTS pathproof_papers)
  include(properties/${paper}/mutants.cmake)
endforeach()

get_property(names GLOBAL PROPERTY pathproof_mutants)
list(JOIN names "\n" names)
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/mutants/names.txt CONTENT "${names}\n")

# A test sees to it that every invariant is named by some mutant.
get_property(claims GLOBAL PROPERTY pathproof_mutant_claims)
list(JOIN claims " " claims)
set_source_files_properties(properties/claims_test.cpp PROPERTIES
  COMPILE_DEFINITIONS "PATHPROOF_MUTANT_CLAIMS=\" ${claims} \"")
