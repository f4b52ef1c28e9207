// For the tests of the commands: runs a command line in this process, in a scratch folder.
#pragma once

#include <pathproof/cli/commands.hpp>
#include <pathproof/formats/testing.hpp>

#include <gtest/gtest.h>

#include <string>
#include <vector>

namespace pathproof::detail {

struct CommandOutcome {
  int exit = 0;
  std::string out;
  std::string err;
};

class CommandTest : public FileTest {
 protected:
  // A file in the build folder, where this test program is too.
  static std::string built(const std::string& name) {
    return std::filesystem::read_symlink("/proc/self/exe").parent_path() / name;
  }

  static CommandOutcome run(std::vector<std::string> arguments) {
    testing::internal::CaptureStdout();
    testing::internal::CaptureStderr();
    const int exit = run_pathproof(std::move(arguments));
    return {exit, testing::internal::GetCapturedStdout(), testing::internal::GetCapturedStderr()};
  }
};

}  // namespace pathproof::detail
