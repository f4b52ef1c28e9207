# Most of the compiler's time goes on the same headers and templates, again for each source. So the
# sources of a layer are compiled together, in a few units. Private names in one unit must differ.
#
# A source belongs to the first unit below that names it. Otherwise it shares a unit with the other
# sources of its folder, such as properties/bmssp or gate/library.

# unit(NAME [GATE] [OPTIMISE flag] REGEX...): the sources whose paths start so, all of one layer.
# pathproof-gate is made of the GATE units alone, so they must need no other.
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
foreach(source bmssp/block_list bmssp/transform bundle/experiments bundle/proofs bundle/transform
               classical/heaps forward_backward/bucket_queue forward_backward/verifier_suite
               sssp/certificate)
  string(MAKE_C_IDENTIFIER ${source} name)
  unit(${name} properties/${source}.cpp)
endforeach()

# Little of a run's time is spent in the units at -O1, which compile in two thirds of the time.
unit(model GATE model/)
unit(formats GATE formats/)
unit(rapidcheck OPTIMISE -O1 "generators/(draw|rapidcheck|shrink_tree)")
unit(generators GATE generators/)
unit(results GATE OPTIMISE -O1 audit/results/)
unit(search OPTIMISE -O1 "audit/(growth|stat)" "audit/runner/(audit|cases|validate)")
unit(checks GATE audit/)
unit(lemmas GATE properties/classical/invariants "properties/bmssp/(watch/|[a-z]+_lemmas|recursion_tree)")
unit(proof_core OPTIMISE -O1 proofs/prover/core/)
unit(any_size OPTIMISE -O1 proofs/prover/any_size/)
unit(own_traces OPTIMISE -O1 gate/traces/own_traces)
unit(traces GATE gate/traces/)
unit(gate_cases GATE "gate/(protocol/|diagnosis/(reweigh|traits)|coverage|judge|plan)")
unit(gate GATE OPTIMISE -O1 "gate/(diagnosis/|process/|[a-z_]+\\.cpp)")
# Optimising Boost Graph takes far longer than it saves on drawings this small.
unit(layout GATE OPTIMISE -O0 cli/reports/html/layout)
unit(reports GATE OPTIMISE -O1 cli/reports/)
unit(gate_commands GATE OPTIMISE -O1 "cli/(gate|init|check|replay|program)\\." "cli/options/(graph|run)_")
unit(commands OPTIMISE -O1 cli/)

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
    set_property(TARGET ${target} PROPERTY EXPORT_COMPILE_COMMANDS OFF)
    if(NOT PATHPROOF_SANITIZE AND NOT CMAKE_BUILD_TYPE)
      target_compile_options(${target} PRIVATE ${unit_${name}_optimisation})
    endif()
    # g++ spends a tenth of its time on collecting garbage, unless it may use this many kB.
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
