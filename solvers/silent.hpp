#pragma once

namespace pathproof::detail {

// The default observer. It is final, so the compiler removes every call to it.
template <class Observer>
struct Silent final : Observer {};

template <class Observer>
inline constexpr bool is_silent = false;
template <class Observer>
inline constexpr bool is_silent<Silent<Observer>> = true;

}  // namespace pathproof::detail
