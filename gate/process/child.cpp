#include <pathproof/audit/process/janitor.hpp>
#include <pathproof/gate/process/child.hpp>
#include <pathproof/gate/process/meter.hpp>
#include <pathproof/model/errors.hpp>

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstring>
#include <system_error>

namespace pathproof::detail {
namespace {

template <class Result>
Result checked(Result result, const char* what) {
  if (result < 0) throw std::system_error(errno, std::generic_category(), what);
  return result;
}

// Gives `ours` one end of a new pipe, which never blocks, and returns the child's end.
Descriptor open_pipe(Descriptor& ours, bool we_write) {
  std::array<int, 2> ends{};
  checked(pipe2(ends.data(), O_CLOEXEC), "cannot make a pipe");
  ours = Descriptor(ends[we_write ? 1 : 0]);
  fcntl(ours.number(), F_SETFL, O_NONBLOCK);
  return Descriptor(ends[we_write ? 0 : 1]);
}

Descriptor file_in_memory(std::string_view content) {
  Descriptor file(checked(memfd_create("graph", MFD_CLOEXEC), "cannot make the input file"));
  while (!content.empty()) {
    content.remove_prefix(
        checked(write(file.number(), content.data(), content.size()), "cannot write the input"));
  }
  lseek(file.number(), 0, SEEK_SET);
  return file;
}

[[noreturn]] void cannot_start(const std::string& program, int error) {
  if (error == EAGAIN || error == ENOMEM || error == EMFILE || error == ENFILE) {
    throw std::system_error(error, std::generic_category(), "cannot start a process");
  }
  std::string hint;
  if (error == ENOEXEC) hint = "; a script needs a #! line, or its interpreter before it";
  if (error == EACCES) hint = "; compile it, make it executable, or put its interpreter before it";
  if (error == ENOENT && access(program.c_str(), F_OK) == 0) {
    hint = program.find('/') == std::string::npos ? fmt::format("; write ./{}", program)
                                                  : "; the interpreter on its #! line is missing";
  } else if (error == ENOENT && program.find(' ') != std::string::npos) {
    hint = "; no shell is used, so give each argument separately";
  }
  throw InputError(fmt::format("cannot run '{}': {}{}", program, std::strerror(error), hint));
}

pid_t spawn(std::vector<std::string> arguments, std::string mark,
            const std::array<Descriptor, 3>& streams) {
  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) pointers.push_back(argument.data());
  pointers.push_back(nullptr);
  std::vector<char*> environment{mark.data()};
  for (char** entry = environ; *entry != nullptr; ++entry) environment.push_back(*entry);
  environment.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; stream < 3; ++stream) {
    posix_spawn_file_actions_adddup2(&actions, streams.at(stream).number(), stream);
  }
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t restored;
  sigemptyset(&restored);
  sigaddset(&restored, SIGPIPE);
  posix_spawnattr_setsigdefault(&attributes, &restored);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);

  pid_t id = 0;
  const int error =
      posix_spawnp(&id, pointers[0], &actions, &attributes, pointers.data(), environment.data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) cannot_start(arguments[0], error);
  return id;
}

// Hands over what is there to read, and closes the pipe at its end.
std::size_t read_some(Descriptor& pipe, const auto& take) {
  std::array<char, 65'536> buffer;
  const ssize_t count = read(pipe.number(), buffer.data(), buffer.size());
  if (count == 0) pipe = {};
  if (count <= 0) return 0;
  take(std::string_view(buffer.data(), count));
  return count;
}

void keep_both_ends(std::string& text) {
  constexpr std::size_t each_end = 2'048;
  constexpr std::string_view gap = "\n...\n";
  if (text.size() > 2 * each_end + gap.size()) {
    text.replace(each_end, text.size() - 2 * each_end, gap);
  }
}

}  // namespace

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

