#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace pathproof::detail {

// Bad usage or bad input: the user can put it right, and the message says how. The program exits
// 2 on it, and 3 on any other exception.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Leads the message of a fault in pathproof itself.
inline constexpr std::string_view internal_error_lead = "internal error: ";

[[nodiscard]] inline std::string internal_error(std::string_view cause) {
  return std::string(internal_error_lead).append(cause);
}

// Of an exception from a check. An InputError there is a paper's misuse of the interface.
[[nodiscard]] inline std::string check_error(const std::exception& fault) {
  return dynamic_cast<const InputError*>(&fault) != nullptr ? fault.what()
                                                            : internal_error(fault.what());
}

}  // namespace pathproof::detail
