cmake_minimum_required(VERSION 3.25)
project(pathproof VERSION 0.1.0 LANGUAGES CXX)

option(PATHPROOF_TOOLS "Build the claims and the program, not only the solvers" ON)
include(CMakeDependentOption)
cmake_dependent_option(PATHPROOF_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL} PATHPROOF_TOOLS OFF)
option(PATHPROOF_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(PATHPROOF_FUZZ "Build for libFuzzer, which needs Clang" OFF)

include(cmake/toolchain.cmake)
include(cmake/units.cmake)
include(cmake/layers.cmake)
include(cmake/build_digest.cmake)
include(cmake/paper/embed_files.cmake)
include(cmake/paper/mutant.cmake)
include(cmake/install.cmake)

# Newer versions of CMake leave it to Boost to describe itself.
if(POLICY CMP0167)
  cmake_policy(SET CMP0167 NEW)
endif()
find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)

pathproof_layer(model USES $<BUILD_INTERFACE:Boost::headers> fmt::fmt)
pathproof_layer(solvers USES pathproof::model)
if(NOT PATHPROOF_TOOLS)
  pathproof_install()
  return()
endif()

find_package(CLI11 REQUIRED)
find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(PATHPROOF_UTF8PROC REQUIRED IMPORTED_TARGET libutf8proc)
pkg_check_modules(PATHPROOF_Z3 REQUIRED IMPORTED_TARGET z3)

