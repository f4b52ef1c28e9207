#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace pathproof::detail {

// Writes beside the target and renames, so a reader sees the old file or the whole new one. Makes
// missing folders. Throws an InputError, leaving any old file as it was, if the write fails.
// "-" is standard output.
void write_file(const std::filesystem::path& path, std::string_view content);

// Throws an InputError, and leaves things as they were, if anything has the name already, be it
// only a link that leads nowhere, or if the write fails.
void create_file(const std::filesystem::path& path, std::string_view content);

// Throws an InputError if writing `output` would replace `input`, under whatever name. An input of
// "-" is standard input, which may come from a file.
void refuse_to_overwrite(const std::string& input, const std::optional<std::string>& output);

// Throws an InputError if one of these outputs would replace another.
void refuse_one_file_twice(std::initializer_list<std::optional<std::string>> outputs);

// Standard output or standard error.
[[nodiscard]] bool is_standard_stream(const std::filesystem::path& path);

}  // namespace pathproof::detail
