# A libFuzzer program NAME_fuzz for every NAME_fuzz.cpp. `./run fuzz` builds them, with Clang.

file(GLOB_RECURSE fuzzers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     formats/*_fuzz.cpp audit/*_fuzz.cpp gate/*_fuzz.cpp cli/*_fuzz.cpp)

if(NOT PATHPROOF_FUZZ)
  # Never built: it gives clang-tidy their compile commands.
  add_library(pathproof_fuzzers OBJECT EXCLUDE_FROM_ALL ${fuzzers})
  target_link_libraries(pathproof_fuzzers PRIVATE pathproof::gate)
  return()
endif()

# The sources of the headers that the files include, and so on from those. The whole layers, with
# their solvers, take several times as long to build. Those of model/ and formats/ are all linked.
function(pathproof_sources_behind result)
  set(pending ${ARGN})
  set(seen ${ARGN})
  while(pending)
    list(POP_FRONT pending file)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    file(STRINGS ${PROJECT_SOURCE_DIR}/${file} includes REGEX "^#include <pathproof/")
    list(FILTER includes EXCLUDE REGEX "<pathproof/(model|formats)/")
    list(TRANSFORM includes REPLACE ".*<pathproof/(.*)\\.hpp>.*" "\\1")
    foreach(stem IN LISTS includes)
      foreach(next ${stem}.hpp ${stem}.cpp)
        if(EXISTS ${PROJECT_SOURCE_DIR}/${next} AND NOT next IN_LIST seen)
          list(APPEND pending ${next})
          list(APPEND seen ${next})
        endif()
      endforeach()
    endforeach()
  endwhile()
  list(FILTER seen EXCLUDE REGEX "(\\.hpp|_fuzz\\.cpp)$")
  set(${result} ${seen} PARENT_SCOPE)
endfunction()

# No header is named after the judges of traces, or the lemmas that they apply.
file(GLOB judges CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     gate/traces/dijkstra.cpp gate/traces/bundle.cpp gate/traces/forward_backward.cpp
     gate/traces/judged_run.cpp gate/traces/bmssp/paper.cpp properties/bmssp/*_lemmas.cpp
     properties/bmssp/recursion_tree.cpp properties/classical/invariants.cpp)
pathproof_sources_behind(sources ${fuzzers} ${judges})
list(FILTER sources EXCLUDE REGEX "^solvers/")
add_library(pathproof_fuzzed STATIC ${sources} ${PROJECT_BINARY_DIR}/this_build.cpp)
target_link_libraries(pathproof_fuzzed
  PUBLIC pathproof::formats nlohmann_json::nlohmann_json rapidcheck Threads::Threads)

foreach(source IN LISTS fuzzers)
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  if(source MATCHES "^formats/")
    target_link_libraries(${name} PRIVATE pathproof::formats)
  else()
    target_link_libraries(${name} PRIVATE pathproof_fuzzed)
  endif()
endforeach()
