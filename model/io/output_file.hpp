#pragma once

#include <filesystem>
#include <string_view>

namespace pathproof::detail {

// Writes beside the target and renames, so a reader sees the old file or the whole new one. Makes
// missing folders. Throws an InputError, leaving any old file as it was, if the write fails.
// "-" is standard output.
void write_file(const std::filesystem::path& path, std::string_view content);

}  // namespace pathproof::detail
