# The programs that the gate's tests run: the examples, pathproof's own solvers, and the
# deliberately wrong ones.

# gate_program(NAME SOURCE...) makes gate/NAME in the build folder.
function(gate_program name)
  add_executable(gate_${name} EXCLUDE_FROM_ALL ${ARGN})
  set_target_properties(gate_${name} PROPERTIES OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY gate)
  add_dependencies(cli_test gate_${name})
endfunction()

# Tests start these thousands of times, and a sanitized program takes ten times as long to start.
function(without_sanitizers name)
  target_compile_options(gate_${name} PRIVATE -O1 -fno-sanitize=all)
  target_link_options(gate_${name} PRIVATE -fno-sanitize=all -static-libstdc++ -static-libgcc)
endfunction()

gate_program(own_solver gate/own_solver_main.cpp)
target_link_libraries(gate_own_solver PRIVATE pathproof::gate)

gate_program(boost_graph examples/gate/boost_graph.cpp)
target_link_libraries(gate_boost_graph PRIVATE Boost::headers)
without_sanitizers(boost_graph)

gate_program(lemon examples/gate/lemon.cpp)
without_sanitizers(lemon)
# LEMON uses parts of std::allocator that C++20 removed.
set_target_properties(gate_lemon PROPERTIES CXX_STANDARD 17)
# g++ warns of a copy inside LEMON's own addNode.
target_compile_options(gate_lemon PRIVATE -Wno-uninitialized)

file(GLOB faulty_sources CONFIGURE_DEPENDS gate/faulty/*.cpp)
gate_program(faulty ${faulty_sources})
without_sanitizers(faulty)
target_include_directories(gate_faulty PRIVATE ${PATHPROOF_INCLUDE_DIR})

# One test interrupts the real program.
add_dependencies(cli_test pathproof)

# The sanitizers see the same code in gate/diagnosis/overrun_test.cpp, with no waiting.
if(NOT PATHPROOF_SANITIZE)
  add_test(NAME gate-waits COMMAND cli_test --gtest_also_run_disabled_tests --gtest_filter=GateWaits.*)
endif()

# It takes minutes, so only `./run test -C slow` runs it.
add_test(NAME gate-sweeps CONFIGURATIONS slow
         COMMAND cli_test --gtest_also_run_disabled_tests --gtest_filter=GateTest.DISABLED_*)

# It needs rustc, go and javac, which `./run test` does not install.
add_test(NAME adapters CONFIGURATIONS slow
         COMMAND cli_test --gtest_also_run_disabled_tests --gtest_filter=Init.DISABLED_*)
