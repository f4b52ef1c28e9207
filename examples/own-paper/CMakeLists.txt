# A project of its own that audits papers with pathproof, installed or fetched. See docs/start/audit.md.
cmake_minimum_required(VERSION 3.25)
project(own_paper LANGUAGES CXX)

set(PATHPROOF_URL "" CACHE STRING "Fetch pathproof from this git URL; empty to use an installed one")
set(PATHPROOF_TAG main CACHE STRING "The branch, tag or commit to fetch")
if(PATHPROOF_URL)
  include(FetchContent)
  FetchContent_Declare(pathproof GIT_REPOSITORY ${PATHPROOF_URL} GIT_TAG ${PATHPROOF_TAG})
  FetchContent_MakeAvailable(pathproof)
else()
  find_package(pathproof 0.1 REQUIRED COMPONENTS testing)
endif()

# The first step: a paper in one file.
add_executable(own-paper yen.cpp)
target_link_libraries(own-paper PRIVATE pathproof::paper)

# The same paper under GoogleTest, one test a claim.
find_package(GTest)
if(GTest_FOUND)
  add_executable(own-paper-tests yen.cpp)
  target_compile_definitions(own-paper-tests PRIVATE AS_TESTS)
  target_link_libraries(own-paper-tests PRIVATE pathproof::paper GTest::gtest)
endif()

# A paper with every part.
add_subdirectory(stepping)
