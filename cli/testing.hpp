// For the tests of the commands: runs a command line in this process, in a scratch folder.
#pragma once

#include <pathproof/cli/program.hpp>
#include <pathproof/model/io/output_file.hpp>

#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>
#include <vector>

namespace pathproof::detail {

struct CommandOutcome {
  int exit = 0;
  std::string out;
  std::string err;
};

class CommandTest : public testing::Test {
 protected:
  void TearDown() override { std::filesystem::remove_all(folder_); }

  static CommandOutcome run(std::vector<std::string> arguments) {
    testing::internal::CaptureStdout();
    testing::internal::CaptureStderr();
    const int exit = run_program(std::move(arguments));
    return {exit, testing::internal::GetCapturedStdout(), testing::internal::GetCapturedStderr()};
  }

  [[nodiscard]] std::string path(const std::string& name) const { return folder_ / name; }

  // Writes a scratch file and returns its path.
  [[nodiscard]] std::string file(const std::string& name, std::string_view content) const {
    write_file(path(name), content);
    return path(name);
  }

  static std::string content_of(const std::string& file_path) {
    std::ifstream stream(file_path);
    return {std::istreambuf_iterator<char>(stream), {}};
  }

 private:
  std::filesystem::path folder_ =
      std::filesystem::temp_directory_path() / ("pathproof-test-" + std::to_string(getpid()));
};

}  // namespace pathproof::detail
