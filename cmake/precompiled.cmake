# Most of a small file's compile time goes in parsing the same standard headers. The installed
# libraries do without this, so that a parent project builds them just as we do.

# pathproof_precompile(TARGET KIND [HEADER...])
# The first target of a kind compiles the headers, and the others, which have its flags, reuse them.
function(pathproof_precompile target kind)
  get_property(owner GLOBAL PROPERTY pathproof_precompiled_${kind})
  if(owner)
    target_precompile_headers(${target} REUSE_FROM ${owner})
    return()
  endif()
  set_property(GLOBAL PROPERTY pathproof_precompiled_${kind} ${target})
  target_precompile_headers(${target} PRIVATE
    <algorithm> <array> <chrono> <cmath> <filesystem> <functional> <map> <memory> <numeric>
    <optional> <ranges> <set> <span> <sstream> <string> <vector> <fmt/format.h> ${ARGN})
endfunction()
