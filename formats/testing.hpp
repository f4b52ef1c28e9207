// For tests that read and write files.
#pragma once

#include <pathproof/formats/text/output_file.hpp>

#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>

namespace pathproof::detail {

// Has a scratch folder.
class FileTest : public testing::Test {
 protected:
  void TearDown() override { std::filesystem::remove_all(folder_); }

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
