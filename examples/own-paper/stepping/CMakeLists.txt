add_executable(stepping follows_spec.cpp ledger.cpp lemmas.cpp paper.cpp trace.cpp)
target_link_libraries(stepping PRIVATE pathproof::paper)
pathproof_embed_specifications(stepping specs)
set_target_properties(stepping PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# Its distances are still right.
pathproof_mutant(stepping closes-early delta_stepping.hpp
  [[for (const Vertex u : round) scan(u);]] [[for (const Vertex u : round) scan(u); break;]]
  SUBJECT delta CAUGHT_BY stepping.complete stepping.follows-spec)
pathproof_mutant(stepping compares-twice delta_stepping.hpp
  [[!(offer < *label)]] [[(*label < offer || !(offer < *label))]]
  SUBJECT delta CAUGHT_BY stepping.ledger.edges)
