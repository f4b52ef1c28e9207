// The JSON forms that witnesses and results share. Users keep these files, so a field's meaning
// never changes without a new format number and a migration.
#pragma once

#include <pathproof/audit/results/result.hpp>

#include <nlohmann/json_fwd.hpp>

#include <filesystem>
#include <functional>

namespace pathproof::detail {

using Json = nlohmann::ordered_json;

inline constexpr int stored_format = 1;

// How every stored result starts: `format`, `command`, `version` and `build`. A merged result names
// the build that made its shards. A witness has no header, since its name comes from its content.
[[nodiscard]] Json result_header(std::string_view command, const Build& build = this_build());
[[nodiscard]] Build read_build(const Json& document);

// Readable: indented, with each short list on one line.
[[nodiscard]] std::string json_text(const Json& value);

// Parses the file, checks its format number, and calls `read`. Whatever is wrong with the file,
// here or in `read`, becomes an InputError that names it and says that it is not a `kind`.
void read_stored(const std::string& path, std::string_view kind,
                 const std::function<void(const Json&)>& read);

// Saves the document in the folder under a name made from its content, and returns the path.
[[nodiscard]] std::string save_by_content(const std::filesystem::path& folder,
                                          const Json& document);

// A whole number from 0 to `most`. Throws InputError, where a plain conversion would wrap round.
[[nodiscard]] std::uint64_t read_count(const Json& value, std::string_view what,
                                       std::uint64_t most = UINT64_MAX);

[[nodiscard]] Json parameters_json(const Parameters& parameters);

// Each pair adds its fields to an object, and reads them from one.
// A whole run has no `shard`.
void write_shard(Json& object, Shard shard);
[[nodiscard]] Shard read_shard(const Json& object);
void write_case(Json& object, const Case& input);
[[nodiscard]] Case read_case(const Json& object);
void write_explanation(Json& object, const Explanation& explanation);
[[nodiscard]] Explanation read_explanation(const Json& object);
void write_witness(Json& object, const Witness& witness);
[[nodiscard]] Witness read_witness(const Json& object);

// Sets witness.file.
void save_witness(const std::filesystem::path& folder, Witness& witness);

}  // namespace pathproof::detail