pathproof_layer(formats
  USES pathproof::model EXPAT::EXPAT Iconv::Iconv ZLIB::ZLIB PkgConfig::PATHPROOF_UTF8PROC
       $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
pathproof_layer(oracles USES pathproof::model)
pathproof_layer(generators USES pathproof::model rapidcheck)
pathproof_layer(explorer FOLDER proofs/explorer USES pathproof::model)
pathproof_layer(audit
  USES pathproof::solvers pathproof::oracles pathproof::generators pathproof::formats
       pathproof::explorer $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> Threads::Threads)
pathproof_layer(prover FOLDER proofs/prover USES pathproof::audit PkgConfig::PATHPROOF_Z3)
set(checks_of_users_solvers "properties/([a-z_0-9]+/)?library")
pathproof_layer(properties EXCLUDE ${checks_of_users_solvers} USES pathproof::prover)
pathproof_layer(gate EXCLUDE gate/faulty gate/own_solver_main.cpp USES pathproof::properties)
pathproof_layer(testing FOLDER properties ONLY ${checks_of_users_solvers} USES pathproof::properties)
pathproof_layer(cli EXCLUDE cli/main.cpp cli/gate_main.cpp cli/mutants
  USES pathproof::gate $<BUILD_INTERFACE:CLI11::CLI11>)
pathproof_layer(mutants FOLDER cli/mutants USES pathproof::cli)
pathproof_embed_build_digest(pathproof_audit)
pathproof_embed_files(pathproof_properties FUNCTION specifications_in TYPE Specification
  HEADER properties/specification_files.hpp FOLDER proofs/specs PATTERNS *.spec)
pathproof_embed_files(pathproof_prover FUNCTION theory_files_in TYPE Specification
  HEADER proofs/prover/any_size/files.hpp FOLDER proofs PATTERNS theory/*.spec)
pathproof_embed_files(pathproof_unit_gate_commands
  FUNCTION adapter_files_in TYPE AdapterFile
  HEADER cli/adapter_files.hpp FOLDER examples/adapters PATTERNS *.py *.?pp *.rs *.go *.java *.mjs)
include(cmake/papers.cmake)

# What a user's own paper links.
add_library(pathproof_paper INTERFACE)
add_library(pathproof::paper ALIAS pathproof_paper)
target_link_libraries(pathproof_paper INTERFACE pathproof::mutants pathproof::cli pathproof::testing)

add_executable(pathproof cli/main.cpp)
target_link_libraries(pathproof PRIVATE pathproof::cli)
pathproof_install()

# The gate without the papers' suites and provers, for a quick first verdict.
get_property(gate_objects GLOBAL PROPERTY pathproof_gate_objects)
add_library(pathproof_gate_alone STATIC EXCLUDE_FROM_ALL ${gate_objects}
            ${PROJECT_BINARY_DIR}/traced_papers.cpp)
target_include_directories(pathproof_gate_alone PUBLIC ${PATHPROOF_INCLUDE_DIR})
target_link_libraries(pathproof_gate_alone PUBLIC
  EXPAT::EXPAT fmt::fmt Iconv::Iconv PkgConfig::PATHPROOF_UTF8PROC Threads::Threads ZLIB::ZLIB)
add_executable(pathproof-gate EXCLUDE_FROM_ALL cli/gate_main.cpp)
target_link_libraries(pathproof-gate PRIVATE pathproof_gate_alone)

if(PATHPROOF_TESTS OR PATHPROOF_FUZZ)
  include(cmake/fuzz.cmake)
endif()
if(PATHPROOF_TESTS)
  target_link_libraries(explorer_test PRIVATE PkgConfig::PATHPROOF_Z3)
  target_link_libraries(cli_test PRIVATE pathproof::testing)
  # The longest start first, so that no core is left with one at the end.
  set_tests_properties(cli properties PROPERTIES COST 100)
  if(PATHPROOF_SANITIZE)
    # These spend minutes on large samples, or inside the provers. The same code runs in other tests.
    string(JOIN : slow_properties StatisticalClaims.* Claims/EachClaim.* Claims.EachInvariant*
           Claims.MakeFewEnoughIntervals* Specifications.Z3AndCvc5* Slips.* CountClaims.*
           BoundedProofs.GiveTheSameResults*)
    string(JOIN : slow_commands Claims.EveryBoundedClaim* Claims.AWholeAudit* Init.TheCheapAdapters*
           *.BlocksThatSortToSelect* *.SlipsBreakTheirLemmas Claims.TheNumberOfJobs* Solve.RealGraphs*)
    set_property(TEST properties APPEND PROPERTY ENVIRONMENT "GTEST_FILTER=-${slow_properties}")
    set_property(TEST cli APPEND PROPERTY ENVIRONMENT "GTEST_FILTER=-${slow_commands}")
    # Every suite and experiment, on too few cases to decide some claims.
    add_test(NAME short-audit COMMAND sh -c [["$0" audit --effort quick --cases 50 --seed 1 --jobs 1 || [ $? = 3 ] ]]
                                      $<TARGET_FILE:pathproof>)
    set_tests_properties(short-audit PROPERTIES COST 100)
  endif()
  include(cmake/examples.cmake)
  include(cmake/gate.cmake)
  include(cmake/shipped.cmake)
  include(cmake/mutants.cmake)
  include(cmake/benchmarks.cmake)
  add_test(NAME soak COMMAND ${PROJECT_SOURCE_DIR}/cli/tests/soak_test.sh $<TARGET_FILE:pathproof>)
  add_test(NAME shards COMMAND ${PROJECT_SOURCE_DIR}/cli/tests/shards_test.sh $<TARGET_FILE:pathproof>)
  add_test(NAME parallel-recipe
           COMMAND ${PROJECT_SOURCE_DIR}/cli/tests/parallel_recipe_test.sh $<TARGET_FILE:pathproof>)
  # Debian's own Python is the one that has its packages.
  add_test(NAME real_writers COMMAND /usr/bin/python3 -B ${PROJECT_SOURCE_DIR}/formats/real_writers_test.py
                                     $<TARGET_FILE:pathproof>)
  # The manual's commands. Other tests run the same code under the sanitizers.
  if(NOT PATHPROOF_SANITIZE)
    add_test(NAME manual COMMAND python3 -B ${PROJECT_SOURCE_DIR}/docs/manual_test.py
                                 $<TARGET_FILE:pathproof>)
  endif()
  include(cmake/reports.cmake)
  include(cmake/figures.cmake)
endif()
