#pragma once

namespace pathproof::detail {

// The default observer. It is final, so the compiler removes every call to it.
template <class Observer>
struct Silent final : Observer {};

}  // namespace pathproof::detail
