// Ctrl-C while child processes run. They live in process groups of their own, which the terminal
// does not signal, so pathproof must end them before it ends itself.
#pragma once

#include <array>
#include <csignal>
#include <exception>

namespace pathproof::detail {

// Unwinds the stack, and so ends every child and removes every scratch file.
struct Interrupted : std::exception {};

// While one lives, a signal that would end the program is only noted, and a write to a closed pipe
// is an error instead of a signal. When it goes, a noted signal takes its usual effect.
class InterruptGuard {
 public:
  InterruptGuard();
  ~InterruptGuard();
  InterruptGuard(const InterruptGuard&) = delete;
  InterruptGuard& operator=(const InterruptGuard&) = delete;

 private:
  static constexpr std::array signals{SIGINT, SIGTERM, SIGQUIT, SIGHUP, SIGPIPE, SIGCHLD};
  std::array<struct sigaction, signals.size()> before_{};
};

void throw_if_interrupted();

}  // namespace pathproof::detail
