#include <pathproof/audit/process/interrupt.hpp>

#include <atomic>
#include <cstdio>

namespace pathproof::detail {
namespace {

using SignalClock = std::chrono::steady_clock;

std::atomic<int> live_guards = 0;
std::atomic<int> noted_signal = 0;
std::atomic<SignalClock::time_point> noted_at;

void die_of(int signal) {
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

// `timeout` sends its signal twice at once, which is no sign of impatience.
void note_signal(int signal) {
  if (is_interrupted(std::chrono::seconds(1))) die_of(signal);
  if (noted_signal != 0) return;
  noted_at = SignalClock::now();
  noted_signal = signal;
}

bool is_ignored(int signal) {
  struct sigaction action{};
  sigaction(signal, nullptr, &action);
  return action.sa_handler == SIG_IGN;
}

}  // namespace

SignalSetting::SignalSetting(int signal, void (*handler)(int)) : signal_(signal) {
  struct sigaction action{};
  action.sa_flags = SA_RESTART;
  action.sa_handler = handler;
  sigaction(signal, &action, &before_);
}

SignalSetting::~SignalSetting() { sigaction(signal_, &before_, nullptr); }

InterruptGuard::InterruptGuard() {
  ++live_guards;
  for (const int signal : {SIGINT, SIGTERM, SIGQUIT, SIGHUP}) {
    // nohup asks for a hang-up to be ignored.
    if (signal != SIGHUP || !is_ignored(signal)) settings_.emplace_back(signal, note_signal);
  }
}

InterruptGuard::~InterruptGuard() {
  settings_.clear();
  if (--live_guards > 0 || noted_signal == 0) return;
  std::fflush(nullptr);
  die_of(noted_signal);
}

bool is_interrupted(std::chrono::milliseconds since) {
  return noted_signal != 0 && SignalClock::now() - noted_at.load() >= since;
}

void throw_if_interrupted() {
  if (is_interrupted()) throw Interrupted();
}

}  // namespace pathproof::detail
