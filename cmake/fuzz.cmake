# A libFuzzer program NAME_fuzz for every NAME_fuzz.cpp. `./run fuzz` builds them, with Clang.

file(GLOB_RECURSE fuzzers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     formats/*_fuzz.cpp properties/*_fuzz.cpp cli/*_fuzz.cpp)

if(NOT PATHPROOF_FUZZ)
  # Never built: it gives clang-tidy their compile commands.
  add_library(pathproof_fuzzers OBJECT EXCLUDE_FROM_ALL ${fuzzers})
  target_link_libraries(pathproof_fuzzers PRIVATE pathproof::gate)
  return()
endif()

foreach(source IN LISTS fuzzers)
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(${name} PRIVATE pathproof_gate_alone nlohmann_json::nlohmann_json)
endforeach()
target_link_libraries(specification_fuzz PRIVATE pathproof_unit_proof_core)
