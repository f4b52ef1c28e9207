// The one shrinker, as the tree of candidates that RapidCheck walks.
#pragma once

#include <pathproof/generators/rapidcheck.hpp>

namespace pathproof::detail {

// A walk that descends into each candidate that fails tries the very cases that shrink() would.
// `admits` may be null.
[[nodiscard]] rc::Shrinkable<Case> shrink_tree(Case root, Precondition admits);

}  // namespace pathproof::detail
