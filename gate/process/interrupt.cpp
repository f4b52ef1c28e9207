#include <pathproof/gate/process/interrupt.hpp>

#include <atomic>
#include <cstdio>

namespace pathproof::detail {
namespace {

std::atomic<int> noted_signal = 0;

void note(int signal) { noted_signal = signal; }

}  // namespace

InterruptGuard::InterruptGuard() {
  for (std::size_t i = 0; i < signals.size(); ++i) {
    sigaction(signals[i], nullptr, &before_[i]);
    // nohup asks for a hang-up to be ignored.
    if (signals[i] == SIGHUP && before_[i].sa_handler == SIG_IGN) continue;
    struct sigaction action{};
    action.sa_flags = SA_RESTART;
    action.sa_handler = signals[i] == SIGPIPE ? SIG_IGN : note;
    // Were it ignored, as some launchers leave it, a child's exit status would be lost.
    if (signals[i] == SIGCHLD) action.sa_handler = SIG_DFL;
    sigaction(signals[i], &action, nullptr);
  }
}

InterruptGuard::~InterruptGuard() {
  for (std::size_t i = 0; i < signals.size(); ++i) sigaction(signals[i], &before_[i], nullptr);
  if (const int signal = noted_signal; signal != 0) {
    std::fflush(nullptr);
    std::signal(signal, SIG_DFL);
    std::raise(signal);
  }
}

void throw_if_interrupted() {
  if (noted_signal != 0) throw Interrupted();
}

}  // namespace pathproof::detail
