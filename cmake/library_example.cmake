# examples/library is a project of its own, which .ci/library builds. This target is never built:
# it puts the sources in compile_commands.json, for clang-tidy.
file(GLOB example_sources CONFIGURE_DEPENDS examples/library/*.cpp)
add_library(library_example OBJECT EXCLUDE_FROM_ALL ${example_sources})
target_link_libraries(library_example PRIVATE pathproof::testing GTest::gtest)
