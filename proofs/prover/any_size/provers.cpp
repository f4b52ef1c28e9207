#include <pathproof/audit/process/interrupt.hpp>
#include <pathproof/audit/process/janitor.hpp>
#include <pathproof/proofs/prover/any_size/provers.hpp>

#include <fmt/format.h>
#include <poll.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <future>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

namespace pathproof::detail {
namespace {

// A prover carries on after an error, so only the first line tells whether to trust its answer.
std::string first_line(std::string_view output) {
  return output.empty() ? "nothing" : std::string(output.substr(0, output.find('\n')));
}

// A file without a name. Unlike a pipe, it never makes either side wait for the other.
class ScratchFile {
 public:
  explicit ScratchFile(std::string_view text = "")
      : descriptor_(memfd_create("cvc5", MFD_CLOEXEC)) {
    if (descriptor_ < 0 || pwrite(descriptor_, text.data(), text.size(), 0) != std::ssize(text)) {
      const int cause = errno;
      close(descriptor_);
      throw std::system_error(cause, std::generic_category(), "no room for a query");
    }
  }
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile() { close(descriptor_); }

  [[nodiscard]] int descriptor() const { return descriptor_; }

  [[nodiscard]] std::string beginning() const {
    std::string text(400, '\0');
    text.resize(std::max<ssize_t>(0, pread(descriptor_, text.data(), text.size(), 0)));
    return text;
  }

 private:
  int descriptor_;
};

constexpr std::chrono::milliseconds glance(10);

// `has_ended` waits for at most a glance. Returns false if it ran out of patience or is
// interrupted.
bool wait_until(const std::function<bool()>& has_ended, std::chrono::milliseconds patience) {
  const auto start = std::chrono::steady_clock::now();
  while (!has_ended()) {
    if (std::chrono::steady_clock::now() - start >= patience || is_interrupted()) return false;
  }
  return true;
}

std::string no_answer_in(std::chrono::milliseconds patience) {
  return fmt::format("nothing in {} ms", patience.count());
}

// Returns whether it ended by itself. Nothing of its group is left either way.
bool wait_for_group(pid_t child, std::chrono::milliseconds patience) {
  kill_group_if_we_die(child);
  // An old kernel has no such descriptor, and we notice a glance later.
  pollfd ending{static_cast<int>(syscall(SYS_pidfd_open, child, 0)), POLLIN};
  const auto has_ended = [&] {
    poll(&ending, 1, glance.count());
    siginfo_t status{};
    return waitid(P_PID, child, &status, WEXITED | WNOHANG | WNOWAIT) != 0 || status.si_pid != 0;
  };
  const bool ended = wait_until(has_ended, patience);
  kill(-child, SIGKILL);
  forget_group(child);
  waitpid(child, nullptr, 0);
  close(ending.fd);
  return ended;
}

// The first line that the program prints. Empty if there is no such program.
std::optional<std::string> run_program(std::vector<std::string> words, std::string_view input,
                                       std::chrono::milliseconds patience) {
  const ScratchFile in(input);
  const ScratchFile out;
  std::vector<char*> arguments(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();
  posix_spawn_file_actions_t streams;
  posix_spawn_file_actions_init(&streams);
  posix_spawn_file_actions_adddup2(&streams, in.descriptor(), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&streams, out.descriptor(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&streams, out.descriptor(), STDERR_FILENO);
  posix_spawnattr_t own_group;
  posix_spawnattr_init(&own_group);
  posix_spawnattr_setflags(&own_group, POSIX_SPAWN_SETPGROUP);
  pid_t child = 0;
  const int fault =
      posix_spawnp(&child, arguments[0], &streams, &own_group, arguments.data(), environ);
  posix_spawnattr_destroy(&own_group);
  posix_spawn_file_actions_destroy(&streams);
  if (fault == ENOENT) return std::nullopt;
  if (fault != 0) return std::generic_category().message(fault);
  return wait_for_group(child, patience) ? first_line(out.beginning()) : no_answer_in(patience);
}

}  // namespace

std::string script_of(std::span<const SmtLine> lines) {
  std::string text;
  for (const SmtLine& line : lines) text.append(line.text).push_back('\n');
  return text;
}

std::optional<std::string> z3_error(std::string_view answer, std::span<const SmtLine> lines) {
  constexpr std::string_view lead = "(error \"line ";
  // Running out of steps while it reads is no fault of the line.
  if (!answer.starts_with(lead) || lines.empty() ||
      answer.find("resource limit") != std::string_view::npos) {
    return std::nullopt;
  }
  std::size_t line = 1;
  std::from_chars(answer.data() + lead.size(), answer.data() + answer.size(), line);
  answer.remove_prefix(answer.find(": ") + 2);
  if (answer.ends_with("\")")) answer.remove_suffix(2);
  return fmt::format("{}: Z3 reported an error: {}",
                     lines[std::clamp<std::size_t>(line, 1, lines.size()) - 1].place, answer);
}

Z3Session::Z3Session(const ProverLimits& limits)
    : context_(Z3_mk_context(nullptr),
               [](Z3_context made) {
                 if (made != nullptr) Z3_del_context(made);
               }),
      patience_(limits.patience) {
  if (!context_) throw std::bad_alloc();
  // The default handler ends the process. Errors are part of the output.
  Z3_set_error_handler(context_.get(), nullptr);
  // The push selects the same engine as when a whole file is run by hand.
  opening_ = fmt::format("(set-option :reproducible-resource-limit {}) (push) ", limits.z3_steps);
}

std::string Z3Session::ask(const std::string& commands) {
  if (!context_) return no_answer_in(patience_);
  std::packaged_task<std::string()> query(
      [context = context_, script = std::exchange(opening_, {}) + commands] {
        return first_line(Z3_eval_smtlib2_string(context.get(), script.c_str()));
      });
  std::future<std::string> output = query.get_future();
  std::thread worker(std::move(query));
  const auto has_answered = [&] { return output.wait_for(glance) == std::future_status::ready; };
  if (wait_until(has_answered, patience_)) {
    worker.join();
    return output.get();
  }
  // A script's :timeout option would apply to every context in the process, hence the interrupts.
  constexpr int most_interrupts = 100;
  for (int sent = 0; sent < most_interrupts && !has_answered(); ++sent)
    Z3_interrupt(context_.get());
  if (has_answered()) {
    worker.join();
  } else {
    worker.detach();
    context_.reset();
  }
  return no_answer_in(patience_);
}

std::string ask_z3(const std::string& premises, const ProverLimits& limits,
                   std::string_view check) {
  return Z3Session(limits).ask(premises + std::string(check));
}

std::optional<std::string> ask_cvc5(const std::string& premises, bool seek_model,
                                    const ProverLimits& limits) {
  const std::string script = fmt::format("(set-logic ALL) {}(check-sat)\n", premises);
  std::vector<std::string> words{
      limits.cvc5,
      "--lang=smt2",
      "--quiet",
      fmt::format("--rlimit={}", limits.cvc5_steps),
      fmt::format("--tlimit={}", std::max<std::int64_t>(1, limits.patience.count())),
      seek_model ? "--finite-model-find" : "--full-saturate-quant"};
  std::optional<std::string> answer = run_program(words, script, limits.patience);
  if (!seek_model || answer != "unknown") return answer;
  // A quantifier over the reals defeats that search, unless it only defines a function.
  words.insert(words.end(), {"--macros-quant", "--macros-quant-mode=all"});
  return run_program(words, script, limits.patience);
}

}  // namespace pathproof::detail
