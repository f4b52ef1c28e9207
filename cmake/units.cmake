# Most of the compiler's time goes on the same headers and templates, again for each source. So the
# sources of a layer are compiled together, in a few units. Private names in one unit must differ.
#
# A source belongs to the first unit below that names it. Otherwise it shares a unit with the other
# sources of its folder, such as properties/bmssp.

# unit(NAME [GATE] [OPTIMISE flag] REGEX...): the sources whose paths start so, all of one layer.
# pathproof-gate is made of the GATE units alone, so they must need no other. A unit is compiled at
# -O1, which takes three quarters of the time, unless its speed was seen to need more.
function(unit name)
  cmake_parse_arguments(PARSE_ARGV 1 unit GATE OPTIMISE "")
  list(JOIN unit_UNPARSED_ARGUMENTS "|" starts)
  set(pathproof_units ${pathproof_units} ${name} PARENT_SCOPE)
  set(unit_${name}_pattern "^(${starts})" PARENT_SCOPE)
  set(unit_${name}_is_of_gate ${unit_GATE} PARENT_SCOPE)
  set(unit_${name}_optimisation ${unit_OPTIMISE} PARENT_SCOPE)
endfunction()

set(pathproof_units "")

# A mutant replaces these, so each is a unit by itself.
unit(classical_solvers GATE solvers/classical/)
unit(bundle_proofs OPTIMISE -O2 properties/bundle/proofs.cpp)
unit(verifier_suite OPTIMISE -O2 properties/forward_backward/verifier_suite.cpp)
foreach(source bmssp/block_list bmssp/transform bmssp_2026/block_tree bmssp_2026/transform
               bundle/experiments bundle/transform classical/heaps
               forward_backward/bucket_queue sssp/certificate)
  string(MAKE_C_IDENTIFIER ${source} name)
  unit(${name} properties/${source}.cpp)
endforeach()

unit(model GATE OPTIMISE -O2 model/)
# CMake drops a flag that it has already given, unless it is written so.
unit(formats GATE OPTIMISE SHELL:-O2 formats/)
unit(rapidcheck "generators/(draw|rapidcheck|shrink_tree)")
unit(generators GATE OPTIMISE -O2 generators/)
unit(results GATE audit/results/)
unit(search "audit/(growth|stat)" "audit/runner/(audit|cases|validate)")
unit(checks GATE audit/)
unit(bounded_proofs OPTIMISE -O2 "properties/[a-z_0-9]+/proofs.cpp")
unit(lemmas GATE OPTIMISE -O2
     properties/classical/invariants "properties/bmssp(_2026)?/(watch/|[a-z]+_lemmas|recursion_tree)")
unit(explorer OPTIMISE -O2 proofs/explorer/)
unit(proof_core proofs/prover/core/)
unit(any_size proofs/prover/any_size/)
unit(printers "properties/[a-z_0-9]+/trace/printer")
unit(traces GATE "properties/[a-z_0-9]+/trace/")
unit(library "properties/([a-z_0-9]+/)?library")
unit(gate_cases GATE OPTIMISE -O2 "gate/(protocol/|diagnosis/(reweigh|traits)|coverage|judge|plan)")
unit(gate GATE "gate/(diagnosis/|process/|traces/|[a-z_]+\\.cpp)")
# Optimising Boost Graph takes far longer than it saves on drawings this small.
unit(layout GATE OPTIMISE -O0 cli/reports/html/layout)
unit(reports GATE cli/reports/)
unit(gate_commands GATE "cli/(gate|init|check|replay|program|trace_helpers)\\." "cli/options/(graph|run)_")
unit(mutants cli/mutants/)
unit(commands cli/)

function(pathproof_unit_of source result)
  foreach(name IN LISTS pathproof_units)
    if(source MATCHES "${unit_${name}_pattern}")
      set(${result} ${name} PARENT_SCOPE)
      return()
    endif()
  endforeach()
  string(REGEX MATCH "^[^/]+/([^/]+/)?" folder ${source})
  string(MAKE_C_IDENTIFIER ${folder}rest name)
  set(${result} ${name} PARENT_SCOPE)
endfunction()

# pathproof_compile(LIBRARY SOURCE...): makes the targets pathproof_unit_NAME, and puts their objects
# in the library. They take its flags but do not link it, so each can be built without the rest.
function(pathproof_compile library)
  set(names "")
  foreach(source IN LISTS ARGN)
    pathproof_unit_of(${source} name)
    list(APPEND names ${name})
    set_property(GLOBAL APPEND PROPERTY pathproof_sources_of_${name} ${source})
    string(APPEND text_of_${name} "#include <pathproof/${source}>\n")
  endforeach()
  list(REMOVE_DUPLICATES names)

  foreach(name IN LISTS names)
    set(target pathproof_unit_${name})
    # Unlike CMake's own unity files, this holds no absolute path, so clones share a compiler cache.
    file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/units/${name}.cpp CONTENT "${text_of_${name}}")
    add_library(${target} OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/units/${name}.cpp)
    foreach(property INCLUDE_DIRECTORIES COMPILE_DEFINITIONS COMPILE_OPTIONS)
      set_property(TARGET ${target} PROPERTY ${property} $<TARGET_PROPERTY:${library},${property}>)
    endforeach()
    # Users time the solvers, whose folders have no line above.
    if(NOT PATHPROOF_SANITIZE AND NOT CMAKE_BUILD_TYPE AND NOT library STREQUAL pathproof_solvers)
      target_compile_options(${target} PRIVATE -O1 ${unit_${name}_optimisation})
    endif()
    # With this many kB, g++ need not stop to collect garbage.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=700000>)
    target_sources(${library} PRIVATE $<TARGET_OBJECTS:${target}>)
    if(unit_${name}_is_of_gate)
      set_property(GLOBAL APPEND PROPERTY pathproof_gate_objects $<TARGET_OBJECTS:${target}>)
    endif()
  endforeach()

  # Never built: it gives clang-tidy and editors a command for each source by itself.
  if(PROJECT_IS_TOP_LEVEL)
    add_library(${library}_sources OBJECT EXCLUDE_FROM_ALL ${ARGN})
    target_link_libraries(${library}_sources PRIVATE ${library})
  endif()
endfunction()