ChildProcess::ChildProcess(const std::vector<std::string>& arguments,
                           std::optional<std::string_view> whole_input) {
  throw_if_interrupted();
  id_ = spawn(arguments, offspring_.mark(),
              {whole_input ? file_in_memory(*whole_input) : open_pipe(input_, true),
               open_pipe(output_, false), open_pipe(errors_, false)});
  kill_group_if_we_die(id_);
  offspring_.begin_with(id_);
  ending_ = Descriptor(static_cast<int>(syscall(SYS_pidfd_open, id_, 0)));
  // Shrinking a crash would leave hundreds of core files.
  const rlimit none{};
  prlimit(id_, RLIMIT_CORE, &none, nullptr);
}

ChildProcess::~ChildProcess() {
  // The child is reaped only here, so until now its number cannot have gone to another process.
  for (const pid_t member : offspring_.members()) kill(member, SIGKILL);
  kill(-id_, SIGKILL);
  kill(id_, SIGKILL);
  forget_group(id_);
  waitpid(id_, nullptr, 0);
}

bool ChildProcess::has_ended(Execution& execution) const {
  siginfo_t status{};
  checked(waitid(P_PID, id_, &status, WEXITED | WNOHANG | WNOWAIT), "cannot wait for the program");
  if (status.si_pid == 0) return false;
  execution.end = status.si_code == CLD_EXITED ? Execution::End::exited : Execution::End::signalled;
  execution.code = status.si_status;
  return true;
}

std::size_t ChildProcess::move_data(std::string_view& input, Execution& execution,
                                    bool keep_trace) {
  std::array<pollfd, 4> watched{{{input.empty() ? -1 : input_.number(), POLLOUT},
                                 {output_.number(), POLLIN},
                                 {errors_.number(), POLLIN},
                                 {ending_.number(), POLLIN}}};
  poll(watched.data(), watched.size(), ProgramMeter::tick_milliseconds);
  std::size_t moved = 0;
  if (watched[0].revents != 0) {
    const ssize_t count = write(input_.number(), input.data(), input.size());
    if (count < 0 && errno == EPIPE) input = {};
    if (count > 0) input.remove_prefix(moved = count);
  }
  if (watched[1].revents != 0) {
    moved += read_some(output_, [&](std::string_view piece) {
      filter_.pass(piece, execution.output, keep_trace ? &execution.trace : nullptr);
    });
  }
  if (watched[2].revents != 0) {
    moved += read_some(errors_, [&](std::string_view piece) { execution.errors += piece; });
  }
  keep_both_ends(execution.errors);
  return moved;
}

Execution ChildProcess::converse(std::string_view input, const ProcessLimits& limits,
                                 const std::function<bool(std::string_view)>& complete) {
  using enum Execution::End;
  Execution execution;
  ProgramMeter meter(offspring_, std::exchange(fresh_, false));
  const auto ended_by = [&](Execution::End end) {
    execution.end = end;
    execution.seconds = meter.seconds();
    execution.peak_bytes = meter.peak_bytes();
    return std::move(execution);
  };
  for (bool ended = false;;) {
    throw_if_interrupted();
    const std::size_t moved = move_data(input, execution, limits.trace_bytes > 0);
    if (execution.output.size() > limits.output_bytes ||
        execution.trace.size() > limits.trace_bytes)
      return ended_by(flooded);
    if (complete && input.empty() && complete(execution.output)) return ended_by(answered);
    // What the child wrote before it ended is still in the pipes.
    if (ended && moved == 0) return ended_by(execution.end);
    if (!ended && has_ended(execution)) {
      ended = true;
      kill(-id_, SIGKILL);
    }
    meter.update(moved);
    if (meter.peak_bytes() > limits.memory_bytes) return ended_by(out_of_memory);
    if (meter.seconds() > limits.seconds) return ended_by(out_of_time);
    if (limits.abandoned && limits.abandoned()) return ended_by(abandoned);
  }
}

}  // namespace pathproof::detail
