#include <pathproof/model/errors.hpp>
#include <pathproof/model/io/output_file.hpp>

#include <fmt/core.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdio>

namespace pathproof::detail {
namespace {

namespace fs = std::filesystem;

std::error_code last_error() { return {errno, std::generic_category()}; }

std::error_code write_whole(const fs::path& path, const char* mode, std::string_view content) {
  std::FILE* file = std::fopen(path.c_str(), mode);
  if (file == nullptr) return last_error();
  std::error_code error;
  const bool written =
      content.empty() || std::fwrite(content.data(), 1, content.size(), file) == content.size();
  if (!written) error = last_error();
  if (std::fclose(file) != 0 && !error) error = last_error();
  return error;
}

std::error_code replace(const fs::path& path, std::string_view content) {
  static std::atomic<unsigned> drafts{0};  // Two threads may write the same witness.
  const fs::path draft =
      path.parent_path() / fmt::format(".pathproof-{}-{}.tmp", getpid(), drafts++);
  std::error_code ignored;
  std::error_code error = write_whole(draft, "wb", content);
  if (const fs::file_status old = fs::status(path, ignored); fs::exists(old)) {
    fs::permissions(draft, old.permissions(), ignored);
  }
  if (!error) fs::rename(draft, path, error);
  if (error) fs::remove(draft, ignored);
  return error;
}

// Renaming over a device or a pipe would replace it. /dev/stdout may lead to an ordinary file, but
// one that the shell holds open.
bool is_stream(const fs::path& path) {
  std::error_code absent;
  return fs::is_other(path, absent) || path == "/dev/stdout" || path == "/dev/stderr" ||
         path.parent_path() == "/dev/fd";
}

}  // namespace

void write_file(const fs::path& path, std::string_view content) {
  std::error_code error;
  if (path.has_parent_path()) fs::create_directories(path.parent_path(), error);
  if (is_stream(path)) {
    error = write_whole(path, "ab", content);
  } else {
    // A link stays a link, and the file behind it is replaced.
    const fs::path target = fs::weakly_canonical(path, error);
    if (!error) error = replace(target, content);
  }
  if (error) throw InputError(fmt::format("cannot write {}: {}", path.string(), error.message()));
}

}  // namespace pathproof::detail
