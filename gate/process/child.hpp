// One child process, in a process group of its own, started with no shell.
#pragma once

#include <pathproof/audit/process/interrupt.hpp>
#include <pathproof/gate/process/offspring.hpp>
#include <pathproof/gate/protocol/trace_filter.hpp>

#include <sys/types.h>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace pathproof::detail {

struct ProcessLimits {
  // As a ProgramMeter counts them.
  double seconds = 0;
  std::uint64_t memory_bytes = 0;
  std::size_t output_bytes = 0;
  // Says that nobody wants the result any more. May be empty.
  std::function<bool()> abandoned;
  // Zero if the trace is to be passed over, however long it is.
  std::size_t trace_bytes = 0;
};

struct Execution {
  enum class End { answered, exited, signalled, out_of_time, out_of_memory, flooded, abandoned };
  End end = End::answered;
  // The exit status or the signal.
  int code = 0;
  // Standard output, less its trace lines.
  std::string output;
  // The start and the end of standard error.
  std::string errors;
  double seconds = 0;
  std::uint64_t peak_bytes = 0;
  std::string trace;
};

class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  // Negative when closed.
  [[nodiscard]] int number() const { return number_; }

 private:
  int number_ = -1;
};

// Children live in process groups of their own, which the terminal does not signal, so pathproof
// must end them before it ends itself.
struct ChildGuard {
  InterruptGuard interrupts;
  // A write to a child that has ended is only an error.
  SignalSetting closed_pipes{SIGPIPE, SIG_IGN};
  // Were it ignored, as some launchers leave it, a child's exit status would be lost.
  SignalSetting endings{SIGCHLD, SIG_DFL};
};

// Needs a live ChildGuard.
class ChildProcess {
 public:
  // With `whole_input`, standard input is a file that holds it, so the child may map it or ignore
  // it. Without, it is a pipe that `converse` writes to. Throws InputError if it cannot start.
  ChildProcess(const std::vector<std::string>& arguments,
               std::optional<std::string_view> whole_input);
  // Kills it, and all that it started.
  ~ChildProcess();
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;

  // Sends `input` and collects output until `complete` accepts it, the child ends, or it meets a
  // limit. `complete` may be empty. Only a child that answered may be used again.
  Execution converse(std::string_view input, const ProcessLimits& limits,
                     const std::function<bool(std::string_view)>& complete);

 private:
  // Waits for at most a tick, and returns how many bytes went either way.
  std::size_t move_data(std::string_view& input, Execution& execution, bool keep_trace);
  bool has_ended(Execution& execution) const;

  Offspring offspring_;
  pid_t id_ = 0;
  bool fresh_ = true;
  TraceFilter filter_;
  Descriptor input_;
  Descriptor output_;
  Descriptor errors_;
  // Readable once the child has ended. An old kernel has none, and we notice a tick later.
  Descriptor ending_;
};

}  // namespace pathproof::detail
