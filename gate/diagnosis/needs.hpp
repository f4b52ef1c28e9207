// What a bug needs, found by changing one thing at a time in a case that shows it.
#pragma once

#include <pathproof/generators/case.hpp>

#include <functional>

namespace pathproof::detail {

// A weight above this is a large one.
inline constexpr std::int64_t ordinary_weight = 100;

struct Need {
  // The `need` of a NamedTrait, or "edge-order", "decimal-weight", "large-weight", "few-vertices",
  // "size" or "earlier-case".
  std::string name;
  // The change after which the program was right.
  std::string evidence;
};

enum class Retrial { fails, passes, unknown };

// `trial` is `unknown` for a case that the program need not take, or that fails in another way.
// A need is named only if every change that removes it passes.
[[nodiscard]] std::vector<Need> find_needs(Case failing,
                                           const std::function<Retrial(const Case&)>& trial);

}  // namespace pathproof::detail
