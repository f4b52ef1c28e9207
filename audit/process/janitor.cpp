#include <pathproof/audit/process/janitor.hpp>

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>

namespace pathproof::detail {
namespace {

// Its input ends when this process does. $0 is the mark.
constexpr const char* janitor_script = R"(
groups=' '
while IFS= read -r line; do
  id=${line#?}
  case $line in
    +*) groups="$groups$id " ;;
    -*) groups="${groups%% $id *} ${groups#* $id }" ;;
    /*) set -- "$@" "$id" ;;
    .) exit ;;
  esac
done
for id in $groups; do kill -s KILL -- "-$id"; done
for file in $(grep -lz "^$0=" /proc/[0-9]*/environ); do
  id=${file#/proc/}
  kill -s KILL "${id%/*}"
done
rm -rf -- "$@"
)";

class Janitor {
 public:
  Janitor() {
    // A socket, so that a write to a janitor that has gone need not raise SIGPIPE.
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) return;
    ours_ = ends[0];
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, ends[1], STDIN_FILENO);
    for (const int stream : {STDOUT_FILENO, STDERR_FILENO})
      posix_spawn_file_actions_addopen(&streams, stream, "/dev/null", O_WRONLY, 0);
    // In a group of its own, it is spared a signal to ours.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    std::array<std::string, 4> words{"sh", "-c", janitor_script, mark_of_our_children()};
    std::array<char*, 5> arguments{words[0].data(), words[1].data(), words[2].data(),
                                   words[3].data()};
    if (posix_spawn(&id_, "/bin/sh", &streams, &attributes, arguments.data(), environ) != 0)
      id_ = 0;
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&streams);
    close(ends[1]);
  }
  Janitor(const Janitor&) = delete;
  Janitor& operator=(const Janitor&) = delete;
  ~Janitor() {
    if (id_ == 0 || getpid() != owner_) return;
    tell(".\n");
    waitpid(id_, nullptr, 0);
  }

  void tell(std::string_view line) const { send(ours_, line.data(), line.size(), MSG_NOSIGNAL); }

 private:
  pid_t owner_ = getpid();
  pid_t id_ = 0;
  int ours_ = -1;
};

void tell_janitor(const std::string& line) {
  static const Janitor janitor;
  janitor.tell(line + "\n");
}

}  // namespace

std::string mark_of_our_children() { return fmt::format("PATHPROOF_PROGRAM_{}", getpid()); }

void kill_group_if_we_die(pid_t leader) { tell_janitor(fmt::format("+{}", leader)); }
void forget_group(pid_t leader) { tell_janitor(fmt::format("-{}", leader)); }

void remove_folder_if_we_die(const std::string& folder) {
  // The janitor would take the first line for the whole name.
  if (folder.find('\n') == std::string::npos) tell_janitor("/" + folder);
}

}  // namespace pathproof::detail
