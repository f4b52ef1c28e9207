// A statement to audit, and a known error in one.
#pragma once

#include <string_view>

namespace pathproof::detail {

// How an audit decides a claim.
enum class Method {
  invariant,    // checked on every generated run
  count,        // operations are counted against a bound with a fixed constant
  statistical,  // an estimate is compared with a threshold, at a stated confidence
  witness,      // the search must exhibit an example
  none,         // no finite experiment can decide it
};

[[nodiscard]] constexpr std::string_view method_name(Method method) {
  switch (method) {
    case Method::invariant:
      return "invariant";
    case Method::count:
      return "count";
    case Method::statistical:
      return "statistical";
    case Method::witness:
      return "witness";
    case Method::none:
      break;
  }
  return "none";
}

// Claims are constants, and are told apart by address.
struct Claim {
  std::string_view id;
  // Where the paper says it.
  std::string_view place;
  // One sentence, in our own words.
  std::string_view statement;
  Method method = Method::invariant;
  // `prove` covers it for all weights on small graphs.
  bool bounded = false;
};

// For the last field of a Claim.
inline constexpr bool bounded = true;

struct Erratum {
  int number;
  std::string_view repair;
};

}  // namespace pathproof::detail
