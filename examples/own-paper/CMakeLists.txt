# A project of its own that audits a paper with an installed pathproof. See docs/start/audit.md.
cmake_minimum_required(VERSION 3.25)
project(own_paper LANGUAGES CXX)

find_package(pathproof 0.1 REQUIRED COMPONENTS testing)
add_executable(own-paper yen.cpp)
target_link_libraries(own-paper PRIVATE pathproof::paper)

# The same paper under GoogleTest, one test a claim.
find_package(GTest)
if(GTest_FOUND)
  add_executable(own-paper-tests yen.cpp)
  target_compile_definitions(own-paper-tests PRIVATE AS_TESTS)
  target_link_libraries(own-paper-tests PRIVATE pathproof::paper GTest::gtest)
endif()
