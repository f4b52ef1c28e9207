// Nothing in a process can act on SIGKILL. So a small shell waits for this one to end, and then
// removes what it has left behind. Without /bin/sh, these do nothing.
#pragma once

#include <sys/types.h>

#include <string>

namespace pathproof::detail {

// The name of a variable. Every process that has it in its environment is killed too.
[[nodiscard]] std::string mark_of_our_children();

// The group must be forgotten before its leader is reaped, and its number can be used again.
void kill_group_if_we_die(pid_t leader);
void forget_group(pid_t leader);

// For a folder that mkdtemp has made.
void remove_folder_if_we_die(const std::string& folder);

}  // namespace pathproof::detail
