# One static library and one test program for each layer of the tree.

# Includes read <pathproof/solvers/...> although the folders sit at the top of the tree.
set(PATHPROOF_INCLUDE_DIR ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${PATHPROOF_INCLUDE_DIR}/pathproof)
foreach(folder model formats solvers oracles generators audit properties proofs gate cli)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PATHPROOF_INCLUDE_DIR}/pathproof/${folder}
       SYMBOLIC)
endforeach()

if(PATHPROOF_TESTS)
  enable_testing()
  find_package(GTest REQUIRED)
  add_custom_target(pathproof_tests)
endif()

# Most of a test's compile time goes in parsing the same headers. The first test program compiles
# them, and the others, which have its flags, reuse them.
function(pathproof_precompile_for_tests target)
  get_property(owner GLOBAL PROPERTY pathproof_precompiled)
  if(owner)
    target_precompile_headers(${target} REUSE_FROM ${owner})
    return()
  endif()
  set_property(GLOBAL PROPERTY pathproof_precompiled ${target})
  target_precompile_headers(${target} PRIVATE
    <algorithm> <array> <chrono> <cmath> <filesystem> <functional> <map> <memory> <numeric>
    <optional> <ranges> <set> <span> <sstream> <string> <vector> <fmt/format.h> <gmock/gmock.h>)
endfunction()

# pathproof_layer(NAME [FOLDER dir] [ONLY path] [EXCLUDE path...] [USES target...])
# Makes pathproof::NAME from the folder's sources, and NAME_test from its *_test.cpp files.
function(pathproof_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "FOLDER;ONLY" "EXCLUDE;USES")
  if(NOT layer_FOLDER)
    set(layer_FOLDER ${name})
  endif()
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${layer_FOLDER}/*.cpp)
  list(FILTER sources INCLUDE REGEX "^${layer_ONLY}")
  foreach(path IN LISTS layer_EXCLUDE)
    list(FILTER sources EXCLUDE REGEX "^${path}")
  endforeach()
  set(tests ${sources})
  list(FILTER tests INCLUDE REGEX "_test\\.cpp$")
  list(FILTER sources EXCLUDE REGEX "_(test|bench|fuzz)\\.cpp$")

  if(sources)
    add_library(pathproof_${name} STATIC)
    set(scope PUBLIC)
  else()
    add_library(pathproof_${name} INTERFACE)
    set(scope INTERFACE)
  endif()
  add_library(pathproof::${name} ALIAS pathproof_${name})
  target_include_directories(pathproof_${name} ${scope} $<BUILD_INTERFACE:${PATHPROOF_INCLUDE_DIR}>)
  target_compile_features(pathproof_${name} ${scope} cxx_std_20)
  target_link_libraries(pathproof_${name} ${scope} ${layer_USES})
  if(sources)
    pathproof_compile(pathproof_${name} ${sources})
  endif()

  if(PATHPROOF_TESTS AND tests)
    add_executable(${name}_test EXCLUDE_FROM_ALL ${tests})
    # A test may check its subject with the oracles, on generated graphs and on files.
    target_link_libraries(${name}_test PRIVATE pathproof::${name} pathproof::oracles
                          pathproof::solvers pathproof::generators pathproof::formats
                          GTest::gmock GTest::gtest_main)
    # Optimising GoogleTest's macros takes far longer than it saves.
    target_compile_options(${name}_test PRIVATE -O0)
    pathproof_precompile_for_tests(${name}_test)
    add_dependencies(pathproof_tests ${name}_test)
    add_test(NAME ${name} COMMAND ${name}_test --gtest_brief=1
             WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)
  endif()
endfunction()
