#include <pathproof/audit/process/janitor.hpp>
#include <pathproof/gate/process/scratch_folder.hpp>
#include <pathproof/model/errors.hpp>

#include <fmt/format.h>

#include <cstdlib>
#include <cstring>
#include <filesystem>

namespace pathproof::detail {
namespace {

std::string temporary_base() {
  const char* base = std::getenv("TMPDIR");
  return base != nullptr && *base != '\0' ? base : "/tmp";
}

}  // namespace

ScratchFolder::ScratchFolder() : ScratchFolder(temporary_base()) {
  remove_folder_if_we_die(std::filesystem::absolute(path_));
}

ScratchFolder::ScratchFolder(const std::string& parent) : path_(parent + "/pathproof-XXXXXX") {
  if (mkdtemp(path_.data()) == nullptr)
    throw InputError(fmt::format("cannot make {}: {}", path_, std::strerror(errno)));
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace pathproof::detail
