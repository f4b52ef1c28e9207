#pragma once

#include <string>

namespace pathproof::detail {

// A new folder that only this user can enter. It goes with all that is in it.
class ScratchFolder {
 public:
  // In TMPDIR. It goes even if this process is killed.
  ScratchFolder();
  explicit ScratchFolder(const std::string& parent);
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  std::string path_;
};

}  // namespace pathproof::detail
