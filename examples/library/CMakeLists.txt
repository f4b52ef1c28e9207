# A project of its own that uses pathproof, either installed or fetched. See docs/library.md.
cmake_minimum_required(VERSION 3.25)
project(library_example LANGUAGES CXX)

set(PATHPROOF_URL "" CACHE STRING "Fetch pathproof from this git URL; empty to use an installed one")
set(PATHPROOF_TAG main CACHE STRING "The branch, tag or commit to fetch")
option(WITH_TESTS "Test the solver; OFF needs neither Z3 nor RapidCheck" ON)

if(PATHPROOF_URL)
  include(FetchContent)
  set(PATHPROOF_TOOLS ${WITH_TESTS})
  FetchContent_Declare(pathproof GIT_REPOSITORY ${PATHPROOF_URL} GIT_TAG ${PATHPROOF_TAG})
  FetchContent_MakeAvailable(pathproof)
elseif(WITH_TESTS)
  find_package(pathproof 0.1 REQUIRED COMPONENTS testing)
else()
  find_package(pathproof 0.1 REQUIRED)
endif()

add_executable(tour tour.cpp)
target_link_libraries(tour PRIVATE pathproof::solvers)

enable_testing()
add_test(NAME tour COMMAND tour)
set_tests_properties(tour PROPERTIES PASS_REGULAR_EXPRESSION
  "^distance 7 through 1\n0.8 in 3 additions\n[1-9][0-9]* calls\nbundle 7\nsorted 7\n$")

if(WITH_TESTS)
  find_package(GTest REQUIRED)
  add_executable(my_dijkstra_test my_dijkstra_test.cpp)
  target_link_libraries(my_dijkstra_test PRIVATE pathproof::testing GTest::gtest_main)
  add_test(NAME my_dijkstra_test COMMAND my_dijkstra_test)
  # No check can stop a solver that never ends.
  set_tests_properties(my_dijkstra_test PROPERTIES TIMEOUT 600)

  add_executable(my_dijkstra_property my_dijkstra_property.cpp)
  target_link_libraries(my_dijkstra_property PRIVATE pathproof::testing GTest::gtest_main)
  add_test(NAME my_dijkstra_property COMMAND my_dijkstra_property)
  set_tests_properties(my_dijkstra_property PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)
endif()
