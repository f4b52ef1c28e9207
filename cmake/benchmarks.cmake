# One program of every *_bench.cpp. It is built by `./run bench` only.

find_package(benchmark REQUIRED)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     formats/*_bench.cpp solvers/*_bench.cpp properties/*_bench.cpp gate/*_bench.cpp)

# LEMON uses parts of std::allocator that C++20 removed, and g++ warns of a copy inside it.
set(lemon solvers/classical/lemon_bench.cpp)
list(REMOVE_ITEM sources ${lemon})
add_library(pathproof_lemon_bench OBJECT EXCLUDE_FROM_ALL ${lemon})
set_target_properties(pathproof_lemon_bench PROPERTIES CXX_STANDARD 17)
target_compile_options(pathproof_lemon_bench PRIVATE -Wno-uninitialized)
target_include_directories(pathproof_lemon_bench PRIVATE ${PATHPROOF_INCLUDE_DIR})

add_executable(pathproof_bench EXCLUDE_FROM_ALL ${sources})
target_link_libraries(pathproof_bench PRIVATE pathproof_lemon_bench pathproof::properties pathproof::gate benchmark::benchmark)

add_dependencies(pathproof_bench gate_boost_graph)
target_compile_definitions(pathproof_bench PRIVATE PATHPROOF_GATED_PROGRAM="$<TARGET_FILE:gate_boost_graph>")

# Ours and the peers alike are built as a user's release would be.
target_compile_definitions(pathproof_bench PRIVATE NDEBUG)
target_compile_definitions(pathproof_lemon_bench PRIVATE NDEBUG)
