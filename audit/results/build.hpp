// Which pathproof made a result.
#pragma once

#include <string>

namespace pathproof::detail {

struct Build {
  std::string version;
  // A digest of the sources, the same on any machine. See cmake/build_digest.cmake.
  std::string digest;

  // "0.1.0 (build 3f9a77c1e0b2d846)"
  [[nodiscard]] std::string text() const { return version + " (build " + digest + ")"; }
};

[[nodiscard]] Build this_build();

}  // namespace pathproof::detail
