# A mutant is a program of its own: a paper's, with one edit to the real source.

include(${CMAKE_CURRENT_LIST_DIR}/edited_copy.cmake)

# pathproof_mutant_program(TARGET NAME FOLDER SUBJECT CLAIMS [FIELD...])
# Makes FOLDER/bin/NAME. The caller adds its sources. Each FIELD is C++ for cli/mutants/mutant.hpp.
function(pathproof_mutant_program target name folder subject claims)
  list(JOIN claims " " claims)
  list(JOIN ARGN ", " fields)
  set(source ${folder}/edits/${name}/mutant.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
#include <pathproof/cli/mutants/mutant.hpp>
const bool is_a_mutant = pathproof::detail::become_mutant(
    {.name = "@name@", .subject = "@subject@", .claims = "@claims@", @fields@});
]])
  add_executable(${target} EXCLUDE_FROM_ALL ${source})
  # An edit may well leave a variable unused.
  target_compile_options(${target} PRIVATE -w)
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${folder}/bin EXPORT_COMPILE_COMMANDS OFF)
endfunction()

# Fills COPY with links to the C++ files of the present folder, but for EDITED. An include in quotes
# is looked for beside its file, so only a whole copy makes every source see the edit.
function(pathproof_link_sources copy edited)
  set(patterns c cc cpp cxx h hh hpp hxx inc inl ipp tpp)
  list(TRANSFORM patterns PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/*.)
  file(GLOB_RECURSE paths RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
  file(GLOB_RECURSE caches RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/CMakeCache.txt)
  file(RELATIVE_PATH builds ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_BINARY_DIR})
  foreach(cache IN LISTS caches)
    cmake_path(GET cache PARENT_PATH build)
    list(APPEND builds ${build})
  endforeach()
  foreach(path IN LISTS paths)
    set(is_built FALSE)
    foreach(build IN LISTS builds)
      if(NOT is_built)
        cmake_path(IS_PREFIX build ${path} is_built)
      endif()
    endforeach()
    if(NOT is_built AND NOT path STREQUAL edited)
      cmake_path(GET path PARENT_PATH parent)
      file(MAKE_DIRECTORY ${copy}/${parent})
      file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${path} ${copy}/${path} SYMBOLIC)
    endif()
  endforeach()
  # It was a link while the mutant edited another file.
  if(IS_SYMLINK ${copy}/${edited})
    file(REMOVE ${copy}/${edited})
  endif()
endfunction()

# Sets RESULT to the paths, with those of the present folder moved to COPY.
function(pathproof_paths_in_copy result copy)
  set(moved "")
  foreach(path IN LISTS ARGN)
    if(NOT path MATCHES "^\\$<")
      cmake_path(ABSOLUTE_PATH path NORMALIZE)
      file(RELATIVE_PATH relative ${CMAKE_CURRENT_SOURCE_DIR} ${path})
      cmake_path(IS_PREFIX CMAKE_BINARY_DIR ${path} is_built)
      if(NOT is_built AND NOT relative MATCHES "^\\.\\.")
        set(path ${copy}/${relative})
      endif()
    endif()
    list(APPEND moved ${path})
  endforeach()
  set(${result} ${moved} PARENT_SCOPE)
endfunction()

# pathproof_mutant(PROGRAM NAME FILE OLD NEW SUBJECT name CAUGHT_BY claim...)
# Public. See docs/mutants.md. The target PROGRAM-mutants builds and runs all of PROGRAM's.
function(pathproof_mutant program name file old new)
  cmake_parse_arguments(PARSE_ARGV 5 mutant "" SUBJECT CAUGHT_BY)
  if(NOT mutant_SUBJECT OR NOT mutant_CAUGHT_BY OR mutant_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "The mutant ${name} needs FILE OLD NEW SUBJECT name CAUGHT_BY claim...")
  endif()
  cmake_path(NORMAL_PATH file)
  if(IS_ABSOLUTE ${file} OR file MATCHES "^\\.\\." OR NOT EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${file})
    message(FATAL_ERROR "The mutant ${name} edits ${file}, which is no path within ${CMAKE_CURRENT_SOURCE_DIR}")
  endif()
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/mutants/${program})
  set(copy ${folder}/edits/${name}/source)
  set(target ${program}-mutant-${name})
  pathproof_link_sources(${copy} ${file})
  pathproof_edited_copy(${copy}/${file} ${file} "${old}" "${new}")
  pathproof_mutant_program(${target} ${name} ${folder} ${mutant_SUBJECT} "${mutant_CAUGHT_BY}" ".in_proofs = true")

  add_custom_target(${target}-edit DEPENDS ${copy}/${file})
  add_dependencies(${target} ${target}-edit)
  foreach(property SOURCES INCLUDE_DIRECTORIES)
    get_property(paths TARGET ${program} PROPERTY ${property})
    pathproof_paths_in_copy(paths ${copy} ${paths})
    set_property(TARGET ${target} APPEND PROPERTY ${property} ${paths})
  endforeach()
  foreach(property COMPILE_DEFINITIONS COMPILE_FEATURES COMPILE_OPTIONS LINK_LIBRARIES LINK_OPTIONS)
    get_property(values TARGET ${program} PROPERTY ${property})
    set_property(TARGET ${target} APPEND PROPERTY ${property} ${values})
  endforeach()

  set(all ${program}-mutants)
  if(NOT TARGET ${all})
    add_custom_target(${all} USES_TERMINAL COMMAND_EXPAND_LISTS VERBATIM
      COMMAND ${CMAKE_COMMAND} -E env REAL_PROGRAM=$<TARGET_FILE:${program}>
              "REAL_CLAIMS=$<JOIN:$<TARGET_PROPERTY:${all},claims>, >"
              bash ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/run_mutants.sh ${folder} $<TARGET_PROPERTY:${all},names>)
  endif()
  add_dependencies(${all} ${program} ${target})
  set_property(TARGET ${all} APPEND PROPERTY names ${name})
  set_property(TARGET ${all} APPEND PROPERTY claims ${mutant_CAUGHT_BY})
endfunction()
