# examples/library and examples/own-paper are projects of their own, which .ci/library builds, and a
# test builds the adapter. This target is never built: it puts their sources in
# compile_commands.json, for clang-tidy.
file(GLOB example_sources CONFIGURE_DEPENDS examples/library/*.cpp examples/own-paper/*.cpp
     examples/own-paper/*/*.cpp     examples/adapters/*/*.cpp)
add_library(examples OBJECT EXCLUDE_FROM_ALL ${example_sources})
target_link_libraries(examples PRIVATE pathproof::paper GTest::gtest)
