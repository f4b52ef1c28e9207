#include <pathproof/formats/text/output_file.hpp>
#include <pathproof/model/errors.hpp>

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <set>

namespace pathproof::detail {
namespace {

namespace fs = std::filesystem;

std::error_code last_error() { return {errno, std::generic_category()}; }

std::error_code write_and_close(std::FILE* file, std::string_view content) {
  if (file == nullptr) return last_error();
  std::error_code error;
  const bool written =
      content.empty() || std::fwrite(content.data(), 1, content.size(), file) == content.size();
  if (!written) error = last_error();
  if (std::fclose(file) != 0 && !error) error = last_error();
  return error;
}

std::error_code replace(const fs::path& path, std::string_view content) {
  // Another thread may be writing here, or a process with the same id on another host.
  fs::path draft;
  std::FILE* file = nullptr;
  for (unsigned attempt = 0; file == nullptr; ++attempt) {
    draft = path.parent_path() / fmt::format(".pathproof-{}-{}.tmp", getpid(), attempt);
    file = std::fopen(draft.c_str(), "wbx");
    if (file == nullptr && errno != EEXIST) return last_error();
  }
  std::error_code ignored;
  std::error_code error = write_and_close(file, content);
  if (const fs::file_status old = fs::status(path, ignored); fs::exists(old)) {
    fs::permissions(draft, old.permissions(), ignored);
  }
  if (!error) fs::rename(draft, path, error);
  if (error) fs::remove(draft, ignored);
  return error;
}

// Opening /dev/stdout anew would write over what is already there, if it leads to a file.
std::FILE* open_again(std::FILE* stream) {
  std::fflush(stream);
  return fdopen(dup(fileno(stream)), "w");
}

}  // namespace

bool is_standard_stream(const fs::path& path) {
  return path == "-" || path == "/dev/stdout" || path == "/dev/stderr";
}

void write_file(const fs::path& path, std::string_view content) {
  std::error_code error;
  std::error_code no_folder;
  if (path.has_parent_path()) fs::create_directories(path.parent_path(), no_folder);
  if (is_standard_stream(path)) {
    error = write_and_close(open_again(path == "/dev/stderr" ? stderr : stdout), content);
  } else if (fs::is_other(path, error)) {
    // Renaming over a device or a pipe would replace it.
    error = write_and_close(std::fopen(path.c_str(), "wb"), content);
  } else {
    // A link stays a link, and the file behind it is replaced.
    const fs::path target = fs::weakly_canonical(path, error);
    if (!error) error = replace(target, content);
  }
  if (error == std::errc::no_such_file_or_directory && no_folder) error = no_folder;
  if (error) throw InputError(fmt::format("cannot write {}: {}", path.string(), error.message()));
}

void create_file(const fs::path& path, std::string_view content) {
  std::FILE* const file = std::fopen(path.c_str(), "wbx");
  const bool opened = file != nullptr;
  const std::error_code error = write_and_close(file, content);
  if (!error) return;
  if (error == std::errc::file_exists) throw InputError(path.string() + " is there already");
  std::error_code ignored;
  if (opened) fs::remove(path, ignored);
  throw InputError(fmt::format("cannot write {}: {}", path.string(), error.message()));
}

void refuse_one_file_twice(std::initializer_list<std::optional<std::string>> outputs) {
  std::set<fs::path> files;
  for (const std::optional<std::string>& output : outputs) {
    std::error_code unknown;
    if (!output || is_standard_stream(*output) || fs::is_other(*output, unknown)) continue;
    const fs::path file = fs::weakly_canonical(fs::absolute(*output, unknown), unknown);
    if (!unknown && !files.insert(file).second)
      throw InputError(
          fmt::format("two options write to {}; give each a file of its own", *output));
  }
}

void refuse_to_overwrite(const std::string& input, const std::optional<std::string>& output) {
  std::error_code absent;
  if (output && *output != "-" && fs::is_regular_file(*output, absent) &&
      fs::equivalent(input == "-" ? "/dev/stdin" : input, *output, absent)) {
    throw InputError(fmt::format("{} is the input itself; write to another file", *output));
  }
}

}  // namespace pathproof::detail
