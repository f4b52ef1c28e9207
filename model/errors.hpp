#pragma once

#include <stdexcept>

namespace pathproof::detail {

// Bad usage or bad input: the user can put it right, and the message says how. The program exits
// 2 on it, and 3 on any other exception.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace pathproof::detail
