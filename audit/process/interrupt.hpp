// Ctrl-C and its like. A long command only notes the signal, so that it can end its child processes
// and report what has finished, and then dies of it.
#pragma once

#include <chrono>
#include <csignal>
#include <list>
#include <stdexcept>

namespace pathproof::detail {

// Also the error of each result that an interruption left unfinished.
inline constexpr const char* interrupted_text = "the run was interrupted";

// Unwinds the stack, and so ends every child and removes every scratch file.
struct Interrupted : std::runtime_error {
  Interrupted() : std::runtime_error(interrupted_text) {}
};

// Sets what a signal does, for as long as it lives.
class SignalSetting {
 public:
  SignalSetting(int signal, void (*handler)(int));
  ~SignalSetting();
  SignalSetting(const SignalSetting&) = delete;
  SignalSetting& operator=(const SignalSetting&) = delete;

 private:
  int signal_;
  struct sigaction before_{};
};

// While one lives, a signal that would end the program is only noted, unless it comes a second or
// more after another. When the outermost goes, a noted signal takes its usual effect.
class InterruptGuard {
 public:
  InterruptGuard();
  ~InterruptGuard();
  InterruptGuard(const InterruptGuard&) = delete;
  InterruptGuard& operator=(const InterruptGuard&) = delete;

 private:
  std::list<SignalSetting> settings_;
};

// Whether a signal was noted, at least this long ago.
[[nodiscard]] bool is_interrupted(std::chrono::milliseconds since = {});
void throw_if_interrupted();

}  // namespace pathproof::detail
