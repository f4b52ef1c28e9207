#include <pathproof/model/errors.hpp>
#include <pathproof/model/io/output_file.hpp>

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>

namespace pathproof::detail {

void write_file(const std::filesystem::path& path, std::string_view content) {
  namespace fs = std::filesystem;
  std::error_code error;
  if (path.has_parent_path()) fs::create_directories(path.parent_path(), error);
  // Renaming over a device, a pipe or a link would replace it instead of writing to it.
  const fs::file_status status = fs::symlink_status(path, error);
  const bool in_place = fs::exists(status) && !fs::is_regular_file(status);
  const fs::path draft =
      in_place ? path : fs::path(fmt::format("{}.{}.tmp", path.string(), getpid()));

  std::ofstream file(draft, std::ios::binary);
  file << content;
  file.close();
  error.assign(file ? 0 : errno, std::generic_category());
  if (file && !in_place) fs::rename(draft, path, error);
  if (!file || error) {
    const std::string cause = error.message();
    if (!in_place) fs::remove(draft, error);
    throw InputError(fmt::format("cannot write {}: {}", path.string(), cause));
  }
}

}  // namespace pathproof::detail
